// The blocks that are not music: the title, chord diagrams and lines of text.
import { strumsOf, type Score, type TextLine, type UsedStrum } from "../../score/index.ts";
import type { Options } from "../../syntax/index.ts";
import { Memo } from "../../util/memo.ts";
import { sectionStamp } from "../bar/bar-signs.ts";
import { memoize } from "../cache/memoize.ts";
import { chartStaffOf } from "../chart/chord-shapes.ts";
import { capoFacts, pageFacts, translatorText } from "../chart/facts.ts";
import { diagramRows, type Diagram } from "../ink/chord-diagram.ts";
import { emphasisedParagraph, paragraphDepth, emphasisedRows } from "../ink/emphasised-text.ts";
import { shifted, type TextFormat } from "../ink/paragraph.ts";
import { Pen, type Stamp } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { strumRows } from "../ink/strum-diagram.ts";
import type { PageItem } from "./page-breaks.ts";
import { stampBlock, type Paper } from "./paper.ts";

const TEXT: TextFormat = { role: "text", style: "regular", size: 21 };
/** The width of one column of text that was laid out in columns. */
const GRID_COLUMN = 11.5;
/** What is set as one run: anything between spaces that has no part of a rule in it, else a word or one sign. */
const GRID_TOKEN = /(?<!\S)(?!\S*(?:\||[-=_.~*]{2}))\S{1,24}(?!\S)|[\p{L}\p{M}\p{N}#'’]{1,24}|\S/gu;
const DIAGRAM_GAP = 28;
const MOST_HEADINGS = 5000;

/** Sets each character of a line in its column, as it was typed. */
function gridRows(fonts: ScoreFonts, text: string, room: number): Stamp[] {
  const letters = [...text.trimEnd()];
  const pitch = Math.max(GRID_COLUMN * 0.7, Math.min(GRID_COLUMN, room / (letters.length + 1)));
  const size = Math.round((TEXT.size * 0.9 * pitch) / GRID_COLUMN);
  const rows: Stamp[] = [];
  let pen = new Pen();
  let [origin, edge] = [0, 0];
  for (const { 0: word, index } of text.matchAll(GRID_TOKEN)) {
    const stamp = fonts.words(word, TEXT.role, TEXT.style, size);
    const inset = word.length === 1 ? Math.max(0, pitch - stamp.width) / 2 : 0;
    let x = Math.max(edge - Math.min(0, stamp.box.left), (index - origin) * pitch + inset);
    if (x + stamp.width > room && x > 0) {
      rows.push(pen.toStamp());
      [pen, origin, x] = [new Pen(), index, 0];
    }
    pen.stamp(stamp, x, 0);
    edge = x + Math.max(stamp.width, stamp.box.right) + (text[index + word.length] === " " ? size / 4 : 0);
  }
  return [...rows, pen.toStamp()];
}

function textRows(fonts: ScoreFonts, text: string, style: TextLine["style"], room: number): Stamp[] {
  if (style === "heading") return [sectionStamp(fonts, text, room)];
  if (style === "grid") return gridRows(fonts, text, room);
  return emphasisedRows(fonts, text, TEXT, room);
}

/** The words at the top of the first page. `left` and `right` are the credits on each side. */
interface Title extends Pick<Options, "title" | "subtitle" | "artist"> {
  readonly left: readonly string[];
  readonly right: readonly string[];
}

function titleOf(score: Score): Title {
  const { options, staves } = score;
  const { title, subtitle, artist, composer, lyricist, translator, arranger } = options;
  const capos = staves.flatMap(({ partName, options: { capo } }, staff) => {
    if (capo === 0) return [];
    const facts = staff === chartStaffOf(score) && capoFacts(score, staff);
    if (facts) return `${partName && staves.length > 1 ? `${partName}: ` : ""}${facts.join(" · ")}`;
    return capo === options.capo || !partName ? `Capo ${capo}` : `${partName}: capo ${capo}`;
  });
  const writers = [lyricist && `Words: ${lyricist}`, translator && translatorText(translator)];
  const left = [...pageFacts(score), ...writers.flatMap((text) => text || []), ...new Set(capos)];
  const right = [composer && (lyricist ? `Music: ${composer}` : composer), arranger && `Arr. ${arranger}`].flatMap(
    (text) => text || [],
  );
  return { title, subtitle, artist, left, right };
}

function titleItems(fonts: ScoreFonts, paper: Paper, { title, subtitle, artist, left, right }: Title): PageItem[] {
  if (![title, subtitle, artist, ...left, ...right].some(Boolean)) return [];
  const { room } = paper;
  const pen = new Pen();
  const put = (y: number, text: string | undefined, format: TextFormat, align: number): number => {
    if (!text) return y;
    const stamp = emphasisedParagraph(fonts, text, format, align === 0.5 ? room : room * 0.48, align);
    const baseline = y + Math.max(format.size * 0.75, -stamp.box.top);
    pen.stamp(stamp, (room - stamp.width) * align, baseline);
    return baseline + paragraphDepth(stamp, format) + 6;
  };
  let y = put(0, title, { role: "title", style: fonts.displayStyle("bold"), size: 42 }, 0.5);
  y = put(y, subtitle, { role: "subtitle", style: fonts.displayStyle("regular"), size: 26 }, 0.5);
  y = put(y, artist, { role: "artist", style: fonts.displayStyle("regular"), size: 24 }, 0.5);
  const credit: TextFormat = { role: "credit", style: fonts.displayStyle("regular"), size: 21 };
  left.reduce((top, text) => put(top, text, credit, 0), y + 4);
  right.reduce((top, text) => put(top, text, credit, 1), y + 4);
  return [{ block: stampBlock(paper, pen.toStamp(), 0), kind: "title" }];
}

function diagramItems(fonts: ScoreFonts, paper: Paper, shapes: readonly Diagram[]): PageItem[] {
  return diagramRows(fonts, shapes, paper.room, DIAGRAM_GAP).map((row) => ({
    block: stampBlock(paper, shifted(row, Math.max(0, paper.room - row.width) / 2, 0)),
    kind: "title",
  }));
}

/** Makes these blocks for one font and paper. The same words give the same items, so their page is kept. */
export class TextBlocks {
  private readonly lines = new Memo<readonly PageItem[]>();
  private readonly titles = memoize(1, (title: Title) => titleItems(this.fonts, this.paper, title));
  private readonly strums = memoize(1, (strums: readonly UsedStrum[]) =>
    strumRows(this.fonts, strums, this.paper.room).map((row): PageItem => ({
      block: stampBlock(this.paper, row),
      kind: "title",
    })),
  );

  constructor(
    private readonly fonts: ScoreFonts,
    private readonly paper: Paper,
  ) {}

  /** The title, subtitle, credits and strums, if there are any. */
  title(score: Score): readonly PageItem[] {
    return [...this.titles(titleOf(score)), ...this.strums(strumsOf(score))];
  }

  /** Rows of chord diagrams, centred. */
  readonly diagrams = memoize(1, (shapes: readonly Diagram[]) => diagramItems(this.fonts, this.paper, shapes));

  /** The name of a section that starts with text. */
  readonly heading = memoize(MOST_HEADINGS, (name: string): PageItem => {
    const { fonts, paper } = this;
    return { block: stampBlock(paper, sectionStamp(fonts, name, paper.room), 0, 6), kind: "heading" };
  });

  /** An item for each row of a line of text, so that a page can end between them. */
  text(line: TextLine): readonly PageItem[] {
    return this.lines.get(line, [], () => this.setText(line));
  }

  private setText({ text, style, place, gap }: TextLine): PageItem[] {
    const { fonts, paper } = this;
    return textRows(fonts, text, style, paper.room).map((row, index) => {
      const pen = new Pen();
      pen.stamp(row, 0, 0, place);
      const kind = style === "heading" ? "heading" : gap && index === 0 ? "paragraph" : "text";
      return { block: stampBlock(paper, pen.toStamp(), -19, 7), kind, grid: style === "grid" };
    });
  }
}
