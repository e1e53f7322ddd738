import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { usePage, useValue } from "../../page/views/hooks.ts";
import { forwardPointer } from "../../realm/mod.ts";
import { useRoom } from "./context.ts";

/** What `HUDPaint` draws, over the screen in view. */
export function Hud(): VNode {
  const { frames } = useRoom();
  const realm = useValue(usePage().realm);
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => void (frames.hud = canvas.current), []);
  useEffect(() => {
    const lifetime = new AbortController();
    // The HUD lets the pointer through to the screen, which has the same box.
    const screens = canvas.current!.closest<HTMLElement>(".screens")!;
    if (realm) forwardPointer((message) => realm.post(message), screens, lifetime.signal);
    return () => lifetime.abort();
  }, [realm]);
  return <canvas class="hud" ref={canvas} />;
}
