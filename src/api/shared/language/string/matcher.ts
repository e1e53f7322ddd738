import { binary, type Lua, type LuaValue } from "../../../../runtime/mod.ts";
import { compilePattern, type Item } from "./pattern.ts";

/** LuaJIT's limits. */
const MAX_CAPTURES = 32;
const MAX_DEPTH = 200;

const MAX_CACHED_PATTERNS = 512;
const COMPARISONS_PER_STRETCH = 2 ** 26;
const STEPS_PER_BUDGET_CHECK = 200_000;

const NO_MATCH = -1;
/** In place of a capture's end. */
const UNFINISHED = -1;
const POSITION = -2;

/** Makes matchers, and keeps the patterns that they compile. */
export class Patterns {
  readonly #compiled = new Map<string, readonly Item[]>();
  #steps = 0;

  constructor(private readonly lua: Lua) {}

  /** A leading `^` anchors the pattern, unless `canAnchor` is false, as it is for `gmatch`. */
  matcher(subject: string, pattern: string, canAnchor: boolean = true): Matcher {
    const isAnchored = canAnchor && pattern[0] === "^";
    const source = isAnchored ? pattern.slice(1) : pattern;
    let items = this.#compiled.get(source);
    if (!items) {
      if (this.#compiled.size === MAX_CACHED_PATTERNS) this.#compiled.clear();
      this.#compiled.set(source, items = compilePattern(source));
    }
    return new Matcher(this, subject, items, isAnchored);
  }

  /** Counts work, because backtracking can go on for years. */
  spend(steps: number): void {
    if ((this.#steps += steps) < STEPS_PER_BUDGET_CHECK) return;
    this.#steps = 0;
    this.lua.checkBudget();
  }

  /** `indexOf`, whose worst case is the product of the lengths, in stretches that the budget can end. */
  findPlain(text: string, wanted: string, from: number): number {
    const stretch = Math.ceil(COMPARISONS_PER_STRETCH / (wanted.length + 1));
    for (let start = from; start + wanted.length <= text.length; start += stretch) {
      const end = start + stretch + wanted.length;
      const found = (end < text.length ? text.slice(0, end) : text).indexOf(wanted, start);
      this.spend((found < 0 ? Math.min(end, text.length) : found) - start + wanted.length);
      if (found >= 0) return found;
    }
    return -1;
  }
}

/** Searches one binary string for one pattern. Offsets count from 0, and `end` is exclusive. */
export class Matcher {
  start = 0;
  end = 0;
  #captureCount = 0;
  readonly #captureStarts: number[] = [];
  readonly #captureEnds: number[] = [];

  constructor(
    private readonly patterns: Patterns,
    readonly subject: string,
    private readonly items: readonly Item[],
    readonly isAnchored: boolean,
  ) {}

  /** Where to look for the next match: an empty one must not be found twice. */
  get next(): number {
    return Math.max(this.end, this.start + 1);
  }

  /** Finds the first match at or after `from`. */
  search(from: number): boolean {
    const { subject, items: [first] } = this;
    const last = this.isAnchored ? from : subject.length;
    const leading = first?.kind === "one" || first?.kind === "+" ? first.set : undefined;
    for (let start = from; start <= last; start++) {
      if (leading && !this.#isIn(leading, start)) continue;
      this.#captureCount = 0;
      const end = this.#match(start, 0, 1);
      if (end === NO_MATCH) continue;
      this.start = start;
      this.end = end;
      return true;
    }
    this.patterns.spend(last - from + 1);
    return false;
  }

  /** A capture's bytes or position. Without captures, the first is the whole match. */
  capture(index: number): string | number {
    if (index >= this.#captureCount) {
      if (index > 0) throw new Error("invalid capture index");
      return this.subject.slice(this.start, this.end);
    }
    const start = this.#captureStarts[index];
    const end = this.#captureEnds[index];
    if (end === UNFINISHED) throw new Error("unfinished capture");
    return end === POSITION ? start + 1 : this.subject.slice(start, end);
  }

  /** The captures as Lua values, at least `minimum` of them. */
  captures(minimum: 0 | 1): LuaValue[] {
    const values: LuaValue[] = [];
    for (let index = 0; index < Math.max(this.#captureCount, minimum); index++) {
      const capture = this.capture(index);
      values.push(typeof capture === "string" ? binary(capture) : capture);
    }
    return values;
  }

  #isIn(set: Uint8Array, at: number): boolean {
    return at < this.subject.length && set[this.subject.charCodeAt(at)] === 1;
  }

  /** Matches the items from `index` on at offset `at`, and gives the match's end. */
  #match(at: number, index: number, depth: number): number {
    if (depth > MAX_DEPTH) throw new Error("pattern too complex");
    this.patterns.spend(1);
    const { items, subject } = this;
    while (index < items.length && at !== NO_MATCH) {
      const item = items[index++];
      switch (item.kind) {
        case "one":
          at = this.#isIn(item.set, at) ? at + 1 : NO_MATCH;
          break;
        case "?": {
          const end = this.#isIn(item.set, at) ? this.#match(at + 1, index, depth + 1) : NO_MATCH;
          if (end !== NO_MATCH) return end;
          break;
        }
        case "+":
          if (!this.#isIn(item.set, at)) return NO_MATCH;
          return this.#matchLongest(item.set, at + 1, index, depth + 1);
        case "*":
          return this.#matchLongest(item.set, at, index, depth + 1);
        case "-":
          return this.#matchShortest(item.set, at, index, depth + 1);
        case "open":
        case "position":
          return this.#open(item.kind === "open" ? UNFINISHED : POSITION, at, index, depth + 1);
        case "close":
          return this.#close(at, index, depth + 1);
        case "end":
          return at === subject.length ? at : NO_MATCH;
        case "frontier":
          // Zero bytes stand before and after the subject.
          if (item.set[subject.charCodeAt(at - 1) || 0]) return NO_MATCH;
          if (!item.set[subject.charCodeAt(at) || 0]) return NO_MATCH;
          break;
        case "balanced":
          at = this.#skipBalanced(item.opener, item.closer, at);
          break;
        case "reference":
          at = this.#skipCopy(item.capture, at);
          break;
        case "malformed":
          throw new Error(item.problem);
      }
    }
    return at;
  }

  #matchLongest(set: Uint8Array, start: number, index: number, depth: number): number {
    let at = start;
    while (this.#isIn(set, at)) at++;
    for (; at >= start; at--) {
      const end = this.#match(at, index, depth);
      if (end !== NO_MATCH) return end;
    }
    return NO_MATCH;
  }

  #matchShortest(set: Uint8Array, at: number, index: number, depth: number): number {
    for (;; at++) {
      const end = this.#match(at, index, depth);
      if (end !== NO_MATCH || !this.#isIn(set, at)) return end;
    }
  }

  #open(marker: number, at: number, index: number, depth: number): number {
    if (this.#captureCount === MAX_CAPTURES) throw new Error("too many captures");
    this.#captureStarts[this.#captureCount] = at;
    this.#captureEnds[this.#captureCount++] = marker;
    const end = this.#match(at, index, depth);
    if (end === NO_MATCH) this.#captureCount--;
    return end;
  }

  #close(at: number, index: number, depth: number): number {
    let capture = this.#captureCount - 1;
    while (capture >= 0 && this.#captureEnds[capture] !== UNFINISHED) capture--;
    if (capture < 0) throw new Error("invalid pattern capture");
    this.#captureEnds[capture] = at;
    const end = this.#match(at, index, depth);
    if (end === NO_MATCH) this.#captureEnds[capture] = UNFINISHED;
    return end;
  }

  #skipBalanced(opener: number, closer: number, start: number): number {
    const { subject } = this;
    if (subject.charCodeAt(start) !== opener) return NO_MATCH;
    let open = 1;
    let at = start + 1;
    for (; at < subject.length && open > 0; at++) {
      const byte = subject.charCodeAt(at);
      if (byte === closer) open--;
      else if (byte === opener) open++;
    }
    this.patterns.spend(at - start);
    return open === 0 ? at : NO_MATCH;
  }

  #skipCopy(capture: number, at: number): number {
    if (capture < 0 || capture >= this.#captureCount || this.#captureEnds[capture] === UNFINISHED) {
      throw new Error("invalid capture index");
    }
    const copy = this.capture(capture);
    if (typeof copy === "number") return NO_MATCH;
    this.patterns.spend(copy.length);
    return this.subject.startsWith(copy, at) ? at + copy.length : NO_MATCH;
  }
}
