// A note in the words that a screen reader says: "bar 3, beat 2, F sharp 4, quarter".
import type { Chord } from "../../music/chords/chord.ts";
import { add, compare, equal, fraction, multiply, tupletFactor, type Fraction } from "../../music/fraction.ts";
import { DRUM_NAMES, type DrumName } from "../../music/instruments/drums.ts";
import { NOTE_LETTERS, type Spelling } from "../../music/pitch/pitch.ts";
import type { Head, Note, Score } from "../model.ts";
import { barNumber, beatName, type LocatedNote } from "./locate.ts";

const VALUES = ["double whole", "whole", "half", "quarter", "eighth", "sixteenth", "32nd", "64th", "128th"];
const DOTS = ["", "dotted ", "double dotted ", "triple dotted "];
const TIMES = ["", "", "double ", "triple "];
const TUPLETS: Record<number, string> = { 1: "", 3: "triplet ", 5: "quintuplet ", 7: "septuplet ", 9: "nonuplet " };
const DRUM_WORDS: Partial<Record<DrumName, string>> = {
  hihat: "hi-hat",
  pedalhat: "pedal hi-hat",
  openhat: "open hi-hat",
  tom1: "high tom",
  tom2: "middle tom",
  tom3: "low tom",
};
const DRUMS = new Map<number, string>(
  Object.entries(DRUM_NAMES).map(([name, midi]) => [midi, DRUM_WORDS[name as DrumName] ?? name]),
);
const SIGNS: Record<string, string> = { "#": "sharp", "♯": "sharp", b: "flat", "♭": "flat" };

/** `dotted quarter`, `triplet eighth`; or as a share of a whole note, where no one value has that length. */
export function spokenLength(length: Fraction): string {
  const count = tupletFactor(length);
  const written = multiply(length, fraction(count, 2 ** Math.floor(Math.log2(count))));
  for (const [dots, dotted] of DOTS.entries()) {
    const value = VALUES.find((_, index) => equal(written, fraction(2 * (2 ** (dots + 1) - 1), 2 ** (index + dots))));
    if (value) return `${TUPLETS[count] ?? `${count}-tuplet `}${dotted}${value}`;
  }
  return length.d === 1 ? `${length.n} whole notes` : `${length.n}/${length.d} of a whole note`;
}

const spokenSpelling = ({ step, alter }: Spelling): string =>
  NOTE_LETTERS.charAt(step) + (alter === 0 ? "" : ` ${TIMES[Math.abs(alter)] ?? ""}${alter > 0 ? "sharp" : "flat"}`);

function spokenChord({ tones: [root], quality, bass }: Chord): string {
  if (!root) return "no chord";
  const words = quality
    .replace(/^(?:min|mi(?!n)|m(?!a)|m(?=add)|-)/, "minor ")
    .replace(/maj|Maj|M|Δ/g, " major ")
    .replace(/dim|°/g, " diminished ")
    .replace(/aug|^\+/g, " augmented ")
    .replace(/ø/g, " half diminished ")
    .replace(/[#♯b♭](?=\d)/g, (sign) => ` ${SIGNS[sign]} `)
    .replace(/sus|add/g, " $& ")
    .replace(/[(),]/g, " ");
  return `${spokenSpelling(root)} ${words} ${bass ? `over ${spokenSpelling(bass)}` : ""} chord`.replace(/ +/g, " ");
}

function spokenSound({ kind, chord, heads }: Note, drums: boolean): string {
  if (chord) return spokenChord(chord);
  if (kind !== "note") return kind === "silence" ? "silence" : "rest";
  const name = ({ pitch, midi, dead }: Head): string =>
    drums ? (DRUMS.get(midi) ?? `drum ${midi}`) : dead ? "muted string" : `${spokenSpelling(pitch)} ${pitch.octave}`;
  return heads.map(name).join(" and ");
}

/** A note's length, with what runs on into later bars. */
function fullLength({ bars }: Score, { bar, staff, voice, note }: LocatedNote): Fraction {
  let { length } = note;
  for (let last = note; bars[bar]?.staves[staff]?.voices[voice]?.at(-1) === last;) {
    const next = bars[++bar]?.staves[staff]?.voices[voice]?.[0];
    if (!next?.continued) break;
    length = add(length, next.length);
    last = next;
  }
  return length;
}

/** A note in words. Its staff and voice are named only if they differ from those of the note heard `before`. */
export function spokenNote(score: Score, at: LocatedNote, before: Pick<LocatedNote, "staff" | "voice"> = at): string {
  const { note } = at;
  const bar = score.bars[at.bar];
  const staff = bar?.staves[at.staff];
  if (!bar || !staff) return "";
  const symbol = note.chord ? undefined : staff.symbols.find(({ place }) => place === at.place);
  const start = symbol?.start ?? note.start;
  const clef = staff.changes.findLast((change) => compare(change.start, start) <= 0)?.setting.clef;
  const moved = before.staff !== at.staff;
  return [
    moved && (score.staves[at.staff]?.name || `staff ${at.staff + 1}`),
    (moved || before.voice !== at.voice) && staff.voices.length > 1 && `voice ${at.voice + 1}`,
    `bar ${barNumber(score, at.bar)}`,
    `beat ${beatName(bar, start)}`,
    ...(symbol
      ? [spokenChord(symbol.chord)]
      : [
          spokenSound(note, (clef ?? staff.setting.clef) === "percussion"),
          note.grace ? "grace note" : spokenLength(fullLength(score, at)),
          note.heads.some(({ tie }) => tie) && fullLength(score, at) === note.length && "tied",
          note.lyrics?.find((syllable) => syllable?.place === at.place)?.text,
        ]),
  ]
    .filter(Boolean)
    .join(", ");
}
