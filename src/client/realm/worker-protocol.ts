/** What passes between the page and the realm's Web Worker. */

import type { FromRealm, ToRealm } from "../../api/client/bridge.ts";
import type { Platform } from "../../api/client/platform.ts";
import type { Message } from "../../world/viewers.ts";

export type ToWorker =
  /** Always the first. */
  | ({ readonly kind: "start" } & Pick<Platform, "playerIndex" | "screen">)
  /** `sentAt` is in seconds since 1970. */
  | { readonly kind: "message"; readonly message: ToRealm; readonly sentAt: number }
  /** The worker runs `ShutDown`, saves, and ends itself. */
  | { readonly kind: "close" };

export type FromWorker =
  | { readonly to: "page"; readonly message: FromRealm }
  | { readonly to: "server"; readonly message: Message };
