import { fn, isTruthy } from "../../../runtime/mod.ts";
import type { Entities } from "../entities/mod.ts";

/** The server keeps each count in a networked value, so both realms check limits alike. */
export function countField(kind: string): `nw:${string}` {
  return `nw:Count.${kind}`;
}

export function installLimitChecks({ realm }: Entities): void {
  const { lua, console } = realm;
  lua.api.methods("Player", "shared", {
    GetCount: fn(
      "self: Player, kind: string -> number",
      "Counts what the player has spawned of a kind, such as `props`.",
      (self, kind) => self.get(countField(kind)) ?? 0,
    ),
    CheckLimit: fn(
      "self: Player, kind: string -> boolean",
      "Tells whether `sbox_max` for a kind, and `PlayerCheckLimit`, allow one more.",
      (self, kind) => {
        const limit = console.findVariable(`sbox_max${kind}`)?.number ?? 0;
        const count = Number(lua.callMethod(self, "GetCount", kind)[0]);
        const [verdict] = lua.callLibrary(
          "hook",
          "Run",
          "PlayerCheckLimit",
          self,
          kind,
          count,
          limit,
        );
        const isAllowed = isTruthy(verdict ?? (limit < 0 || count + 1 <= limit));
        if (!isAllowed && realm.name === "server") lua.callMethod(self, "LimitHit", kind);
        return isAllowed;
      },
    ),
  });
}
