/** Skipping, by right or by vote. */

import { type Declarations, fn, results } from "../../../runtime/mod.ts";
import type { Entity } from "../../../world/entity.ts";
import type { Player } from "../../../world/player.ts";
import { refusable, Refusal } from "./refusal.ts";
import type { Screens } from "./screens.ts";
import type { ServerScreen } from "./server-screen.ts";
import type { Settings } from "./settings.ts";

function updateVotesNeeded(screen: ServerScreen, { voteRatio }: Settings): void {
  const { subscribers, server: { viewers } } = screen;
  const { length } = [...subscribers].filter((each) => !each.isBot && !viewers.isOnlooker(each));
  // The tolerance keeps 10 × 0.7 from asking for 8.
  screen.votesNeeded = Math.max(1, Math.ceil(length * Math.min(voteRatio.number, 1) - 1e-9));
}

/** Skips if there are enough votes, which there may come to be as others leave. */
export function countVotes(screen: ServerScreen, settings: Settings): void {
  updateVotesNeeded(screen, settings);
  if (screen.voters.size < screen.votesNeeded) return;
  screen.clearVotes();
  const [isSkipped, reason] = screen.entities.call(screen.entity, "SkipMedia");
  if (isSkipped) screen.announce("Skipped by vote");
  else if (typeof reason === "string") screen.announce(reason);
}

export function skipMethods(screens: Screens, settings: Settings): Declarations {
  function skip(entity: Entity, player?: Entity): void {
    const screen = screens.of(entity);
    if (screen.queue.items.length === 0) screen.requireShowing();
    screen.ask("PlayXMediaSkip", player);
    screen.closeOrRefuse();
    screen.isAdvancing = screen.showing === undefined;
  }

  function vote(entity: Entity, player: Player): void {
    const screen = screens.of(entity);
    screen.requireShowing();
    if (settings.voteRatio.number === 0) throw new Refusal("Voting to skip is turned off");
    if (!screen.subscribers.has(player)) throw new Refusal("Only those who watch can vote");
    if (screen.voters.has(player)) throw new Refusal("You have already voted to skip this");
    screen.ask("PlayXVoteSkip", player);
    screen.vote(player);
    countVotes(screen, settings);
  }

  return {
    SkipMedia: fn(
      "self: Entity, player?: AnyEntity -> boolean, string?",
      "Ends the media and goes on with the queue, unless `PlayXMediaSkip` denies.",
      refusable(skip),
    ),
    VoteSkip: fn(
      "self: Entity, player: Player -> boolean, string?",
      "Casts a subscriber's vote to skip, unless `PlayXVoteSkip` denies.",
      refusable(vote),
    ),
    GetSkipVotes: fn(
      "self: Entity -> number, number",
      "Gives the number of votes to skip, and how many it takes.",
      (entity) => {
        const screen = screens.of(entity);
        updateVotesNeeded(screen, settings);
        return results(screen.voters.size, screen.votesNeeded);
      },
    ),
  };
}
