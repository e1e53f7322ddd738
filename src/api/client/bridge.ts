/** The messages between the client realm and its page. The page imports this, so it has no Lua. */

import type { Rgb } from "../../console/output.ts";
import { Signal } from "../../hooks/signal.ts";
import type { FromPlayXRealm, ToPlayXRealm } from "../../media/bridge.ts";
import type { ScreenMessage } from "../../media/wire.ts";
import type { ChatMessage } from "../../world/messages.ts";
import type { ReplicationMessage } from "../../world/replication/wire.ts";
import type { Message } from "../../world/viewers.ts";
import type { AudioCommand, AudioReport } from "./audio/messages.ts";
import type { DisplayList, View } from "./drawing/display-list.ts";

/** Plain text. Without a colour, it takes the page's own. */
export interface ColoredText {
  readonly text: string;
  readonly color?: Rgb;
}

/** With `parts`, a script has composed the line, and `text` is all of them joined. */
export interface ChatLine extends ChatMessage {
  readonly parts?: readonly ColoredText[];
}

export interface ConsoleLine {
  readonly type: "consoleLine";
  readonly text: string;
  readonly parts: readonly ColoredText[];
  readonly isError: boolean;
}

/** Shown for `seconds`, or until another with the same id replaces it. 0 seconds removes it. */
export interface Notification {
  readonly type: "notification";
  readonly id: number;
  readonly text: string;
  readonly kind: "generic" | "error" | "undo" | "hint" | "cleanup" | "progress";
  readonly seconds: number;
  /** From 0 to 1. */
  readonly progress?: number;
  /** An http or https address to offer as a link. */
  readonly url?: string;
}

/**
 * What the realm hears, from the page or through it from the server. A feature adds its own messages
 * here and to `FromRealmMessages`, under any key, with `declare module`.
 */
export interface ToRealmMessages {
  server: ReplicationMessage | ChatMessage | ScreenMessage;
  playx: ToPlayXRealm;
  audio: AudioReport;
  console:
    | { readonly type: "run"; readonly line: string }
    /** One command or variable, whose arguments are never parsed. */
    | { readonly type: "command"; readonly name: string; readonly args: readonly string[] }
    | { readonly type: "complete"; readonly id: number; readonly line: string };
  drawing: { readonly type: "draw"; readonly view: View };
  input:
    /** `code` is that of a `KeyboardEvent`, or `Mouse` and the button's number. */
    | { readonly type: "button"; readonly code: string; readonly isDown: boolean }
    | { readonly type: "pointer"; readonly x: number; readonly y: number }
    | { readonly type: "focus"; readonly hasFocus: boolean };
}

export interface FromRealmMessages {
  /** `InitPostEntity` has run. */
  life: { readonly type: "started" };
  playx: FromPlayXRealm;
  audio: AudioCommand;
  console:
    | ConsoleLine
    | { readonly type: "completed"; readonly id: number; readonly lines: string[] };
  drawing: { readonly type: "drawn"; readonly list: DisplayList };
  text: ChatLine | Notification | { readonly type: "clipboard"; readonly text: string };
}

export type ToRealm = ToRealmMessages[keyof ToRealmMessages];
export type FromRealm = FromRealmMessages[keyof FromRealmMessages];

/** When the page passed a message on, in seconds. A busy realm may get to it much later. */
export interface Postmark {
  readonly unix: number;
  /** The page's estimate of the server's clock. */
  readonly server: number;
}

/** Hands messages to the listeners of their type. One that nobody listens to is dropped. */
export class Inbox<Known extends Message> {
  /** Every message, after the listeners to its type have had it. */
  readonly received: Signal<[Message]> = new Signal();
  readonly #signals = new Map<string, Signal<[Message]>>();

  /** Returns a function that stops listening. */
  on<Type extends Known["type"]>(
    type: Type,
    listener: (message: Known & { readonly type: Type }) => void,
  ): () => void {
    if (!this.#signals.has(type)) this.#signals.set(type, new Signal());
    return this.#signals.get(type)!.listen(listener as (message: Message) => void);
  }

  dispatch(message: Message): void {
    this.#signals.get(message.type)?.emit(message);
    this.received.emit(message);
  }
}
