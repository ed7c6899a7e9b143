// Draws "P.M." and "let ring", each with a dashed line over the notes that it holds for.
import { groupBy } from "../../util/lists.ts";
import { placeOf } from "../staff/printed-note.ts";
import { HELD_HEIGHT, HELD_WORDS, isPlayedAnywhere, techniqueWords, type HeldMark } from "../staff/technique-words.ts";
import type { NoteAnchor } from "../system/span-segments.ts";
import { columnX, type StaffContext } from "./staff-context.ts";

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

export function drawHeldTechniques(context: StaffContext): void {
  const { pen, fonts, row, end } = context;
  row.held.marks.forEach((mark, level) => {
    pen.y = row.held.y - level * HELD_HEIGHT;
    const words = techniqueWords(fonts, HELD_WORDS[mark]);
    let taken = -Infinity;
    for (const [first, last] of runsOf(context, mark).sort(([a], [b]) => columnX(context, a) - columnX(context, b))) {
      const [x, right] = [Math.min(columnX(context, first), end - words.width), columnX(context, last) + HEAD_WIDTH];
      const place = placeOf(first.printed);
      // Where the words would run into those before, the line alone says it.
      const isNamed = x > taken + 2;
      if (isNamed) pen.stamp(words, x, 0, place);
      taken = isNamed ? x + words.width : taken;
      if (right - taken < 8) continue;
      pen.line("technique-line", Math.max(x, taken + 3), -4, right, -4, 1, place, [4, 3]);
      pen.line("technique-line", right, -8, right, 0, 1, place);
      taken = right;
    }
  });
}
