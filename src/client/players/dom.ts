/** An element that fills the player. Styles are set as properties, which any CSP allows. */
export function createFilling<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.style.cssText = "display: block; width: 100%; height: 100%; border: 0";
  element.style.objectFit = "contain";
  return element;
}

/** The next event of that name. Never settles once `signal` has aborted. */
export function nextEvent(target: EventTarget, name: string, signal: AbortSignal): Promise<Event> {
  return new Promise((resolve) => target.addEventListener(name, resolve, { once: true, signal }));
}

export function onAbort(signal: AbortSignal, cleanUp: () => void): void {
  if (signal.aborted) cleanUp();
  else signal.addEventListener("abort", cleanUp, { once: true });
}
