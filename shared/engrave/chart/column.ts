// Sets a chart's entries in a column of one width, and keeps the blocks of those that have not changed.
import type { Face } from "../ink/face.ts";
import { paragraph } from "../ink/paragraph.ts";
import type { Strip } from "../page/breaks.ts";
import { Matter } from "../page/matter.ts";
import { stampBlock, type Paper } from "../page/paper.ts";
import type { Block } from "../pages.ts";
import type { Entry, Line } from "./lines.ts";
import { setLine, type Row } from "./rows.ts";

/** In points: room at either side of a column's blocks, for letters that overhang. */
const BLEED = 4;
/** In units: the space over a section or stanza. */
const STANZA_GAP = 20;
/** Lines of text are mostly verses without chords, so they are as large as the words under chords. */
const TEXT_SCALE = 22 / 21;

/** A block on its way to a column. */
export interface Slip {
  readonly block: Block;
  /** From the left edge of the page, in the first column. */
  readonly x: number;
  /** The space over it, in points. */
  readonly gap: number;
  /** What it starts. It is kept with the slip before unless that is something. */
  readonly starts?: "page" | "section" | "stanza" | "line";
  readonly firstBar?: number;
  readonly barCount?: number;
}

const sameLine = (a: Line, b: Line): boolean =>
  a.verse === b.verse &&
  a.label === b.label &&
  a.kind === b.kind &&
  a.upbeat?.text.slice(a.upbeat.nextLineAt) === b.upbeat?.text.slice(b.upbeat.nextLineAt) &&
  a.cells.length === b.cells.length &&
  a.cells.every((cell, index) => cell === b.cells[index]);

export class Column {
  private readonly face: Face;
  private readonly goal: string;
  private readonly paper: Paper;
  private readonly left: number;
  private readonly matter: Matter;
  /** By a line's first cell. */
  private readonly lines = new WeakMap<object, { line: Line; rows: Row[] }[]>();
  private readonly changes = new Map<string, Block>();

  /** `room` is its width in units. */
  constructor(face: Face, goal: string, page: Paper, room: number) {
    this.face = face;
    this.goal = goal;
    this.paper = { ...page, room, margin: BLEED, width: room * page.scale + 2 * BLEED };
    this.left = page.margin - BLEED;
    this.matter = new Matter(face, { ...this.paper, scale: page.scale * TEXT_SCALE, room: room / TEXT_SCALE });
  }

  /** The slips, and the share of the lines that had to wrap. `staves` has the systems that stand in for some lines. */
  set(entries: readonly Entry[], staves: ReadonlyMap<Entry, readonly Strip[]>): { slips: Slip[]; wrapped: number } {
    const slips: Slip[] = [];
    const { scale } = this.paper;
    let [lines, wrapped, turn, headed] = [0, 0, false, false];
    const put = (block: Block, wanted: Slip["starts"], more?: Partial<Slip>): void => {
      const starts = turn ? "page" : headed && wanted !== "section" ? undefined : wanted;
      const gap = starts === "section" || starts === "stanza" ? STANZA_GAP * scale : 0;
      slips.push({ block, x: this.left, gap, starts, ...more });
      [turn, headed] = [false, wanted === "section"];
    };
    for (const entry of entries) {
      const systems = staves.get(entry);
      if (systems) {
        for (const { block, firstBar, barCount } of systems) put(block, "line", { x: 0, gap: 4, firstBar, barCount });
      } else if (entry.type === "page") turn = true;
      else if (entry.type === "section") put(this.matter.heading(entry.name).block, "section");
      else if (entry.type === "change") put(this.change(entry.words), "line");
      else if (entry.type === "text") {
        const strips = this.matter.text(entry.line);
        for (const { block, kind } of strips)
          put(block, kind === "heading" ? "section" : kind === "paragraph" ? "stanza" : "line");
        lines++;
        if (strips.length > 1 && entry.line.style === "grid") wrapped++;
      } else {
        const rows = this.rows(entry);
        rows.forEach(({ block, firstBar, barCount }, index) => {
          const starts = index === 0 && entry.gap ? "stanza" : index === 1 ? undefined : "line";
          put(block, starts, barCount > 0 ? { firstBar: (entry.bars[0] ?? 0) + firstBar, barCount } : undefined);
        });
        lines++;
        if (rows.length > 1) wrapped++;
      }
    }
    return { slips, wrapped: wrapped / (lines || 1) };
  }

  private rows(line: Line): Row[] {
    const key = line.cells[0] ?? line.upbeat ?? line;
    const kin = this.lines.get(key) ?? [];
    const known = kin.find((one) => sameLine(one.line, line));
    if (known) return known.rows;
    const rows = setLine({ face: this.face, goal: this.goal, room: this.paper.room }, this.paper, line);
    const others = kin.filter((one) => one.line.verse !== line.verse);
    const variants = kin.filter((one) => one.line.verse === line.verse).slice(-3);
    this.lines.set(key, [...others, ...variants, { line, rows }]);
    return rows;
  }

  private change(words: string): Block {
    const { face, paper } = this;
    const block =
      this.changes.get(words) ??
      stampBlock(paper, paragraph(face, words, { role: "remark", style: "italic", size: 19 }, paper.room), -20, 6);
    this.changes.set(words, block);
    return block;
  }
}
