// Draws "P.M." and "let ring", each with a dashed line over the notes that it holds for.
import type { Place } from "../../syntax/index.ts";
import { groupBy } from "../../util/lists.ts";
import { moveBox } from "../ink/box.ts";
import type { Stamp } from "../ink/pen.ts";
import type { Box } from "../pages.ts";
import { placeOf } from "../staff/printed-note.ts";
import { HELD_HEIGHT, HELD_WORDS, isPlayedAnywhere, techniqueWords, type HeldMark } from "../staff/technique-words.ts";
import type { NoteAnchor } from "../system/span-segments.ts";
import { columnX, type Interval, type StaffContext } from "./staff-context.ts";

const HEAD_WIDTH = 12;

/** The first and last note of each run. A rest ends one, and so does a note that is struck without the mark. */
function runsOf({ row }: StaffContext, mark: HeldMark): [NoteAnchor, NoteAnchor][] {
  const runs: [NoteAnchor, NoteAnchor][] = [];
  const anchors = row.bars.flatMap(({ voices }, bar) => voices.flat().map((printed) => ({ bar, printed })));
  for (const voice of groupBy(anchors, ({ printed }) => printed.voice).values()) {
    let open: [NoteAnchor, NoteAnchor] | undefined;
    for (const anchor of voice) {
      const { note } = anchor.printed.written;
      if (!isPlayedAnywhere(note, mark) && !(open && note.continued)) open = undefined;
      else if (open) open[1] = anchor;
      else runs.push((open = [anchor, anchor]));
    }
  }
  return runs;
}

interface HeldSign {
  /** Absent where they would run into those before, so that the line alone says it. */
  readonly words: Stamp | undefined;
  readonly x: number;
  readonly y: number;
  readonly line: Interval | undefined;
  readonly place: Place;
}

function heldSigns(context: StaffContext): HeldSign[] {
  const { fonts, row, end } = context;
  return row.held.marks.flatMap((mark, level) => {
    const [words, y] = [techniqueWords(fonts, HELD_WORDS[mark]), row.held.y - level * HELD_HEIGHT];
    const runs = runsOf(context, mark).sort(([a], [b]) => columnX(context, a) - columnX(context, b));
    let taken = -Infinity;
    return runs.map(([first, last]): HeldSign => {
      const [x, right] = [Math.min(columnX(context, first), end - words.width), columnX(context, last) + HEAD_WIDTH];
      const isNamed = x > taken + 2;
      if (isNamed) taken = x + words.width;
      const line: Interval | undefined = right - taken < 8 ? undefined : [Math.max(x, taken + 3), right];
      if (line) taken = right;
      return { words: isNamed ? words : undefined, x, y, line, place: placeOf(first.printed) };
    });
  });
}

/** Where the words stand, for bar lines to leave room. */
export const heldWordBoxes = (context: StaffContext): Box[] =>
  heldSigns(context).flatMap(({ words, x, y }) => (words ? moveBox(words.box, x, y) : []));

export function drawHeldTechniques(context: StaffContext): void {
  const { pen } = context;
  for (const { words, x, y, line, place } of heldSigns(context)) {
    pen.y = y;
    if (words) pen.stamp(words, x, 0, place);
    if (!line) continue;
    const [left, right] = line;
    pen.line("technique-line", left, -4, right, -4, 1, place, [4, 3]);
    pen.line("technique-line", right, -8, right, 0, 1, place);
  }
}
