import { expect, test } from "vitest";
import { Face } from "../../shared/engrave/ink/face.ts";
import { staffLines } from "../../shared/engrave/measure/figure.ts";
import { PlainBars } from "../../shared/engrave/measure/plain.ts";
import { layOutStaffBar } from "../../shared/engrave/measure/staff-bar.ts";
import { reachesOf } from "../../shared/engrave/measure/staff-measure.ts";
import type { Note } from "../../shared/score/model.ts";
import { typecase } from "./pages.ts";
import { Composer } from "./random-score.ts";

const bared = ({ kind, start, length, place, heads }: Note): Note => ({
  kind,
  start,
  length,
  place,
  heads: heads.map(({ pitch, midi }) => ({ pitch, midi })),
});

test.each(["bravura", "petaluma"] as const)("in %s, a plain bar's quick measure is that of its layout", (font) => {
  const face = new Face(typecase, font);
  const plain = new PlainBars();
  const composer = new Composer(font.length);
  let measured = 0;
  for (const timing of composer.score(400).bars) {
    for (const staff of timing.staves) {
      // With and without what makes a bar other than plain, so that the choice is tested too.
      const voices = staff.voices.flatMap((notes) => [notes, notes.filter(({ grace }) => !grace).map(bared)]);
      const bare = { ...staff, changes: [], symbols: [], remarks: [], openSpans: [], tuning: undefined };
      for (const bar of [staff, ...voices.map((notes) => ({ ...bare, voices: [notes] }))]) {
        const lines = staffLines([5, 5, 1, 6][composer.below(4)]!);
        const around = { face, timing, lines, carried: composer.below(128), room: 600 };
        const quick = plain.measure(bar, around);
        if (!quick) continue;
        measured++;
        const layout = layOutStaffBar(bar, around);
        expect(quick).toEqual(reachesOf(layout));
        expect([layout.spanned, layout.items]).toEqual([false, []]);
      }
    }
  }
  expect(measured).toBeGreaterThan(100);
});
