// Writes notes, chords and keys anew, in the way that they were typed.
import type { Chord } from "../../music/chords/chord.ts";
import { movedMarks } from "../../music/marked-note.ts";
import { isOneOf, ORNAMENT_ACCIDENTALS, type Mark } from "../../music/marks.ts";
import { signatureAlter, tonicOf, transposeKey, type Key } from "../../music/pitch/key.ts";
import { nameNote, noteNamesAt } from "../../music/pitch/note-names.ts";
import { accidentalText, NOTE_LETTERS, pitchClass, type Interval, type Pitch } from "../../music/pitch/pitch.ts";
import { cleanLine } from "../../syntax/index.ts";
import type { TextEdit } from "../edits.ts";
import type { TypedKey } from "./typed-keys.ts";

export interface SpellingStyle {
  /** The key that bare letters follow, if they follow one. */
  readonly key: Key | undefined;
  /** The octave that a note has if none is typed, where that is fixed. */
  readonly octave: number | undefined;
  /** An octave that is not needed is left out, though one was typed. */
  readonly terse: boolean;
  /** Nothing is left for the options to decide. */
  readonly inFull: boolean;
}

const HEAD = /![/\w]+|([A-Ga-gАВСЕ])(##|bb|[#bn♯♭♮]{1,2})?(\d)?/g;

/** A typed note or stack with other pitches. Its length, marks and letter case stay. */
export function respellNotes(typed: string, pitches: readonly Pitch[], style: SpellingStyle): string {
  let index = 0;
  return typed.replace(HEAD, (whole, letter?: string, sign?: string, octave?: string) => {
    const pitch = letter === undefined ? undefined : pitches[index++];
    if (!pitch || letter === undefined) return whole;
    const name = NOTE_LETTERS.charAt(pitch.step);
    const implied = style.key ? signatureAlter(style.key, pitch.step) : 0;
    const natural = style.key && (implied !== 0 || style.inFull) ? "n" : "";
    const isImplied = pitch.alter === implied && sign === undefined && !style.inFull;
    const isUsual = index > 1 || pitch.octave === (style.octave ?? pitch.octave);
    const isSpare = style.terse && index === 1 && pitch.octave === style.octave && Number(octave) !== pitch.octave;
    const hasOctave = style.inFull || (octave === undefined ? !isUsual : !isSpare);
    return (
      (/[a-g]/.test(letter) ? name.toLowerCase() : name) +
      (isImplied ? "" : accidentalText(pitch.alter) || natural) +
      (hasOctave ? pitch.octave : "")
    );
  });
}

/** A typed note that has moved from one pitch to another, with the accidentals of its ornament moved too. */
export function respellOrnament(typed: string, from: Pitch | undefined, to: Pitch | undefined): string {
  if (!from || !to) return typed;
  const mordent: Mark[] = /!mordent\b/i.test(typed) ? ["mordent"] : [];
  return typed.replace(/!(\w+)/g, (whole, name: string) => {
    const mark = name.toLowerCase();
    if (!isOneOf(ORNAMENT_ACCIDENTALS, mark)) return whole;
    const moved = movedMarks([...mordent, mark], from, to)[mordent.length];
    return moved ? `!${moved}` : "";
  });
}

/** A typed chord with another name. Its length, marks and quotes stay. */
export function renameChord(typed: string, old: Chord, name: string): string {
  const clean = cleanLine(typed, 0);
  const at = clean.music.indexOf(old.name);
  if (at < 0) return typed;
  const { from, to } = clean.place(at, at + old.name.length);
  return typed.slice(0, from) + name + typed.slice(to);
}

/** Moves the tonic of a key that is typed on the line `raw`. */
export function respellKey(raw: string, { option, key, line, place }: TypedKey, by: Interval): TextEdit | undefined {
  const typed = raw.slice(0, place.to);
  const after = (name: RegExp): RegExpExecArray | null => name.exec(raw.slice(place.from, place.to));
  const start =
    option === "transpose"
      ? after(/\btranspose *[=:]/i)
      : (after(/\bkey *[=:]/i) ?? after(/\bkey\b/i) ?? after(/^[^{:=]*[:=]/));
  const offset = place.from + (start ? start.index + start[0].length : 0);
  const tonic = tonicOf(transposeKey(key, by));
  for (const { index } of typed.slice(offset).matchAll(/(?<![\p{L}\d])\p{L}/gu)) {
    const from = offset + index;
    const rest = typed
      .slice(from, from + 8)
      .replaceAll("♯", "#")
      .replaceAll("♭", "b");
    for (const naming of ["latin", "english", "german"] as const) {
      const old = noteNamesAt(rest, naming).find(({ note }) => pitchClass(note) === pitchClass(tonicOf(key)));
      if (!old) continue;
      // An option's B is always the English one.
      const text = nameNote(tonic, naming === "latin" ? naming : "english", old.text, false);
      return { line, from, to: from + old.text.length, text };
    }
  }
  return undefined;
}
