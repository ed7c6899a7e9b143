// Files tell of a capo in words, over music that sounds that much above its print.
import { midiNumber } from "../../../music/pitch/pitch.ts";
import type { NeutralPart } from "../form.ts";

const CAPO = /^capo:? (\d|1\d|2[0-4])$/i;

/** Turns the words "Capo 2" in a part's first bar into the capo of its staves, if its notes bear them out. */
export function takeCapo(part: NeutralPart): void {
  const fretOf = (sign: NeutralPart["signs"][number]): number =>
    sign.type === "words" && sign.bar === 0 ? Number(CAPO.exec(sign.text)?.[1] ?? 0) : 0;
  const capo = part.signs.map(fretOf).find(Boolean);
  if (!capo || part.staves.some((staff) => staff.capo)) return;
  // A guitar may sound an octave under its print as well.
  const heads = part.notes.flatMap((note) => note.heads);
  if (heads.some(({ midi, pitch }) => ![capo, capo - 12].includes(midi - midiNumber(pitch)))) return;
  part.signs = part.signs.filter((sign) => fretOf(sign) !== capo);
  for (const staff of part.staves) {
    staff.capo = capo;
    staff.tuning &&= staff.tuning.map((open) => open - capo);
  }
}
