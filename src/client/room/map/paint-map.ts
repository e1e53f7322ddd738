import type { Camera } from "./camera.ts";
import { distanceBetween, type Point } from "./geometry.ts";
import type { Marker } from "./marker.ts";
import { type Label, paintLabels } from "./paint-labels.ts";
import { PALETTE } from "./palette.ts";

type Context = CanvasRenderingContext2D;

/** The light of a screen or a projector. */
export interface Beam {
  readonly source: Point;
  readonly end: Point;
  readonly isProjector: boolean;
  /** Whether this viewer is getting a picture from it. */
  readonly isLit: boolean;
}

export interface Picture {
  readonly camera: Camera;
  /** Two opposite corners. */
  readonly floor?: readonly [Point, Point];
  readonly markers: readonly Marker[];
  /** By the index of the screen. */
  readonly beams: ReadonlyMap<number, Beam>;
  readonly self?: Marker;
  readonly highlighted?: Marker;
  readonly destination?: Point;
  captionOf(marker: Marker): string | undefined;
}

/** In units. */
const TILE = 128;
const PLAYER_RADIUS = 16;
/** In pixels. Nothing is drawn smaller, so that all of it can be seen and tapped. */
const MIN_RADIUS = 5;
/** With more players in view, the others are small dots with no names. */
const CROWD = 60;
const MAX_LABELS = 24;
/** Half a beam's width at its end, for each unit of its length. */
const BEAM_SPREAD = 0.22;

export function paintMap(context: Context, picture: Picture): void {
  const { camera, self, highlighted, beams } = picture;
  const inView = picture.markers.filter((marker) => camera.shows(marker, marker.radius));
  const others = inView.filter((marker) => marker.isPlayer && marker !== self);
  const isCrowded = others.length > CROWD;
  context.lineJoin = context.lineCap = "round";

  paintFloor(context, picture);
  for (const marker of picture.markers) {
    const beam = beams.get(marker.entity.index);
    if (beam) paintBeam(context, camera, marker, beam);
  }
  if (picture.destination) ring(context, camera.toMap(picture.destination), 5, PALETTE.accent);
  if (isCrowded) paintCrowd(context, camera, others);
  for (const marker of inView) {
    if (marker.isPlayer) continue;
    const usual = beams.has(marker.entity.index) ? PALETTE.screen : PALETTE.thing;
    paintThing(context, camera, marker, marker.color ?? usual, marker === highlighted);
  }
  if (!isCrowded) { for (const marker of others) paintPlayer(context, camera, marker); }
  if (self) ring(context, camera.toMap(self), paintPlayer(context, camera, self) + 2, PALETTE.text);
  const named = isCrowded
    ? inView.filter((each) => !each.isPlayer || each === highlighted)
    : inView;
  paintLabels(context, labelsOf(picture, named));
}

function paintFloor(context: Context, { camera, floor }: Picture): void {
  const { width, height, scale } = camera;
  context.fillStyle = PALETTE.outside;
  context.fillRect(0, 0, width, height);
  if (!floor) return;
  const [corner, opposite] = floor.map((point) => camera.toMap(point));
  const room = new Path2D();
  room.rect(corner.x, corner.y, opposite.x - corner.x, opposite.y - corner.y);
  context.fillStyle = PALETTE.floor;
  context.fill(room);

  const [origin, step] = [camera.toMap({ x: 0, y: 0 }), TILE * scale];
  context.save();
  context.clip(room);
  context.fillStyle = PALETTE.grid;
  for (let x = origin.x % step; x < width; x += step) context.fillRect(x - 0.5, 0, 1, height);
  for (let y = origin.y % step; y < height; y += step) context.fillRect(0, y - 0.5, width, 1);
  context.restore();
  Object.assign(context, { strokeStyle: PALETTE.wall, lineWidth: 3 }).stroke(room);
}

/** A cone from a projector to its picture, or the glow before a flat screen. */
function paintBeam(context: Context, camera: Camera, marker: Marker, beam: Beam): void {
  const [from, to] = [camera.toMap(beam.source), camera.toMap(beam.end)];
  const length = distanceBetween(from, to);
  if (length < 1) return;
  const across = { x: beam.source.y - beam.end.y, y: beam.end.x - beam.source.x };
  const breadth = Math.max(...marker.axes.map(({ x, y }) => Math.abs(x * across.x + y * across.y)));
  const near = beam.isProjector ? 1 : breadth / Math.hypot(across.x, across.y) * camera.scale;
  const far = near + length * BEAM_SPREAD;
  const color = beam.isLit ? PALETTE.accent : PALETTE.screen;

  context.save();
  context.translate(from.x, from.y);
  context.rotate(Math.atan2(to.y - from.y, to.x - from.x));
  const light = context.createLinearGradient(0, 0, length, 0);
  light.addColorStop(0, `${color}${beam.isLit ? "59" : "26"}`);
  light.addColorStop(1, `${color}${beam.isProjector ? "12" : "00"}`);
  context.fillStyle = light;
  trace(
    context,
    [[0, near], [length, far], [length, -far], [0, -near]].map(([x, y]) => ({ x, y })),
  );
  context.fill();
  context.fillStyle = color;
  if (beam.isProjector) context.fillRect(length - 3, -far, 3, 2 * far);
  context.restore();
}

function paintThing(
  context: Context,
  camera: Camera,
  marker: Marker,
  color: string,
  isHighlighted: boolean,
): void {
  const center = camera.toMap(marker);
  const growth = Math.max(1.5 * MIN_RADIUS / (marker.radius * camera.scale || Infinity), 1);
  const corners = marker.outline.map((corner) => {
    const { x, y } = camera.toMap(corner);
    return { x: center.x + (x - center.x) * growth, y: center.y + (y - center.y) * growth };
  });
  const stroke = (strokeStyle: string, lineWidth: number): void =>
    Object.assign(context, { strokeStyle, lineWidth }).stroke();

  // The shadow draws in as the thing falls.
  const drop = Math.min(marker.lift * camera.scale / 3, 10);
  if (drop > 1) {
    trace(context, corners.map(({ x, y }) => ({ x: x + drop, y: y + drop })));
    Object.assign(context, { fillStyle: PALETTE.shadow }).fill();
  }
  trace(context, corners);
  if (isHighlighted) stroke(PALETTE.accent, 9);
  stroke(PALETTE.edge, 5);
  stroke(color, 2.5);
  Object.assign(context, { fillStyle: color }).fill();
}

/** A disc with a point the way it faces. Gives the radius. */
function paintPlayer(context: Context, camera: Camera, marker: Marker): number {
  const { x, y } = camera.toMap(marker);
  const radius = Math.max(PLAYER_RADIUS * camera.scale, MIN_RADIUS);
  const heading = Math.atan2(-marker.axes[0].x, -marker.axes[0].y);
  const tip = radius + 7;
  const corner = Math.acos(radius / tip);
  context.beginPath();
  context.arc(x, y, radius, heading + corner, heading - corner);
  context.lineTo(x + Math.cos(heading) * tip, y + Math.sin(heading) * tip);
  context.closePath();
  context.globalAlpha = marker.entity.get("isAlive") ? 1 : 0.35;
  Object.assign(context, { strokeStyle: PALETTE.edge, lineWidth: 2 }).stroke();
  Object.assign(context, { fillStyle: marker.color }).fill();
  context.globalAlpha = 1;
  return radius;
}

function paintCrowd(context: Context, camera: Camera, players: readonly Marker[]): void {
  const radius = Math.max(PLAYER_RADIUS * camera.scale / 2, 1.5);
  context.globalAlpha = 0.55;
  for (const marker of players) {
    const { x, y } = camera.toMap(marker);
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fillStyle = marker.color!;
    context.fill();
  }
  context.globalAlpha = 1;
}

function labelsOf(picture: Picture, markers: readonly Marker[]): Label[] {
  const { camera, self, highlighted } = picture;
  const rank = (marker: Marker): number =>
    marker === highlighted ? -1 : distanceBetween(marker, camera.center);
  const captioned = markers.filter((marker) => marker !== self && picture.captionOf(marker));
  return captioned.sort((a, b) => rank(a) - rank(b)).slice(0, MAX_LABELS).map((marker) => {
    const { x, y } = camera.toMap(marker);
    const depth = marker.axes.reduce((sum, axis) => sum + Math.abs(axis.x), 0) * camera.scale;
    const color = marker.isPlayer ? PALETTE.text : PALETTE.quiet;
    return { x, y: y + Math.max(depth, MIN_RADIUS) + 11, text: picture.captionOf(marker)!, color };
  });
}

function trace(context: Context, corners: readonly Point[]): void {
  context.beginPath();
  for (const { x, y } of [...corners, corners[0]]) context.lineTo(x, y);
}

function ring(context: Context, { x, y }: Point, radius: number, strokeStyle: string): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  Object.assign(context, { strokeStyle, lineWidth: 1.5 }).stroke();
}
