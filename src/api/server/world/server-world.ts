import type { Caller } from "../../../console/console.ts";
import type { Variable } from "../../../console/variable.ts";
import type { Entity } from "../../../world/entity.ts";
import type { Player } from "../../../world/player.ts";
import { INDEX_COUNT, World } from "../../../world/world.ts";
import { loadClass } from "../../shared/entities/class-files.ts";
import { type Entities, installEntities } from "../../shared/entities/mod.ts";
import type { Server } from "../server.ts";
import { sayAsPlayer } from "./chat.ts";
import { Messenger } from "./messenger.ts";
import { Roster } from "./roster.ts";

/** The world that the server owns, with its Lua side. */
export class ServerWorld extends World {
  readonly entities: Entities;
  readonly roster: Roster;
  readonly messenger: Messenger;
  /** The classes that need no script, such as `prop_physics`. Others may be added. */
  readonly engineClasses: Set<string> = new Set([
    ...["prop_physics", "prop_physics_multiplayer", "prop_physics_override"],
    ...["prop_dynamic", "prop_dynamic_override", "info_player_start", "info_target"],
  ]);
  readonly #limit: Variable;

  constructor(readonly server: Server) {
    super();
    this.entities = installEntities(server, this);
    this.messenger = new Messenger(server, this);
    this.roster = new Roster(server, this.entities);
    this.#limit = server.console.addVariable({
      name: "sv_maxentities",
      defaultValue: "6000",
      help: "How many entities may exist at once, besides the players.",
      min: 1,
      max: INDEX_COUNT,
    });
    server.ticker.on("cleanup", () => this.removeMarked());
  }

  isKnownClass(className: string): boolean {
    return this.engineClasses.has(className) || this.entities.classes.has(className);
  }

  /** What `ents.Create` does, but it throws for an unknown class and at the limit. */
  createEntity(className: string): Entity {
    const name = this.isKnownClass(className) ? className : className.toLowerCase();
    if (!this.isKnownClass(name) || name === "player") {
      throw new Error(`Attempted to create unknown entity type ${className}!`);
    }
    const limit = Math.min(this.#limit.number, INDEX_COUNT - 1 - this.maxPlayers);
    if (this.count - 1 - this.players.length >= limit) {
      throw new Error(
        `Cannot create ${name}: there are ${limit} entities already (sv_maxentities)`,
      );
    }
    return this.create(this.entities.classes.aliases.get(name) ?? name);
  }

  /** Loads a class anew, or for the first time. Live entities get its methods. */
  reloadClass(name: string): void {
    if (loadClass(this.entities, name)) {
      this.entities.classes.publish([name].filter((each) => this.entities.classes.has(each)));
    }
  }

  /** Says something in chat for a player, through `PlayerSay`. */
  say(player: Player, text: string, isTeamOnly: boolean = false): void {
    sayAsPlayer(this, player, text, isTeamOnly);
  }

  /** The player as the console knows them: replies go to their own console. */
  callerFor(player: Player): Caller {
    return { player, reply: (text) => this.messenger.send([player], { type: "console", text }) };
  }
}
