import { tracePath, type Operation } from "../../engrave/index.ts";

/** Whether a shape is drawn clockwise, by the area of the polygon through its points. */
function isClockwise(d: string): boolean {
  let [area, startX, startY, lastX, lastY] = [0, 0, 0, 0, 0];
  const through = (...points: number[]): void => {
    for (let i = 0; i < points.length; i += 2) {
      const x = (points[i] as number) - startX;
      const y = (points[i + 1] as number) - startY;
      area += lastX * y - x * lastY;
      [lastX, lastY] = [x, y];
    }
  };
  const moveTo = (x: number, y: number): void => void ([startX, startY, lastX, lastY] = [x, y, 0, 0]);
  tracePath(d, { moveTo, lineTo: through, quadraticCurveTo: through, bezierCurveTo: through, closePath: through });
  return area >= 0;
}

/** The paths among some operations, as one element for each style. */
export function pathElements(operations: readonly Operation[]): string {
  const strokes = new Map<string, string>();
  // In one path, shapes that turn opposite ways would cancel where they overlap, as a beam and its stem do.
  let [clockwise, anticlockwise] = ["", ""];
  for (const operation of operations) {
    if (operation.kind !== "path") continue;
    const { d, stroke, dash } = operation;
    if (stroke !== undefined) {
      const style = `stroke-width="${+stroke.toFixed(3)}"${dash?.length ? ` stroke-dasharray="${dash.join(" ")}"` : ""}`;
      strokes.set(style, (strokes.get(style) ?? "") + d);
    } else if (isClockwise(d)) clockwise += d;
    else anticlockwise += d;
  }
  return [
    ...[...strokes].map(([style, d]) => `<path fill="none" stroke="#000" stroke-miterlimit="10" ${style} d="${d}"/>`),
    ...[clockwise, anticlockwise].map((d) => d && `<path d="${d}"/>`),
  ].join("");
}
