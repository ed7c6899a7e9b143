import type { PathOperation } from "../../engrave/index.ts";

/** Whether a shape is drawn clockwise, by the area of the polygon through its points. */
function isClockwise({ points }: PathOperation): boolean {
  let area = 0;
  for (let from = 0; from < points.length; from += 2) {
    const to = (from + 2) % points.length;
    area += (points[from] ?? 0) * (points[to + 1] ?? 0) - (points[to] ?? 0) * (points[from + 1] ?? 0);
  }
  return area >= 0;
}

/** The `d` of a path, with each point as `pointAt` writes it. */
export function pathData({ verbs, points }: PathOperation, pointAt: (x: number, y: number) => string): string {
  let data = "";
  let at = 0;
  const next = (): string => pointAt(points[at++] ?? 0, points[at++] ?? 0);
  for (const verb of verbs)
    data += verb === "Z" ? verb : verb === "C" ? `C${next()} ${next()} ${next()}` : verb + next();
  return data;
}

/** Gathers paths, as one element for each style. */
export class PathElements {
  private readonly lines = new Map<number | string, { readonly style: string; data: string }>();
  // In one path, shapes that turn opposite ways would cancel where they overlap, as a beam and its stem do.
  private clockwise = "";
  private anticlockwise = "";

  /** `scale` is the SVG's units to the point. */
  constructor(private readonly scale = 1) {}

  /** `data` is its `pathData`. */
  add(path: PathOperation, data: string): void {
    const { stroke, dash } = path;
    if (stroke !== undefined) {
      const key = dash ? `${stroke} ${dash.join()}` : stroke;
      const known = this.lines.get(key);
      if (known) known.data += data;
      else this.lines.set(key, { style: this.lineStyle(stroke, dash), data });
    } else if (isClockwise(path)) this.clockwise += data;
    else this.anticlockwise += data;
  }

  markup(): string {
    return [
      ...[...this.lines.values()].map(({ style, data }) => `<path ${style} d="${data}"/>`),
      ...[this.clockwise, this.anticlockwise].map((data) => data && `<path d="${data}"/>`),
    ].join("");
  }

  private lineStyle(stroke: number, dash: readonly number[] = []): string {
    const width = +(stroke * this.scale).toFixed(3);
    const dashes = dash.map((length) => length * this.scale).join(" ");
    return `fill="none" stroke="#000" stroke-miterlimit="10" stroke-width="${width}"${dashes && ` stroke-dasharray="${dashes}"`}`;
  }
}
