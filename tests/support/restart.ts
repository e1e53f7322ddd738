import assert from "node:assert/strict";
import { startServer } from "./server.ts";

/** Stops a room's server, and starts another on the same folder. Declare it with `using`. */
export function restart(room) {
  room.server.close();
  assert.equal(room.takeErrors(), "");
  return startServer({}, { root: room.folder.path });
}
