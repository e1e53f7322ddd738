import { z } from "zod";
import type { Variable } from "../../console/variable.ts";
import { cleanLine } from "../../world/player-text.ts";
import type { Sender } from "../router.ts";
import { RosterFeed } from "../roster-feed.ts";
import type { Site } from "../site.ts";

/** At the default rate, a viewer may say ten things at once and then three a second. */
export const SAY_COST = 60;
const RENAME_COST = 100;
const ROSTER_COST = 40;

/** Names, chat, and the list of who is here. */
export function addPeopleChannel({ server, router, lobby, settings }: Site): void {
  const { world } = server;
  const feed = new RosterFeed(server);
  lobby.greeted.listen(({ player }) => feed.introduce(player));

  router.on(
    "roster.watch",
    { fields: z.object({ isWatching: z.boolean() }), cost: ROSTER_COST },
    ({ isWatching }, sender) => isWatching ? feed.watch(sender) : feed.unwatch(sender),
  );

  router.on(
    "say",
    { fields: z.object({ text: z.string() }), cost: SAY_COST },
    ({ text }, sender) => {
      if (fits(sender, "A chat message", text, settings.chatLength)) world.say(sender.player, text);
    },
  );

  router.on(
    "rename",
    { fields: z.object({ name: z.string() }), cost: RENAME_COST },
    ({ name }, sender) => {
      if (!fits(sender, "A name", name, settings.nameLength)) return;
      if (cleanLine(name, settings.nameLength.number) !== "") {
        world.roster.rename(sender.player, name);
      } else sender.reply({ type: "refusal", reason: "A name can't be empty" });
    },
  );
}

/** Tells the sender if not. */
function fits(sender: Sender, what: string, text: string, limit: Variable): boolean {
  const { length } = [...text.trim()];
  if (length <= limit.number) return true;
  const reason = `${what} may have ${limit.number} characters, but this has ${length}`;
  sender.reply({ type: "refusal", reason });
  return false;
}
