// Follows the drawing operators of a PDF page to the place of each glyph. The text that PDF.js extracts will not do:
// it gives one place for a run of words, and makes many spaces one.
import type { Glyph } from "../glyphs.ts";

type Matrix = readonly [number, number, number, number, number, number];

/** What PDF.js shows: a glyph, or a step back in thousandths of an em. */
type Shown = number | { readonly unicode: string; readonly width: number; readonly isSpace: boolean };

export interface DrawnGlyph extends Omit<Glyph, "isFixed"> {
  readonly font: string;
  /** The quarter turns, clockwise, of the line that it is in. Its place is on the page as turned to read it. */
  readonly turns: number;
}

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

const times = ([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix => [
  a * g + c * h,
  b * g + d * h,
  a * i + c * j,
  b * i + d * j,
  a * k + c * l + e,
  b * k + d * l + f,
];

export class TextState {
  readonly glyphs: DrawnGlyph[] = [];
  #state = { page: IDENTITY, font: "", size: 0, letterSpace: 0, wordSpace: 0, stretch: 1, leading: 0, rise: 0 };
  readonly #saved: (() => void)[] = [];
  #line = IDENTITY;
  /** How far the text has come along its line. */
  #advance = 0;

  /** `emOf` gives the part of an em that is one unit of a font's widths. */
  constructor(private readonly emOf: (font: string) => number) {}

  /** Takes an operator by its name in PDF.js. */
  run(name: string, args: readonly unknown[]): void {
    const state = this.#state;
    const [first = 0, second = 0] = args as number[];
    switch (name) {
      case "save":
      case "beginGroup":
        return this.#save();
      case "paintFormXObjectBegin":
        this.#save();
        return this.run("transform", Array.from((args[0] as Matrix | null) ?? IDENTITY));
      case "restore":
      case "endGroup":
      case "paintFormXObjectEnd":
        return this.#saved.pop()?.();
      case "transform":
        return void (state.page = times(state.page, args as unknown as Matrix));
      case "beginText":
        return this.#startLine(IDENTITY);
      case "setTextMatrix":
        return this.#startLine(args[0] as Matrix);
      case "setLeadingMoveText":
        state.leading = -second;
        return this.run("moveText", args);
      case "moveText":
        return this.#startLine(times(this.#line, [1, 0, 0, 1, first, second]));
      case "nextLine":
        return this.run("moveText", [0, -state.leading]);
      case "setFont":
        return void ([state.font, state.size] = [String(args[0]), second]);
      case "setCharSpacing":
        return void (state.letterSpace = first);
      case "setWordSpacing":
        return void (state.wordSpace = first);
      case "setHScale":
        return void (state.stretch = first / 100);
      case "setLeading":
        return void (state.leading = first);
      case "setTextRise":
        return void (state.rise = first);
      case "showText":
        return this.#show(args[0] as Shown[]);
    }
  }

  #save(): void {
    const copy = { ...this.#state };
    this.#saved.push(() => (this.#state = copy));
  }

  #startLine(matrix: Matrix): void {
    [this.#line, this.#advance] = [matrix, 0];
  }

  #show(shown: readonly Shown[]): void {
    const { page, font, size, letterSpace, wordSpace, stretch, rise } = this.#state;
    const [a, b, c, d, e, f] = times(page, this.#line);
    const scale = Math.hypot(a, b);
    const turns = (((-Math.atan2(b, a) / Math.PI) * 2 + 4.5) % 4) - 0.5;
    const em = this.emOf(font);
    for (const one of shown) {
      if (typeof one === "number") {
        this.#advance -= (one / 1000) * size * stretch;
        continue;
      }
      const width = (one.width * em * size + letterSpace) * stretch;
      const [x, y] = [a * this.#advance + c * rise + e, b * this.#advance + d * rise + f];
      this.glyphs.push({
        text: one.unicode.replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize("NFKC")),
        x: (x * a + y * b) / scale,
        y: (x * b - y * a) / scale,
        width: width * scale,
        size:
          em === 0.001 ? Math.abs(size) * Math.hypot(c, d) : Math.max(Math.abs(size * Math.hypot(c, d)), width * scale),
        font,
        turns: Math.round(turns * 20) / 20,
      });
      this.#advance += width + (one.isSpace ? wordSpace * stretch : 0);
    }
  }
}
