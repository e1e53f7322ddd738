/** What passes between the page and the realm's Web Worker. */

import type { FromRealm, Postmark, ToRealm } from "../../api/client/bridge.ts";
import type { Platform } from "../../api/client/platform.ts";
import type { Message } from "../../world/viewers.ts";

export type ToWorker =
  /** Always the first. */
  | ({ readonly kind: "start" } & Pick<Platform, "playerIndex" | "screen">)
  | { readonly kind: "message"; readonly message: ToRealm; readonly postmark: Postmark }
  /** The worker runs `ShutDown`, saves, and ends itself. */
  | { readonly kind: "close" };

export type FromWorker =
  | { readonly to: "page"; readonly message: FromRealm }
  | { readonly to: "server"; readonly message: Message };
