import type { z } from "zod";
import type { Player } from "../world/player.ts";
import type { Message } from "../world/viewers.ts";
import type { PageKind, PageMessage } from "./protocol.ts";

/** The tab that a message came from. */
export interface Sender {
  readonly player: Player;
  readonly page: PageKind;
  /** Whether this is the one tab of its viewer that runs the client realm. */
  readonly isLeading: boolean;
  readonly isOpen: boolean;
  /** For a message whose cost depends on what it holds. If false, the tab has been told why. */
  trySpend(cost: number): boolean;
  /** Answers this tab alone. `server.viewers.send` reaches all of a viewer's tabs. */
  reply<M extends Message>(message: M): void;
}

export interface RouteOptions<Fields> {
  /** Everything but `type`. */
  readonly fields: z.ZodType<Fields>;
  /** Taken from the viewer's `sv_max_message_rate`, which is 200 a second. A ping costs 1. */
  readonly cost: number;
  /** A page on another origin may send only the types that say so. */
  readonly isOpenToEmbeds?: boolean;
  /** Past a limit, the connection ends, instead of going on with this message missing. */
  readonly isEssential?: boolean;
}

export interface Route<Fields = unknown> extends RouteOptions<Fields> {
  handle(message: Fields, sender: Sender): void;
}

/** What the page sends beside `type`, for the types that protocol.ts declares. */
type Declared<Type> = Type extends PageMessage["type"]
  ? Omit<Extract<PageMessage, { type: Type }>, "type">
  : unknown;

/** The types of message that pages may send. A handler sees only messages that fit its schema. */
export class Router {
  readonly #routes = new Map<string, Route>();

  /** By type. */
  get routes(): ReadonlyMap<string, Route> {
    return this.#routes;
  }

  on<Type extends string, Fields extends Declared<Type>>(
    type: Type,
    options: RouteOptions<Fields>,
    handle: Route<Fields>["handle"],
  ): void {
    if (this.#routes.has(type)) throw new Error(`The message type "${type}" already has a route`);
    this.#routes.set(type, { ...options, handle });
  }
}
