/** The views that a page shows only when it is asked to, or to those who may choose media. */

export { LinkForm } from "./link-form.tsx";
export { People } from "./panels/people.tsx";
export { Queue } from "./panels/queue.tsx";
export { DebugOverlay } from "./theatre/debug-overlay.tsx";
export { Options } from "./theatre/options.tsx";
