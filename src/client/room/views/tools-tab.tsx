import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** Fetches the tools when their tab is opened, since most guests never open it. */
export function ToolsTab(): VNode | null {
  const [content, setContent] = useState<VNode | null>(null);
  useLayoutEffect(() => {
    import("./tools.tsx").then(
      ({ Tools }) => setContent(<Tools />),
      () => setContent(<p class="hint">The tools did not load. Reload the page to try again.</p>),
    );
  }, []);
  return content;
}
