import { toNumber, WHOLE_NOTE } from "../../music/fraction.ts";
import { typedNoteOf } from "../../score/index.ts";
import { box, moveBox, unionBox } from "../ink/box.ts";
import { playedNoteOf } from "../notation/rhythm-slashes.ts";
import type { Box, NotePosition } from "../pages.ts";
import { headBox, type PrintedNote } from "../staff/printed-note.ts";
import type { StaffContext } from "./staff-context.ts";

function headsBox(printed: PrintedNote, x: number, y: number): Box | undefined {
  let all: Box | undefined;
  for (const head of printed.heads) all = all ? unionBox(all, headBox(printed, head)) : headBox(printed, head);
  return all && moveBox(all, x, y);
}

/** Where each note of a staff stands on its line. A note printed as several values stands at its first. */
export function notePositions({ row, plan, noteXs, spacing }: StaffContext): NotePosition[] {
  const positions: NotePosition[] = [];
  const { staff, notes, top, bottom } = row;
  let bar = 0;
  row.bars.forEach(({ voices, source }, index) => {
    const joined = plan.bars[index]?.bar.joined;
    if (joined) {
      const { start = 0, end = 0 } = spacing.bars[index] ?? {};
      const share = (end - start) / joined.length;
      joined.forEach(({ staves }, at) => {
        const note = staves[staff]?.voices[0]?.[0];
        const bounds = box(start + at * share, top, start + (at + 1) * share, bottom);
        if (note) positions.push({ note, bar: bar + at, staff, voice: 0, box: bounds });
      });
    }
    const isSign = voices[0]?.[0]?.written.isRepeatSign;
    if (isSign) {
      // The notes that a bar-repeat sign stands for share its bar, each at its time.
      const { start = 0, end = 0 } = spacing.bars[index] ?? {};
      const width = (end - start) / toNumber(voices[0]?.[0]?.written.length ?? WHOLE_NOTE);
      source.voices.forEach((own, voice) => {
        for (const note of own) {
          const left = start + width * toNumber(note.start);
          positions.push({ note, bar, staff, voice, box: box(left, top, Math.min(end, left + 12), bottom) });
        }
      });
    }
    for (const voice of joined || isSign ? [] : voices) {
      for (const printed of voice) {
        const guest = source.guests?.[printed.voice - source.voices.length];
        if (!printed.written.first || printed.offset !== -(guest?.from ?? 0)) continue;
        const x = noteXs[index]?.[printed.column] ?? 0;
        const bounds =
          (notes && headsBox(printed, x, notes.y)) ??
          box(x + printed.x, top, x + printed.x + (printed.width || 12), bottom);
        positions.push({
          note: printed.written.note,
          bar,
          staff: staff + (guest?.from ?? 0),
          voice: guest?.voice ?? printed.voice,
          box: bounds,
        });
      }
    }
    bar += joined?.length ?? 1;
  });
  return positions.map((position) => {
    const note = playedNoteOf(position.note);
    return { ...position, note, ...typedNoteOf(note) };
  });
}
