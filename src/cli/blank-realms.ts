import type { Realm } from "../api/realm.ts";
import { Server } from "../api/server/server.ts";
import { SimulatedClock } from "../hooks/clock.ts";
import { withTemporaryRoot } from "./temporary-root.ts";

/** Lends a server and a client with no mods, to be asked what API they have. */
export function withBlankRealms<T>(use: (realms: Realm[]) => T): Promise<T> {
  return withTemporaryRoot((root) => {
    const options = {
      clock: new SimulatedClock(),
      output: { write(): void {}, writeError(): void {} },
    };
    const server = new Server({ root, ...options });
    server.start();
    const realms = [server];
    try {
      for (const { scripts } of realms) scripts.nativeModules.forEach((load) => load());
      return use(realms);
    } finally {
      for (const realm of realms) realm.close();
    }
  });
}
