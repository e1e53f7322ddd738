import { Value } from "./value.ts";

const SHOWN_MILLISECONDS = 6000;
const MAX_SHOWN = 3;

/** Notices that show for a moment. One that is already showing is not shown twice. */
export class Toasts extends Value<readonly string[]> {
  constructor() {
    super([]);
  }

  show(text: string): void {
    if (text.trim() === "" || this.current.includes(text)) return;
    this.set([...this.current, text].slice(-MAX_SHOWN));
    setTimeout(() => this.set(this.current.filter((each) => each !== text)), SHOWN_MILLISECONDS);
  }
}
