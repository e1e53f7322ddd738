import { Player } from "../../../../world/player.ts";
import { Refusal } from "../refusal.ts";
import type { FileCompleters } from "./completion.ts";
import { perform, readStart, type Request, type ScreenCommand } from "./screen-command.ts";

/** The first argument: a position, or `#` and an item's ID. What is neither gives 0. */
function positionIn({ screen, args: [text = ""] }: Request): number {
  if (/^#\d+$/.test(text)) return screen.queue.positionOf(Number(text.slice(1)));
  return /^\d+$/.test(text) ? Number(text) : 0;
}

function isOwnItem(request: Request): boolean {
  const { player, screen } = request;
  const item = screen.queue.items[positionIn(request) - 1];
  return player instanceof Player && item?.addedBy?.steamId === player.steamId;
}

export function queueCommands(files: FileCompleters): ScreenCommand[] {
  return [
    {
      name: "playx_queue",
      parameters: ["URI", "[provider]", "[start]"],
      help: "Adds a link, or a file from media/, to the queue.",
      action: "queue",
      run(request): void {
        const [uri, provider = "", start] = request.args;
        perform(request, "QueueMedia", provider, uri, readStart(start));
      },
      complete: files.playable,
    },
    {
      name: "playx_queue_move",
      parameters: ["position", "destination"],
      help: "Moves an item of the queue.",
      action: "arrange",
      run(request): void {
        const destination = request.args[1];
        if (!/^\d+$/.test(destination)) throw new Refusal(`"${destination}" is not a position`);
        perform(request, "MoveQueued", positionIn(request), Number(destination));
      },
    },
    {
      name: "playx_queue_remove",
      parameters: ["position"],
      help: "Takes an item out of the queue. Whoever may queue may take back its own.",
      action: (request) => isOwnItem(request) ? "queue" : "arrange",
      run: (request) => perform(request, "RemoveQueued", positionIn(request)),
    },
    {
      name: "playx_queue_clear",
      help: "Empties the queue.",
      action: "arrange",
      run: (request) => perform(request, "ClearQueue"),
    },
    {
      name: "playx_skip",
      help: "Goes on to the next item of the queue.",
      action: "skip",
      run: (request) => perform(request, "SkipMedia"),
    },
    {
      name: "playx_voteskip",
      help: "Votes to skip what you are watching.",
      action: "vote",
      run(request): void {
        if (!request.player.isValid) throw new Refusal("The console has no vote; use playx_skip");
        perform(request, "VoteSkip");
      },
    },
  ];
}
