import { z } from "zod";
import type { Site } from "../site.ts";

/** Answers at once, not in the next tick: any wait here is an error in the viewer's clock. */
export function addTimeChannel({ router, server }: Site): void {
  const options = { fields: z.object({ sent: z.number() }), cost: 1, isOpenToEmbeds: true };
  router.on("clock", options, ({ sent }, sender) => {
    sender.reply({ type: "clock", sent, now: server.clock.now() });
  });
}
