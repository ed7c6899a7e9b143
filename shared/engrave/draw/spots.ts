import { box, moved, union } from "../ink/box.ts";
import { headBox } from "../measure/figure.ts";
import type { Box, NoteSpot } from "../pages.ts";
import type { Easel } from "./easel.ts";

/** Where each note of a staff stands on its line. A note printed as several values has a spot at its first. */
export function spotsOf({ row, plan, figures: xs, spacing }: Easel): NoteSpot[] {
  const spots: NoteSpot[] = [];
  const { staff, notes, top, bottom } = row;
  let bar = 0;
  row.bars.forEach(({ voices }, index) => {
    const joined = plan.bars[index]?.bar.joined;
    if (joined) {
      const { start = 0, end = 0 } = spacing.bars[index] ?? {};
      const share = (end - start) / joined.length;
      joined.forEach(({ staves }, at) => {
        const note = staves[staff]?.voices[0]?.[0];
        if (note)
          spots.push({
            note,
            bar: bar + at,
            staff,
            voice: 0,
            box: box(start + at * share, top, start + (at + 1) * share, bottom),
          });
      });
    }
    for (const figure of joined ? [] : voices.flat()) {
      if (!figure.written.first) continue;
      const x = xs[index]?.[figure.column] ?? 0;
      const heads: Box[] = notes ? figure.heads.map((head) => moved(headBox(figure, head), x, notes.y)) : [];
      const bounds =
        heads.length > 0 ? heads.reduce(union) : box(x + figure.x, top, x + figure.x + (figure.width || 12), bottom);
      spots.push({ note: figure.written.note, bar, staff, voice: figure.voice, box: bounds });
    }
    bar += joined?.length ?? 1;
  });
  return spots;
}
