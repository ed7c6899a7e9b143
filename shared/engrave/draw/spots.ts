import { box, moved, union } from "../ink/box.ts";
import { headBox, type Figure } from "../measure/figure.ts";
import type { Box, NoteSpot } from "../pages.ts";
import type { Easel } from "./easel.ts";

function headsBox(figure: Figure, x: number, y: number): Box | undefined {
  let all: Box | undefined;
  for (const head of figure.heads) all = all ? union(all, headBox(figure, head)) : headBox(figure, head);
  return all && moved(all, x, y);
}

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
    for (const voice of joined ? [] : voices) {
      for (const figure of voice) {
        if (!figure.written.first) continue;
        const x = xs[index]?.[figure.column] ?? 0;
        const bounds =
          (notes && headsBox(figure, x, notes.y)) ??
          box(x + figure.x, top, x + figure.x + (figure.width || 12), bottom);
        spots.push({ note: figure.written.note, bar, staff, voice: figure.voice, box: bounds });
      }
    }
    bar += joined?.length ?? 1;
  });
  return spots;
}
