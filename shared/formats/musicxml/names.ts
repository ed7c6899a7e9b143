// What MusicXML calls the things that the language has. Reading and writing share these tables.
import type { Clef } from "../../music/clef.ts";
import type { Span } from "../../music/marks.ts";

/** The `<type>` of each note value: 4 is a quarter, 0.5 a breve. */
export const NOTE_TYPES: ReadonlyMap<number, string> = new Map(
  "maxima long breve whole half quarter eighth 16th 32nd 64th 128th 256th 512th 1024th"
    .split(" ")
    .map((type, halvings) => [2 ** halvings / 8, type]),
);

/** `octave` is the `<clef-octave-change>`. */
export const CLEF_SIGNS: Readonly<Record<Clef, { sign: string; line?: number; octave?: number }>> = {
  treble: { sign: "G", line: 2 },
  bass: { sign: "F", line: 4 },
  alto: { sign: "C", line: 3 },
  tenor: { sign: "C", line: 4 },
  treble8: { sign: "G", line: 2, octave: -1 },
  bass8: { sign: "F", line: 4, octave: -1 },
  tab: { sign: "TAB", line: 5 },
  percussion: { sign: "percussion" },
};

/** A span that is a direction of its staff. */
export type LineSpan = Exclude<Span, "slur">;

/** Each line's element and the `type` that starts it. An octave line's says where its notes are printed: down, under 8va. */
export const LINE_ELEMENTS: Readonly<Record<LineSpan, readonly [element: string, start: string]>> = {
  cresc: ["wedge", "crescendo"],
  dim: ["wedge", "diminuendo"],
  pedal: ["pedal", "start"],
  "8va": ["octave-shift", "down"],
  "8vb": ["octave-shift", "up"],
};

/** Each `<kind>` of chord, with a quality that the language reads as it and the degrees that MusicXML gives it. */
export const CHORD_KINDS: readonly (readonly [kind: string, quality: string, degrees: string])[] = [
  ["major", "", "1 3 5"],
  ["minor", "m", "1 b3 5"],
  ["augmented", "aug", "1 3 #5"],
  ["diminished", "dim", "1 b3 b5"],
  ["dominant", "7", "1 3 5 b7"],
  ["major-seventh", "maj7", "1 3 5 7"],
  ["minor-seventh", "m7", "1 b3 5 b7"],
  ["diminished-seventh", "dim7", "1 b3 b5 bb7"],
  ["augmented-seventh", "aug7", "1 3 #5 b7"],
  ["half-diminished", "m7b5", "1 b3 b5 b7"],
  ["major-minor", "m(maj7)", "1 b3 5 7"],
  ["major-sixth", "6", "1 3 5 6"],
  ["minor-sixth", "m6", "1 b3 5 6"],
  ["dominant-ninth", "9", "1 3 5 b7 9"],
  ["major-ninth", "maj9", "1 3 5 7 9"],
  ["minor-ninth", "m9", "1 b3 5 b7 9"],
  ["dominant-11th", "11", "1 3 5 b7 9 11"],
  ["major-11th", "maj11", "1 3 5 7 9 11"],
  ["minor-11th", "m11", "1 b3 5 b7 9 11"],
  ["dominant-13th", "13", "1 3 5 b7 9 11 13"],
  ["major-13th", "maj13", "1 3 5 7 9 11 13"],
  ["minor-13th", "m13", "1 b3 5 b7 9 11 13"],
  ["suspended-second", "sus2", "1 2 5"],
  ["suspended-fourth", "sus4", "1 4 5"],
  ["power", "5", "1 5"],
];

/** The `<accidental>` of each alteration. */
export const accidentalName = (alter: number): string | undefined =>
  ["triple-flat", "flat-flat", "flat", "natural", "sharp", "double-sharp", "triple-sharp"][alter + 3];

/** The `<notehead>` of each shape on a percussion staff, whose middle line is B4. */
export const DRUM_HEADS = { normal: "normal", cross: "x", circled: "circle-x", diamond: "diamond" } as const;
