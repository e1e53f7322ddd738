import type { DisplayList, DrawCommand } from "../../api/client/drawing/display-list.ts";

type Context = CanvasRenderingContext2D;

/** The middle of a pixel, where a line one pixel wide is sharp. */
const HALF = 0.5;

/** Paints the HUD over what the canvas holds. The context's units should be CSS pixels. */
export function paintHud(context: Context, { commands }: DisplayList): void {
  context.save();
  context.textAlign = "left";
  context.textBaseline = "middle";
  context.lineJoin = "miter";
  for (const command of commands) {
    context.fillStyle = context.strokeStyle = command.color;
    context.lineWidth = 1;
    context.beginPath();
    paintCommand(context, command);
  }
  context.restore();
}

function paintCommand(context: Context, command: DrawCommand): void {
  switch (command.kind) {
    case "box": {
      const { x, y, width, height, radii = 0 } = command;
      if (width > 0 && height > 0) context.roundRect(x, y, width, height, radii);
      return context.fill();
    }
    case "frame": {
      const { x, y, width, height, thickness } = command;
      const inset = Math.min(thickness, width / 2, height / 2);
      context.rect(x, y, width, height);
      context.rect(x + inset, y + inset, width - inset * 2, height - inset * 2);
      return context.fill("evenodd");
    }
    case "line":
      trace(context, command.points, HALF);
      return context.stroke();
    case "polygon":
      trace(context, command.points, 0);
      return context.fill();
    case "circle":
      context.arc(command.x, command.y, command.radius, 0, 2 * Math.PI);
      return context.stroke();
    case "text":
      return paintText(context, command);
  }
}

function trace(context: Context, points: readonly number[], offset: number): void {
  for (let at = 0; at < points.length; at += 2) {
    context.lineTo(points[at] + offset, points[at + 1] + offset);
  }
}

function paintText(context: Context, command: DrawCommand & { kind: "text" }): void {
  const { text, x, font, color } = command;
  const y = command.y + font.height / 2;
  context.font = font.css;
  // Black, as opaque as the text.
  context.fillStyle = context.strokeStyle = color.replace(/\(.*\//, "(0 0 0 /");
  context.lineWidth = 2;
  if (font.hasOutline) context.strokeText(text, x, y);
  if (font.hasShadow) context.fillText(text, x + 1, y + 1);
  context.fillStyle = color;
  context.fillText(text, x, y);
}
