import type { Caller } from "../../../console/console.ts";
import type { Variable } from "../../../console/variable.ts";
import type { Entity } from "../../../world/entity.ts";
import type { Player } from "../../../world/player.ts";
import { INDEX_COUNT, World } from "../../../world/world.ts";
import { loadClass } from "../../shared/entities/class-files.ts";
import { type Entities, installEntities } from "../../shared/entities/mod.ts";
import type { Server } from "../server.ts";
import { Callbacks } from "./callbacks.ts";
import { sayAsPlayer } from "./chat.ts";
import { Controls } from "./controls.ts";
import { Inputs } from "./inputs.ts";
import { Life } from "./life.ts";
import { Messenger } from "./messenger.ts";
import { Roster } from "./roster.ts";

/** Pure sound and visual effects: such an entity can be made and placed, and shows nothing. */
const EFFECT_CLASSES = `ambient_generic env_beam env_fade env_fog_controller env_lightglow
  env_projectedtexture env_shake env_smoketrail env_spark env_sprite env_spritetrail env_steam
  env_sun info_particle_system light light_dynamic light_spot point_spotlight point_tesla`;

/** The world that the server owns, with its Lua side. */
export class ServerWorld extends World {
  readonly entities: Entities;
  readonly roster: Roster;
  readonly messenger: Messenger;
  readonly life: Life;
  readonly inputs: Inputs;
  readonly controls: Controls;
  readonly callbacks: Callbacks;
  readonly chatLength: Variable;
  /** The classes that need no script, such as `prop_physics`. Others may be added. */
  readonly engineClasses: Set<string> = new Set([
    ...["prop_physics", "prop_physics_multiplayer", "prop_physics_override"],
    ...["prop_dynamic", "prop_dynamic_override", "info_player_start", "info_target"],
    ...EFFECT_CLASSES.split(/\s+/),
  ]);
  readonly #limit: Variable;

  constructor(readonly server: Server) {
    super();
    this.entities = installEntities(server, this);
    this.messenger = new Messenger(server, this);
    this.roster = new Roster(server, this.entities);
    this.life = new Life(this);
    this.inputs = new Inputs(this);
    this.controls = new Controls(this);
    this.callbacks = new Callbacks(this);
    this.chatLength = server.console.addVariable({
      name: "sv_max_chat_length",
      defaultValue: "500",
      help: "The most characters in a chat line.",
      min: 1,
    });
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

  /** Why an entity of this class can't be made now, if it can't. */
  obstacleTo(className: string): string | undefined {
    const name = this.#resolve(className);
    if (!this.isKnownClass(name) || name === "player") {
      return `Attempted to create unknown entity type ${className}!`;
    }
    const limit = Math.min(this.#limit.number, INDEX_COUNT - 1 - this.maxPlayers);
    if (this.count - 1 - this.players.length >= limit) {
      return `Cannot create ${name}: there are ${limit} entities already (sv_maxentities)`;
    }
  }

  /** What `ents.Create` does, but it throws the obstacle. */
  createEntity(className: string): Entity {
    const obstacle = this.obstacleTo(className);
    if (obstacle !== undefined) throw new Error(obstacle);
    return this.create(this.#resolve(className));
  }

  /** Loads a class anew, or for the first time. Live entities get its methods. */
  reloadClass(name: string): void {
    loadClass(this.entities, name);
  }

  /** Says something in chat for a player, through `PlayerSay`. */
  say(player: Player, text: string, isTeamOnly: boolean = false): void {
    sayAsPlayer(this, player, text, isTeamOnly);
  }

  /** The player as the console knows them: replies go to their own console. */
  callerFor(player: Player): Caller {
    return { player, reply: (text) => this.messenger.send([player], { type: "console", text }) };
  }

  #resolve(className: string): string {
    const name = this.isKnownClass(className) ? className : className.toLowerCase();
    return this.entities.classes.aliases.get(name) ?? name;
  }
}
