// Lets VexFlow draw with a Pen, and measure with the score's fonts.
import { Element, RenderContext, VexFlow, type FontInfo, type TextMeasure } from "vexflow/core";
import type { Pen } from "../ink/pen.ts";
import { MUSIC_SIZE, type ScoreFonts } from "../ink/score-fonts.ts";

export const STEM_WIDTH = 1.2;

/** VexFlow gives font sizes in points and lengths in pixels. */
const PIXELS_PER_POINT = 4 / 3;

VexFlow.STEM_WIDTH = STEM_WIDTH;

function measuringCanvas(fonts: ScoreFonts): Parameters<typeof Element.setTextMeasurementCanvas>[0] {
  const context = {
    font: "",
    measureText(text: string): object {
      if (!text) return { width: 0, actualBoundingBoxAscent: 0, actualBoundingBoxDescent: 0 };
      const points = /([\d.]+)pt/.exec(this.font)?.[1];
      const size = points ? Number(points) * PIXELS_PER_POINT : MUSIC_SIZE;
      const { width, ink } = fonts.metrics.measure(text, fonts.music, size);
      return { width, actualBoundingBoxAscent: -ink.top, actualBoundingBoxDescent: ink.bottom };
    },
  };
  return { getContext: () => context } as never;
}

/** A VexFlow context for glyphs, straight lines and polygons, all in one ink. Make it before the elements it draws. */
export class PenContext extends RenderContext {
  private points: number[] = [];
  private lineWidth = 1;
  private fontSize = MUSIC_SIZE;

  /** `role` is what is being drawn, which VexFlow does not say. */
  constructor(
    private readonly pen: Pen,
    private readonly fonts: ScoreFonts,
    private readonly role: string,
  ) {
    super();
    Element.setTextMeasurementCanvas(measuringCanvas(fonts));
  }

  setFont(font?: string | FontInfo, size?: string | number): this {
    this.fontSize = parseFloat(String(typeof font === "object" ? font.size : size)) * PIXELS_PER_POINT || MUSIC_SIZE;
    return this;
  }

  fillText(text: string, x: number, y: number): this {
    const stamp = this.fonts.glyph(text, this.role, this.fontSize);
    if (text) this.pen.stamp(stamp, x, y);
    return this;
  }

  setLineWidth(width: number): this {
    this.lineWidth = width;
    return this;
  }

  beginPath(): this {
    this.points = [];
    return this;
  }

  moveTo(x: number, y: number): this {
    return this.lineTo(x, y);
  }

  lineTo(x: number, y: number): this {
    this.points.push(x, y);
    return this;
  }

  stroke(): this {
    const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = this.points;
    this.pen.line(this.role, x1, y1, x2, y2, this.lineWidth);
    return this;
  }

  fill(): this {
    this.pen.path(this.role, `M${"L".repeat(this.points.length / 2 - 1)}Z`, this.points);
    return this;
  }

  measureText(text: string): TextMeasure {
    const { width, box } = this.fonts.glyph(text, this.role, this.fontSize);
    return { x: box.left, y: box.top, width, height: box.bottom - box.top };
  }

  getFont(): string {
    return `${this.fontSize}px ${this.fonts.music}`;
  }

  // The rest concerns colour, grouping and shapes that the elements used here never draw.
  get fillStyle(): string {
    return "black";
  }
  set fillStyle(_: string) {}
  get strokeStyle(): string {
    return "black";
  }
  set strokeStyle(_: string) {}
  private ignore(): this {
    return this;
  }
  clear = this.ignore;
  setFillStyle = this.ignore;
  setBackgroundFillStyle = this.ignore;
  setStrokeStyle = this.ignore;
  setShadowColor = this.ignore;
  setShadowBlur = this.ignore;
  setLineCap = this.ignore;
  setLineDash = this.ignore;
  scale = this.ignore;
  rect = this.ignore;
  resize = this.ignore;
  fillRect = this.ignore;
  clearRect = this.ignore;
  pointerRect = this.ignore;
  bezierCurveTo = this.ignore;
  quadraticCurveTo = this.ignore;
  arc = this.ignore;
  closePath = this.ignore;
  save = this.ignore;
  restore = this.ignore;
  openGroup = this.ignore;
  closeGroup = this.ignore;
  openRotation = this.ignore;
  closeRotation = this.ignore;
  add = this.ignore;
}
