// Paints operations on a 2D canvas, for the screen and for bitmaps.
import { CJK_FONTS } from "../fonts/bundled-fonts.ts";
import type { FontName, Shaping } from "../fonts/font-metrics.ts";
import type { TextOperation, Operation, PathOperation } from "../pages.ts";

/** Whatever can follow a path. */
interface PathSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(cx: number, cy: number, x: number, y: number): void;
  bezierCurveTo(ax: number, ay: number, bx: number, by: number, x: number, y: number): void;
  closePath(): void;
}

/** As much of a 2D canvas as painting needs. A browser's and `@napi-rs/canvas`'s both fit. */
interface Canvas2D extends PathSink {
  font: string;
  fontKerning: string;
  letterSpacing: string;
  textRendering: string;
  textAlign: string;
  textBaseline: string;
  lineWidth: number;
  save(): void;
  restore(): void;
  transform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  fillText(text: string, x: number, y: number, maxWidth?: number): void;
  beginPath(): void;
  setLineDash(dash: number[]): void;
  fill(): void;
  stroke(): void;
}

const SYSTEM_FAMILIES = '"Noto Serif CJK JP", "Hiragino Mincho ProN", "Songti SC", "Yu Mincho", SimSun, serif';
const PATH_WORD = /[MLCQZ]|-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/g;

/** The CSS family under which a font's bytes are to be registered. */
export const registeredFamily = (font: FontName): string => `nifty-${font}`;

/** The CSS families that a font is painted in. For `system`, the machine's own follow any that was registered. */
export const fontFamily = (font: FontName): string =>
  font === "system"
    ? [...[font, ...CJK_FONTS].map(registeredFamily), SYSTEM_FAMILIES].join(", ")
    : registeredFamily(font);

/** Paints in the canvas's current transform, with its current `fillStyle` and `strokeStyle` as the ink. */
export function paint(canvas: Canvas2D, operations: readonly Operation[]): void {
  canvas.save();
  // Text is measured by unhinted advances, with no kerning and no ligatures. Any letter spacing turns those off.
  canvas.textRendering = "geometricPrecision";
  canvas.fontKerning = "none";
  canvas.letterSpacing = "0.001px";
  canvas.textAlign = "left";
  canvas.textBaseline = "alphabetic";
  canvas.setLineDash([]);
  let last: TextOperation | undefined;
  for (const operation of operations) {
    if (operation.kind === "path") {
      paintPath(canvas, operation);
      continue;
    }
    if (operation.shaping) {
      paintGlyphs(canvas, operation, operation.shaping);
      continue;
    }
    const { text, font, size, x, y, box } = operation;
    if (font !== last?.font || size !== last.size) canvas.font = `${size}px ${fontFamily(font)}`;
    last = operation;
    if (font === "system" && box.right > x) canvas.fillText(text, x, y, box.right - x);
    else canvas.fillText(text, x, y);
  }
  canvas.restore();
}

function paintGlyphs(canvas: Canvas2D, { size, x, y }: TextOperation, { glyphs }: Shaping): void {
  for (const glyph of glyphs) {
    canvas.save();
    canvas.transform(size / 1000, 0, 0, size / 1000, x + glyph.x * size, y + glyph.y * size);
    canvas.beginPath();
    traceOutline(glyph.outline, canvas);
    canvas.fill();
    canvas.restore();
  }
}

function paintPath(canvas: Canvas2D, path: PathOperation): void {
  const { stroke, dash } = path;
  canvas.beginPath();
  tracePath(path, canvas);
  if (stroke === undefined) return canvas.fill();
  canvas.lineWidth = stroke;
  if (dash) canvas.setLineDash([...dash]);
  canvas.stroke();
  if (dash) canvas.setLineDash([]);
}

/** Replays a path as calls on `sink`. */
export function tracePath({ verbs, points }: PathOperation, sink: Omit<PathSink, "quadraticCurveTo">): void {
  let at = 0;
  const next = (): number => points[at++] ?? 0;
  for (const verb of verbs) {
    if (verb === "M") sink.moveTo(next(), next());
    else if (verb === "L") sink.lineTo(next(), next());
    else if (verb === "C") sink.bezierCurveTo(next(), next(), next(), next(), next(), next());
    else sink.closePath();
  }
}

/** Replays a glyph's outline, which is SVG path data, as calls on `sink`. */
export function traceOutline(outline: string, sink: PathSink): void {
  const words = outline.match(PATH_WORD) ?? [];
  let at = 0;
  const next = (): number => Number(words[at++]);
  let command = "L";
  while (at < words.length) {
    const word = words[at] as string;
    // Numbers with no letter before them repeat the command, and after a move they draw a line.
    if (word >= "A") command = words[at++] as string;
    else if (command === "M" || command === "Z") command = "L";
    if (command === "M") sink.moveTo(next(), next());
    else if (command === "L") sink.lineTo(next(), next());
    else if (command === "Q") sink.quadraticCurveTo(next(), next(), next(), next());
    else if (command === "C") sink.bezierCurveTo(next(), next(), next(), next(), next(), next());
    else sink.closePath();
  }
}
