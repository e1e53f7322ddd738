import type { Page } from "../../page/model/page.ts";
import { type DisplayList, paintHud, type View } from "../../realm/mod.ts";
import { paintMap } from "../map/paint-map.ts";
import { freshContext } from "../map/surface.ts";
import type { Room } from "./room.ts";

/** With the map folded and the HUD blank, scripts are asked only whether that is still so. */
const IDLE_FRAME_MILLISECONDS = 250;
const NO_COMMANDS: DisplayList = { entities: [], labels: [], commands: [] };

/**
 * Paints the map and the HUD, each only when it has changed. The two canvases are windows on one
 * plane, so what a script draws at `Vector:ToScreen` lands on the map, and the rest on the screen.
 */
export class Frames {
  map: HTMLCanvasElement | null = null;
  hud: HTMLCanvasElement | null = null;
  #list = NO_COMMANDS;
  #isHudStale = false;
  #lastRequestAt = 0;
  /** The entity whose overlay text the frame that is being drawn was asked for. */
  #asked: number | undefined;
  #isWaiting = false;
  /** All that the last paint depended on, other than the scene and the HUD. */
  #painted: readonly unknown[] = [];

  constructor(private readonly room: Room, private readonly page: Page) {
    const attach = (): void => {
      this.#accept(NO_COMMANDS);
      page.realm.current?.frame.listen((list) => {
        room.scene.accept(list, performance.now());
        room.scriptedTip = { index: this.#asked, text: list.tip };
        this.#accept(list);
      });
    };
    attach();
    page.realm.changed.listen(attach);
    // For the beams and the names of screens.
    page.stage.changed.listen(() => this.#painted = []);
    requestAnimationFrame(this.#step);
  }

  #accept(list: DisplayList): void {
    this.#isWaiting = false;
    this.#isHudStale ||= list.commands.length > 0 || this.#list.commands.length > 0;
    this.#list = list;
  }

  #request(hudBox: DOMRect, worldToScreen: View["worldToScreen"]): void {
    const realm = this.page.realm.current;
    if (!realm?.isRunning || this.#isWaiting) return;
    const [width, height] = [hudBox.width, hudBox.height].map(Math.round);
    this.#isWaiting = true;
    this.#asked = this.room.subject?.entity.index;
    realm.requestFrame({ width, height, worldToScreen, hovered: this.#asked });
  }

  readonly #step = (now: number): void => {
    requestAnimationFrame(this.#step);
    const { room, map, hud } = this;
    const isIdle = !map && !this.#isHudStale && this.#list.commands.length === 0;
    if (!hud || (isIdle && now - this.#lastRequestAt < IDLE_FRAME_MILLISECONDS)) return;
    this.#lastRequestAt = now;

    const hasMoved = room.advance(now);
    const hudBox = hud.getBoundingClientRect();
    // A folded map is off the HUD's top left corner, as far as scripts can tell.
    const mapBox = map?.getBoundingClientRect() ?? new DOMRect(hudBox.x - 99, hudBox.y - 99, 1, 1);
    const corner = { x: mapBox.x - hudBox.x, y: mapBox.y - hudBox.y };
    const camera = room.cameraFor(mapBox);
    this.#request(hudBox, camera.transformAt(corner));

    const inputs = [
      ...[map, camera.scale, mapBox.width, mapBox.height, devicePixelRatio],
      ...[room.subject, room.walker.destination, room.spawner.menu.current],
      ...this.page.scripts.projections.values(),
    ];
    const isSame = inputs.length === this.#painted.length &&
      inputs.every((input, at) => input === this.#painted[at]);
    if (map && (hasMoved || this.#isHudStale || !isSame)) {
      const context = freshContext(map, mapBox);
      paintMap(context, room.pictureFrom(camera));
      context.translate(-corner.x, -corner.y);
      paintHud(context, this.#list);
      this.#painted = inputs;
    }
    if (this.#isHudStale) {
      paintHud(freshContext(hud, hudBox), this.#list);
      hud.textContent = textOf(this.#list);
    }
    this.#isHudStale = false;
  };
}

/** For the canvas's fallback content, which is what a screen reader gets of it. */
function textOf({ commands }: DisplayList): string {
  const texts = commands.flatMap((command) => command.kind === "text" ? [command.text] : []);
  return [...new Set(texts)].join("\n");
}
