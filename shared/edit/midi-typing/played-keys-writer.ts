// Writes keys that were played as text.
import { DRUM_NAMES } from "../../music/instruments/drums.ts";
import type { Fraction } from "../../music/fraction.ts";
import { signatureAlter, spellInKey } from "../../music/pitch/key.ts";
import { accidentalText, NOTE_LETTERS, staffStep } from "../../music/pitch/pitch.ts";
import { lineNumber, ScoreReader, usualOctave, type Reading, type StaffState } from "../../score/index.ts";
import { isSound } from "../../syntax/index.ts";
import { applyEdits, splitLines, type TextEdit, type TextRange } from "../edits.ts";
import { namePlayedChord } from "./played-chord.ts";
import { typedMusic, type TypedItem } from "../typed-music.ts";

export type WrittenKeys = { readonly edit: TextEdit } | { readonly message: string };

export const NO_PLACE = {
  message: "To type with the keyboard, put the cursor on a line of notes or chords, or an empty one",
};

const lengthText = ({ n, d }: Fraction): string =>
  n === 1 ? `${d}` : n === 3 && d % 2 === 0 ? `${d / 2}.` : n === 7 && d % 4 === 0 ? `${d / 4}..` : `${n}/${d}`;

/** The names of keys, lowest first, with no sign or octave that the staff's options already give. */
function headsText(keys: readonly number[], state: StaffState): string[] {
  const { options, typedKey, printInterval, soundsAbove, drums } = state;
  const pitches = keys.map((key) => spellInKey(key - soundsAbove - printInterval.semitones, typedKey));
  return pitches.map((pitch, index) => {
    const drum = drums && Object.entries(DRUM_NAMES).find(([, midi]) => midi === keys[index]);
    if (drum) return drum[0];
    const implied = options.follow_key ? signatureAlter(typedKey, pitch.step) : 0;
    const below = pitches[index - 1];
    const gap = below && staffStep(pitch) - staffStep(below);
    const isUsual =
      gap === undefined ? options.octave !== "nearest" && pitch.octave === usualOctave(state) : gap > 0 && gap < 7;
    const sign = pitch.alter === implied ? "" : accidentalText(pitch.alter) || "n";
    return NOTE_LETTERS.charAt(pitch.step) + sign + (isUsual ? "" : pitch.octave);
  });
}

/** Whether keys are meant as a chord's name: on a chord line, or three or more on an empty line after one. */
function wantsChord({ lines }: Reading, line: number, keys: readonly number[]): boolean {
  const last = lines.slice(0, line).findLast(({ kind }) => kind === "chords" || kind === "notes");
  return last?.kind === "chords" && (last === lines[line - 1] || keys.length > 2);
}

/** Gives the edit that puts a word in place of the selection, or after the word at the cursor. */
function wordInserter(text: string, { start, end }: TextRange): (word: string) => TextEdit {
  const old = splitLines(text)[end.line - 1] ?? "";
  const isSelected = start.line === end.line && start.column < end.column;
  const inWord = !isSelected && /[^\s|(]/.test(old.charAt(end.column - 1));
  const to = end.column + (inWord ? old.slice(end.column).search(/[\s|)]|:\||$/) : 0);
  const from = isSelected ? start.column : to;
  const [before, after] = [/[^\s(]/.test(old.charAt(from - 1)), /[^\s)]/.test(old.charAt(to))];
  return (word) => ({ line: end.line, from, to, text: (before ? " " : "") + word + (after ? " " : "") });
}

/** Only the reader knows which staff and options hold at the cursor, so each word is tried in a copy of the song. */
export class PlayedKeysWriter {
  readonly #reader = new ScoreReader();

  /** `played` are the MIDI numbers that are to sound. */
  write(text: string, reading: Reading, selection: TextRange, played: readonly number[]): WrittenKeys {
    const { line } = selection.end;
    if (!["blank", "notes", "chords", "section"].includes(reading.lines[line - 1]?.kind ?? "blank")) return NO_PLACE;
    const keys = played.toSorted((a, b) => a - b);
    const insert = wordInserter(text, selection);
    const isChord = wantsChord(reading, line, keys);
    const tried = this.#try(text, reading, insert(isChord ? "N.C." : "4{C}"));
    const here = tried.at(-1);
    if (!here) return NO_PLACE;
    const { state, setup } = here;
    if (isChord || state.options.letters === "chords") {
      const shift = state.soundsAbove + state.chordInterval.semitones;
      // The trial word may have changed a key that is found from the chords.
      const key =
        state.options.key === "auto" ? (reading.plannedStaves[0]?.setup.autoKey ?? state.typedKey) : state.typedKey;
      const typedKeys = keys.map((one) => one - shift);
      const name = namePlayedChord(typedKeys, key, setup);
      return name ? { edit: insert(name) } : { message: "Those keys make no chord that has a name" };
    }
    const before = tried
      .slice(0, -1)
      .findLast(({ item, setup: own }) => own === setup && isSound(item) && !item.chord && !item.marking?.grace)?.item;
    const length =
      !before || !isSound(before) || before.doublings !== 0 ? "4" : before.length ? lengthText(before.length) : "";
    const heads = headsText(keys, state).join(",");
    if (heads.includes("-")) return { message: "That key is too low to be written" };
    // Alone, `4G7` would be a chord.
    const isPlain = keys.length === 1 && this.#try(text, reading, insert(length + heads)).at(-1)?.item.type === "notes";
    return { edit: insert(length + (isPlain ? heads : `{${heads}}`)) };
  }

  /** The music as far as the word that an edit adds, or none if that word is not music. */
  #try(text: string, { defaults }: Reading, edit: TextEdit): TypedItem[] {
    const reading = this.#reader.read(applyEdits(text, [edit]), [], defaults);
    const from = edit.from + edit.text.search(/\S/);
    const typed = typedMusic(reading);
    const index = typed.findIndex(
      ({ item: { place } }) => place.from === from && lineNumber(reading.score, place.line) === edit.line,
    );
    return typed.slice(0, index + 1);
  }
}
