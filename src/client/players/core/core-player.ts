import { AbstractMediaPlayer } from "../abstract-media-player.ts";
import { onAbort } from "../dom.ts";
import { LoadException } from "../errors.ts";

const LOAD_TIMEOUT_MS = 30_000;

/** A built-in player. It gets its libraries from the Moonstage server, whichever page it is on. */
export abstract class CorePlayer extends AbstractMediaPlayer {
  constructor(
    protected readonly server: string,
    ...base: ConstructorParameters<typeof AbstractMediaPlayer>
  ) {
    super(...base);
  }

  protected async importLibrary<Module>(path: string, signal: AbortSignal): Promise<Module> {
    const url = new URL(`/players/libraries/${path}`, this.server).href;
    const module = await import(url).catch(() => {
      throw new LoadException(`The library ${path} could not be loaded`, "unreachable");
    });
    signal.throwIfAborted();
    return module;
  }

  /** For loads inside a frame, which has no way to say that it failed. */
  protected limitLoadTime(subject: string, signal: AbortSignal): void {
    const timer = setTimeout(() => {
      if (this.state !== "loading") return;
      this.fireError(new LoadException(`${subject} did not answer`, "unreachable"));
    }, LOAD_TIMEOUT_MS);
    onAbort(signal, () => clearTimeout(timer));
  }
}
