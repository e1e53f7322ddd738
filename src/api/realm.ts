import { Console } from "../console/console.ts";
import type { Output } from "../console/output.ts";
import type { Clock } from "../hooks/clock.ts";
import { Signal } from "../hooks/signal.ts";
import { Ticker } from "../hooks/ticker.ts";
import { Lua, type LuaValue, type RealmName } from "../runtime/mod.ts";
import { ErrorLog } from "./error-log.ts";
import { installConcommand } from "./shared/console/concommand.ts";
import { installConVars } from "./shared/console/convars.ts";
import { installGameFacts } from "./shared/game.ts";
import { Gamemodes } from "./shared/gamemode.ts";
import { installGeometry } from "./shared/geometry/mod.ts";
import { Hooks } from "./shared/hook.ts";
import { installLanguage } from "./shared/language/mod.ts";
import { installList } from "./shared/list.ts";
import { LOADING_EVENTS } from "./shared/load.ts";
import { installPrint } from "./shared/print.ts";
import { Scripts, type ScriptSource } from "./shared/scripts.ts";
import { installSerialization } from "./shared/serialization/mod.ts";
import { installSystem } from "./shared/system.ts";
import { installTime } from "./shared/time.ts";
import { installTimer } from "./shared/timer.ts";
import { installTypes } from "./shared/types.ts";

export interface RealmOptions {
  readonly clock: Clock;
  readonly output: Output;
  /** Like `Math.random`, which is the default. */
  readonly random?: () => number;
  /** Measures the heap, where the platform can. */
  readonly heapBytes?: () => number;
}

/** A Lua state with the API that the server and the client share. It runs on any platform. */
export class Realm {
  readonly clock: Clock;
  readonly output: Output;
  readonly random: () => number;
  readonly ticker: Ticker;
  readonly errors: ErrorLog;
  readonly lua: Lua;
  readonly console: Console;
  readonly hooks: Hooks;
  readonly scripts: Scripts;
  readonly gamemodes: Gamemodes;
  /** The gamemode has loaded, and the entity classes are next. */
  readonly gamemodeLoaded: Signal = new Signal();
  /** After the `ShutDown` hook: the time to save and to let go of resources. */
  readonly closing: Signal = new Signal();
  #isClosed = false;

  constructor(readonly name: RealmName, source: ScriptSource, options: RealmOptions) {
    this.clock = options.clock;
    this.output = options.output;
    this.random = options.random ?? Math.random;
    this.ticker = new Ticker((fault) => this.reportFault(fault));
    this.errors = new ErrorLog(this.output, () => this.ticker.time);
    this.lua = new Lua({
      realm: name,
      heapBytes: options.heapBytes,
      onError: (failure) => this.errors.add(failure),
    });
    this.console = new Console(this.output);
    this.hooks = new Hooks(this.lua);
    this.scripts = new Scripts(this.lua, source);
    this.gamemodes = new Gamemodes(this);

    this.lua.api.constants("shared", { SERVER: name === "server", CLIENT: name === "client" });
    // As in the game, `Think` comes ahead of the timers, and the entities think after both.
    this.ticker.on("timers", () => this.raise("Think"));
    installTypes(this);
    installLanguage(this);
    installGeometry(this);
    installPrint(this);
    installTime(this);
    installTimer(this);
    installList(this);
    installConcommand(this);
    installConVars(this);
    installSerialization(this);
    installGameFacts(this);
    installSystem(this);

    this.ticker.on("input", () => this.console.runQueued());
    this.ticker.on("tick", () => this.raise("Tick"));
    this.ticker.on("cleanup", () => this.errors.flush());
  }

  /** Raises an event through `hook.Call`. A listener's error is reported, and the others go on. */
  raise(event: string, ...args: LuaValue[]): LuaValue[] {
    if (!LOADING_EVENTS.has(event)) return this.hooks.raise(event, args);
    return this.lua.budget.whileLoading(() => this.hooks.raise(event, args));
  }

  /** Reports an exception from the host's own code, which must not end the process. */
  reportFault(fault: unknown): void {
    const detail = fault instanceof Error ? fault.stack ?? fault.message : String(fault);
    this.errors.add({ message: `internal error in Moonstage: ${detail}`, frames: [] });
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.raise("ShutDown");
    this.closing.emit();
    this.errors.flush(true);
  }
}
