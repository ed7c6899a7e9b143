// Makes the blocks of a sheet's typed lines, and keeps those that an edit leaves alone.
import type { Stretch } from "../../../score/index.ts";
import { Memo } from "../../../util/memo.ts";
import { whileRecent } from "../../cache/recent-drawings.ts";
import { sectionStamp } from "../../bar/bar-signs.ts";
import { isRightToLeft } from "../../fonts/scripts.ts";
import { box, moveBox } from "../../ink/box.ts";
import { Pen } from "../../ink/pen.ts";
import type { ScoreFonts } from "../../ink/score-fonts.ts";
import type { Paper } from "../../page/paper.ts";
import type { Block, Drawing, NotePosition } from "../../pages.ts";
import { fixedRows } from "./fixed-rows.ts";
import { placeChords } from "./place-chords.ts";
import type { Placed } from "./placed.ts";
import { COLUMN, stackLanes, type Anchor, type TypedRow } from "./typed-row.ts";
import type { TypedEntry } from "./typed-entries.ts";
import { chordRows, wordRows } from "./word-rows.ts";

export interface TypedBlock {
  readonly block: Block;
  /** Counted from the entry's first bar. */
  readonly firstBar: number;
  readonly barCount: number;
  /** Its type is smaller than is good to read. */
  readonly cramped: boolean;
}

const CRAMPED = 0.9;

function rowsOf(fonts: ScoreFonts, { style, lines }: TypedEntry, room: number): TypedRow[] {
  const [first = []] = lines;
  if (style === "fixed") return fixedRows(fonts, lines, room);
  if (style !== "heading" && style !== "rule") return wordRows(fonts, lines, room);
  const pen = new Pen();
  if (style === "rule") {
    pen.line("rule", 0, 0, room, 0, 1.2);
    return [stackLanes([[pen.toStamp(), 1, 1]], [])];
  }
  const isName = ({ kind }: Stretch): boolean => kind === "label";
  const name = first
    .filter(isName)
    .map(({ text }) => text)
    .join(" ");
  const stamp = sectionStamp(fonts, name, room);
  const indent = Math.min((first[0]?.column ?? 0) * COLUMN, Math.max(0, room - stamp.box.right));
  pen.stamp(stamp, isRightToLeft(name) ? room - stamp.box.right : indent, 0, first[0]?.place);
  // A remark stands beside the name's box if it fits, and otherwise under it.
  const remark = first.filter((one) => !isName(one));
  const start = remark[0]?.column ?? 0;
  const rows =
    remark.length > 0 ? wordRows(fonts, [remark.map((one) => ({ ...one, column: one.column - start }))], room) : [];
  const left = indent + stamp.box.right + COLUMN;
  const beside =
    rows.length === 1 && !isRightToLeft(name) && left + (rows[0]?.stamp.box.right ?? 0) <= room
      ? rows.pop()
      : undefined;
  if (beside) pen.stamp(beside.stamp, left, (stamp.box.top + stamp.box.bottom - beside.height) / 2);
  return [stackLanes([[pen.toStamp(), 0, 4]], []), ...rows];
}

function movedLeft(row: TypedRow, shift: number): TypedRow {
  const pen = new Pen();
  pen.stamp(row.stamp, -shift, 0);
  const anchors = row.anchors.map((one) => ({ ...one, left: one.left - shift, right: one.right - shift }));
  return { ...row, stamp: pen.toStamp(), anchors };
}

/** The notes of each row. A note stands at the last anchor of its line that does not start after it. */
function notesByRow(rows: readonly TypedRow[], { played }: TypedEntry): NotePosition[][] {
  const anchors = rows.flatMap((row, index) => row.anchors.map((anchor) => ({ ...anchor, index, height: row.height })));
  const notes = rows.map((): NotePosition[] => []);
  for (const { bar, share } of played) {
    for (const { place, ...position } of share.notes) {
      const isOnLine = (anchor: Anchor): boolean => anchor.place.line === place.line;
      const found = anchors.findLast((one) => isOnLine(one) && one.place.from <= place.from) ?? anchors.find(isOnLine);
      if (!found) continue;
      const { pitch, index, height } = found;
      const left = Math.min(found.left + (pitch ?? 0) * Math.max(0, place.from - found.place.from), found.right);
      const bounds = box(left, 1, pitch ? left + pitch : found.right, height - 1);
      notes[index]?.push({ ...position, bar: bar - (played[0]?.bar ?? 0), box: bounds });
    }
  }
  return notes;
}

function blockOf(paper: Paper, { stamp, height, size }: TypedRow, notes: readonly NotePosition[]): TypedBlock {
  const fitting = Math.min(size, paper.room / Math.max(paper.room, stamp.box.right - 4));
  const scale = Math.min(paper.scale * fitting, paper.maxHeight / height);
  const [firstBar, lastBar] = [notes[0]?.bar ?? 0, notes.at(-1)?.bar ?? -1];
  const draw = (): Drawing => {
    const pen = new Pen();
    pen.stamp(stamp, 0, 0);
    return {
      operations: pen.toOperations(scale, paper.margin, 0),
      notes: notes.map((one) => ({ ...one, bar: one.bar - firstBar, box: moveBox(one.box, paper.margin, 0, scale) })),
    };
  };
  const block = { width: paper.width, height: height * scale, draw: whileRecent(draw) };
  return { block, firstBar, barCount: lastBar + 1 - firstBar, cramped: size < CRAMPED };
}

/** Sets typed lines in a column of one width. */
export class TypedBlocks {
  private readonly rows = new Memo<readonly TypedRow[]>();
  private readonly tables = new Memo<readonly Placed[][]>();
  private readonly blocks = new Memo<readonly TypedBlock[]>();

  constructor(
    private readonly fonts: ScoreFonts,
    private readonly paper: Paper,
  ) {}

  /** How much of its indent an entry must give up, so as not to wrap. */
  indentLostBy(entry: TypedEntry): number {
    const rows = this.rowsOf(entry);
    return rows.length === 1 ? (rows[0]?.indent?.lost ?? 0) : 0;
  }

  /** The entry gives up at least `indentLost` of its indent, if it has so much. */
  of(entry: TypedEntry, indentLost: number): readonly TypedBlock[] {
    const { played } = entry;
    const typed = this.rowsOf(entry);
    const { indent } = typed[0] ?? {};
    const shift = indent ? Math.max(0, Math.min(indentLost, indent.typed) - indent.lost) : 0;
    const inputs = played.flatMap(({ bar, share }) => [bar - (played[0]?.bar ?? 0), share]);
    return this.blocks.get(typed, [shift, ...inputs], () => {
      const rows = typed.map((row, index) => (index === 0 && shift > 0 ? movedLeft(row, shift) : row));
      const notes = notesByRow(rows, entry);
      return rows.map((row, index) => blockOf(this.paper, row, notes[index] ?? []));
    });
  }

  private rowsOf(entry: TypedEntry): readonly TypedRow[] {
    const {
      fonts,
      paper: { room },
    } = this;
    const { style, lines, table } = entry;
    const [first = []] = lines;
    if (!table) return this.rows.get(lines[0] ?? entry, [style, ...lines], () => rowsOf(fonts, entry, room));
    const placed = this.tables.get(table[0] ?? entry, table, () => placeChords(fonts, table, room));
    return this.rows.get(first, [placed], () => chordRows(fonts, placed[table.indexOf(first)] ?? [], room));
  }
}
