import type { Server } from "../../api/server/server.ts";
import { FatalError } from "../../console/fatal-error.ts";
import type { SimulatedClock } from "../../hooks/clock.ts";
import { fn, LuaTable, type LuaValue } from "../../runtime/mod.ts";

export interface CaseName {
  readonly file: string;
  readonly group: string;
  readonly name: string;
}

export interface CaseResult extends CaseName {
  readonly status: "passed" | "failed" | "skipped";
  readonly error?: string;
}

export interface Outcome {
  readonly results: readonly CaseResult[];
  /** The Lua errors that were raised while no case ran. */
  readonly strayErrors: readonly string[];
}

/** Simulated seconds with no result, beyond a case's own timeout, after which the run is stuck. */
const PATIENCE_SECONDS = 120;
/** GLuaTest prints its own summary a moment after it finishes. */
const CLOSING_SECONDS = 0.2;

/** One run of the user's GLuaTest, followed through the hooks that it raises. */
export class SuiteRun {
  /** By GLuaTest's own table for the case, which may fail more than once. */
  readonly #results = new Map<LuaValue, CaseResult>();
  readonly #strayErrors: string[] = [];
  #current: { readonly id: LuaValue; readonly name: CaseName } | undefined;
  #latestError: string | undefined;
  #deadline = PATIENCE_SECONDS;
  #isFinished = false;
  /** GLuaTest's groups, each with the cases that have not begun. */
  readonly #waiting = new Map<LuaTable, LuaTable[]>();
  readonly #begun = new Set<LuaTable>();
  #begunAtResume = 0;
  #hasLoaded = false;

  /** Only the cases whose file, group or name holds `filter` are run. */
  constructor(private readonly server: Server, private readonly filter: string = "") {
    server.errors.shown.listen(({ message }) => {
      this.#latestError = message.trimEnd();
      if (!this.#current) this.#strayErrors.push(this.#latestError);
    });
  }

  async run(clock: SimulatedClock, commands: readonly string[]): Promise<Outcome> {
    const { server } = this;
    const { lua, ticker } = server;
    server.start();
    if (!(lua.lookUp("GLuaTest") instanceof LuaTable)) {
      throw new FatalError(
        "None of these addons is GLuaTest. Clone https://github.com/CFC-Servers/GLuaTest and name its folder too.",
      );
    }
    // A case, or the loading of them all, is one callback, and gets as long as a file does.
    lua.budget.limits.callbackSeconds = lua.budget.limits.loadSeconds;
    this.#listen();
    for (const line of commands) server.console.execute(line);

    do {
      await ticker.simulate(
        clock,
        Infinity,
        () => this.#isFinished || ticker.time > this.#deadline,
      );
      if (!this.#isFinished) this.#recordStall();
    } while (!this.#isFinished && this.#resume());
    if (this.#isFinished) await ticker.simulate(clock, CLOSING_SECONDS);
    else this.#settleWaiting([...this.#waiting.keys()], { status: "skipped" });
    server.close();
    return { results: [...this.#results.values()], strayErrors: this.#strayErrors };
  }

  #listen(): void {
    const { lua, ticker } = this.server;
    const on = (event: string, listener: (...tables: LuaTable[]) => void): void => {
      const callback = fn(
        "...args: any",
        "",
        (args) => listener(...args.filter((arg) => arg instanceof LuaTable)),
      );
      lua.callLibrary(
        "hook",
        "Add",
        `GLuaTest_${event}`,
        "moonstage test",
        lua.api.createFunction(callback),
      );
    };
    on("RunTestFiles", (groups) => this.#choose(groups));
    on("CanRunTestCase", (group, testCase) => {
      this.#strikeOff(group, testCase);
      this.#current = { id: testCase, name: nameOf(group, testCase) };
      this.#latestError = undefined;
      this.#deadline = ticker.time + PATIENCE_SECONDS + (Number(testCase.get("timeout")) || 0);
      lua.budget.renew();
    });
    on("LogTestResult", (result) => {
      const testCase = result.subtable("case");
      this.#strikeOff(result.subtable("testGroup"), testCase);
      if (this.#results.get(testCase)?.status !== "failed") {
        this.#results.set(testCase, {
          ...nameOf(result.subtable("testGroup"), testCase),
          ...this.#verdictOf(result),
        });
      }
      this.#current = undefined;
    });
    on("Finished", () => {
      this.#isFinished = true;
      this.#current = undefined;
    });
  }

  /** Leaves in `groups` what has yet to run: at first, all that the filter lets through. */
  #choose(groups: LuaTable): void {
    const wanted = this.filter.toLowerCase();
    for (const group of this.#hasLoaded ? [] : tablesIn(groups)) {
      const cases = tablesIn(group.get("cases")).filter((testCase) =>
        Object.values(nameOf(group, testCase)).join(" ").toLowerCase().includes(wanted)
      );
      // A file that failed to load might have held a match.
      if (cases.length > 0 || group.get("includeError")) this.#waiting.set(group, cases);
    }
    this.#hasLoaded = true;
    while (groups.length > 0) groups.removeAt(groups.length);
    for (const [group, cases] of this.#waiting) {
      group.set("cases", cases);
      groups.append(group);
    }
  }

  /** GLuaTest runs a copy of each case, which has the same function. */
  #strikeOff(group: LuaTable, testCase: LuaTable): void {
    if (this.#begun.has(testCase)) return;
    const cases = this.#waiting.get(group) ?? [];
    this.#begun.add(testCase);
    cases.splice(0, cases.findIndex((each) => each.get("func") === testCase.get("func")) + 1);
    if (cases.length === 0) this.#waiting.delete(group);
  }

  /** An error in a `cleanup` or an `afterAll` ends GLuaTest's run. This starts one for the rest. */
  #resume(): boolean {
    const { lua, ticker } = this.server;
    const runAll = lua.lookUp("GLuaTest", "runAllTests");
    if (runAll === undefined || this.#waiting.size === 0) return false;
    if (this.#begun.size === this.#begunAtResume) this.#abandonNextGroup();
    this.#begunAtResume = this.#begun.size;
    this.#current = this.#latestError = undefined;
    this.#deadline = ticker.time + PATIENCE_SECONDS;
    return lua.protect(runAll) !== undefined;
  }

  /** No case began, so a `beforeAll` is at fault. GLuaTest takes its groups from the end. */
  #abandonNextGroup(): void {
    const error = `Its group could not start: ${this.#latestError ?? "nothing happened"}`;
    this.#settleWaiting([...this.#waiting.keys()].slice(-1), { status: "failed", error });
  }

  #settleWaiting(groups: readonly LuaTable[], verdict: Pick<CaseResult, "status" | "error">): void {
    for (const group of groups) {
      for (const each of this.#waiting.get(group)!) {
        this.#results.set(each, { ...nameOf(group, each), ...verdict });
      }
      this.#waiting.delete(group);
    }
  }

  #verdictOf(result: LuaTable): Pick<CaseResult, "status" | "error"> {
    const success = result.get("success");
    // GLuaTest calls a case that expects nothing "empty": it has not passed.
    if (success !== false) return { status: success ? "passed" : "skipped" };
    const details = result.get("errInfo");
    if (!(details instanceof LuaTable)) {
      return this.#failure(this.server.lua.toText(details));
    }
    const [file, line, reason] = ["sourceFile", "lineNumber", "reason"].map((key) =>
      details.get(key)
    );
    const place = file ? `${file}${Number(line) > 0 ? `:${line}` : ""}: ` : "";
    return this.#failure(place + String(reason).trim());
  }

  /** GLuaTest sees no error in a case's callback, only the timeout that follows from it. */
  #failure(reason: string): Pick<CaseResult, "status" | "error"> {
    const isCaused = reason.endsWith("Timeout") && this.#latestError !== undefined;
    const message = isCaused ? `${reason}, after the error ${this.#latestError}` : reason;
    const advice = this.server.errors.adviceFor({ message, frames: [] });
    return { status: "failed", error: [message, ...advice].join("\n") };
  }

  #recordStall(): void {
    const cause = this.#latestError ?? "nothing more happened";
    const last = [...this.#results.values()].at(-1);
    if (this.#current) {
      const error = `The run never finished, and was stopped in this case: ${cause}`;
      this.#results.set(this.#current.id, { ...this.#current.name, status: "failed", error });
    } else {
      const place = last ? `after "${last.name}" in ${last.file}` : "before its first case";
      this.#strayErrors.push(`The run never finished, and was stopped ${place}`);
    }
  }
}

function tablesIn(list: LuaValue): LuaTable[] {
  return list instanceof LuaTable ? list.toArray().filter((each) => each instanceof LuaTable) : [];
}

function nameOf(group: LuaTable, testCase: LuaTable): CaseName {
  const file = `lua/tests/${group.get("project")}/${group.get("fileName")}`;
  return {
    file,
    group: String(group.get("groupName") ?? file),
    name: String(testCase.get("name") ?? ""),
  };
}
