/** Only the server holds the long list. A client is sent the numbers that its code names. */

import type { WithConstants } from "../../world/replication/wire.ts";
import { IDLE_ENUMERATIONS } from "./idle-enumerations.ts";

const CANDIDATE = /\bk?[A-Z]\w+(?:\.[A-Z]\w+)?/g;

/** By full name: `ACT_IDLE`, `TEXFILTER.POINT`. */
const NUMBERS: ReadonlyMap<string, number> = new Map(
  Object.entries(IDLE_ENUMERATIONS).flatMap(([prefix, words]) => {
    let value = -1;
    return words.trim().split(/\s+/).map((word): [string, number] => {
      const [name, number] = word.split("=");
      value = number === undefined ? value + 1 : Number(number);
      return [prefix + name, value];
    });
  }),
);

export function idleConstants(): Iterable<readonly [name: string, value: number]> {
  return NUMBERS;
}

/** The field for a message that carries these scripts, if they need one. */
export function constantsFor(scripts: readonly { readonly source: string }[]): WithConstants {
  const words = new Set(scripts.flatMap(({ source }) => source.match(CANDIDATE) ?? []));
  const constants = [...words].filter((word) => NUMBERS.has(word)).map((word) =>
    [word, NUMBERS.get(word)!] as const
  );
  return constants.length > 0 ? { constants } : {};
}
