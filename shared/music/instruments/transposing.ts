// Instruments that are named for the note that they sound when they read a C: "Trumpet in Bb".
import { instrumentMentioned } from "./instruments.ts";

/** By a word of the instrument's name, and its key: how far it sounds from its print. The first that has both is taken. */
const TRANSPOSITIONS: readonly (readonly [name: RegExp, semitones: Readonly<Record<string, number>>])[] = [
  [/\b(?:baritone|bari) sax/i, { Eb: -21 }],
  [/\b(?:tenor sax|bass clarinet)/i, { Bb: -14, A: -15 }],
  [/\bpiccolo trumpet/i, { Bb: 10, A: 9 }],
  [/\b(?:alto clarinet|sax)/i, { Eb: -9 }],
  [/\b(?:horns?|cor anglais)\b/i, { Bb: -2, A: -3, G: -5, F: -7, E: -8, Eb: -9, D: -10 }],
  [/\b(?:trumpet|cornet|flugelhorn|clarinet|sax)/i, { Bb: -2, A: -3, D: 2, Eb: 3, E: 4, F: 5 }],
  [/\bflute/i, { G: -5 }],
];

const KEY = /(?:\bin |\()([A-G]b?)(?![\p{L}#♯])|^([A-G]b) /u;

/** The `pitch` that a part's name asks for: -2 for `Trumpet in Bb` or `B♭ Clarinet`, and 0 if it names no key. */
export function pitchOfName(name: string): number {
  const plain = name.slice(0, 200).replace(/(?<=\b[A-G])(?:♭|[ -]flat)/g, "b");
  const [, after, before] = KEY.exec(plain) ?? [];
  const key = after ?? before;
  if (!key || !instrumentMentioned(plain)) return 0;
  return TRANSPOSITIONS.find(([word, semitones]) => word.test(plain) && key in semitones)?.[1][key] ?? 0;
}
