import type { ScreenSummary } from "../../../media/wire.ts";
import type { Server } from "../server.ts";

export interface PlayXService {
  /** The screens that a player subscribes to. Without one, those that every player sees. */
  summarize(player?: object): ScreenSummary[];
}

export function installPlayX(_server: Server): PlayXService {
  return { summarize: () => [] };
}
