import type { VNode } from "preact";
import { usePage, useSignal } from "./hooks.ts";
import { onDemand } from "./on-demand.tsx";

const LinkForm = onDemand(async () => (await import("./deferred.ts")).LinkForm);

/** Where a viewer who may do so pastes a link, to play it now or to queue it. */
export function OpenForm(): VNode | null {
  const { stage, screens } = usePage();
  useSignal(stage.changed);
  const id = stage.inView?.id;
  if (id === undefined) return null;
  const [mayOpen, mayQueue] = [screens.allows(id, "open"), screens.allows(id, "queue")];
  return mayOpen || mayQueue ? <LinkForm id={id} mayOpen={mayOpen} mayQueue={mayQueue} /> : null;
}
