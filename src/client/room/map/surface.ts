/** Clears a canvas and sizes it to its box, sharp at any zoom. The context counts in CSS pixels. */
export function freshContext(canvas: HTMLCanvasElement, box: DOMRect): CanvasRenderingContext2D {
  const [width, height] = [box.width, box.height].map((size) =>
    Math.round(size * devicePixelRatio)
  );
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d")!;
  context.resetTransform();
  context.clearRect(0, 0, width, height);
  context.scale(devicePixelRatio, devicePixelRatio);
  return context;
}
