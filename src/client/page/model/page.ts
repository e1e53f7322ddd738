import type { ComponentChild } from "preact";
import type { ChatMessage } from "../../../world/messages.ts";
import { Players } from "../../players/mod.ts";
import { Connection, ScreenList, socketUrl } from "../../sync/mod.ts";
import { type Interpreter, ServerCommands } from "./commands.ts";
import { Log } from "./log.ts";
import { People } from "./people.ts";
import { Stage } from "./stage.ts";
import { Toasts } from "./toasts.ts";
import { savedValue, Value } from "./value.ts";

/** A tab of the side panel. */
export interface Panel {
  readonly id: string;
  readonly label: string;
  /** A small figure after the label. */
  readonly badge?: number;
  readonly content: ComponentChild;
}

/** The state of one browser tab: what the views show, and what code that loads later adds to. */
export class Page {
  readonly connection: Connection;
  readonly screens: ScreenList;
  readonly stage: Stage;
  readonly people: People;
  readonly commands: ServerCommands;
  readonly chat: Log = new Log();
  readonly console: Log = new Log();
  /** The lines typed at the console, oldest first. */
  readonly history: string[] = [];
  readonly toasts: Toasts = new Toasts();
  /** Whether this is the tab that runs the viewer's client realm. */
  readonly isLeading: Value<boolean> = new Value(false);
  readonly openPanel: Value<string> = new Value("chat");
  readonly showsDebug: Value<boolean> = savedValue("debug", false);

  /** Tabs to follow the built-in ones. */
  readonly extraPanels: Value<readonly Panel[]> = new Value<readonly Panel[]>([]);
  /** Above the side panel's tabs: the place for the room's map. */
  readonly map: Value<ComponentChild> = new Value<ComponentChild>(undefined);
  /** Over the screen in view, and transparent to the pointer: the place for a HUD. */
  readonly hud: Value<ComponentChild> = new Value<ComponentChild>(undefined);
  /** Takes typed lines. The client realm replaces it, and passes on what it doesn't know. */
  interpreter: Interpreter;
  /** The client realm replaces this too, so that mods can restyle or hide a line. */
  onChat: (message: ChatMessage) => void = (message) => this.showChat(message);

  /** With `screenId`, the page is that screen's own window. */
  constructor(server: string, readonly screenId?: number) {
    const name = savedValue("name", "");
    const kind = screenId === undefined ? "room" : "screen";
    const connection = this.connection = new Connection(() =>
      socketUrl(server, kind, name.current)
    );
    const screens = this.screens = new ScreenList(connection);
    this.stage = new Stage({ connection, screens, players: new Players(server) }, screenId);
    this.people = new People(connection, name);
    this.commands = new ServerCommands(connection, () => this.toasts.show("You are not connected"));
    this.interpreter = this.commands;

    connection.on("chat", (message) => this.onChat(message));
    connection.on("console", ({ text }) => this.console.add(text));
    connection.on(
      "runCommand",
      ({ line }) => this.isLeading.current && this.interpreter.execute(line),
    );
    connection.on("lead", ({ isLeading }) => this.isLeading.set(isLeading));
    connection.statusChanged.listen((status) => status !== "open" && this.isLeading.set(false));
    connection.on("refusal", ({ reason }) => this.toasts.show(reason));
    for (const type of ["notice", "reply", "screen.notice"] as const) {
      connection.on(type, ({ text }) => this.toasts.show(text));
    }
  }

  showChat({ text, speaker, isTeamOnly }: ChatMessage): void {
    const name = speaker && `${isTeamOnly ? "(Team) " : ""}${speaker.name}`;
    this.chat.add({ spans: [{ text }], speaker: name });
  }

  /** Runs a line that the viewer typed at the console. */
  enter(line: string): void {
    if (line !== this.history.at(-1)) this.history.push(line);
    this.console.add({ spans: [{ text: line }], kind: "typed" });
    this.interpreter.execute(line);
  }

  /** Runs one of the `playx_` commands on a screen. */
  control(screenId: number, command: string, ...args: (string | number)[]): void {
    this.commands.run(command, `@${screenId}`, ...args);
  }
}
