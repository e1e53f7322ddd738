/** The client realm as the page sees it. None of this loads Lua: the worker does. */

export type { ChatLine, ColoredText, ConsoleLine, Notification } from "../../api/client/bridge.ts";
export type { DisplayList, View } from "../../api/client/drawing/display-list.ts";
export { forwardPointer } from "./input.ts";
export { paintHud } from "./paint.ts";
export { RealmHost } from "./realm-host.ts";
export { watchWorld } from "./watch-world.ts";
