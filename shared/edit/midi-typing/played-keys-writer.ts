// Writes keys that were played as text.
import { ScoreReader, type Reading } from "../../score/index.ts";
import { isSound, lengthText } from "../../syntax/index.ts";
import type { TextEdit, TextRange } from "../edits.ts";
import { chordText, headsText } from "./key-names.ts";
import { takesMusic, tryWord, wordInserter } from "./word-trial.ts";

export type WrittenKeys = { readonly edit: TextEdit } | { readonly message: string };

export const NO_PLACE = {
  message: "To type with the keyboard, put the cursor on a line of notes or chords, or an empty one",
};

/** Whether keys are meant as a chord's name: on a chord line, or three or more on an empty line after one. */
function wantsChord({ lines }: Reading, line: number, keys: readonly number[]): boolean {
  const last = lines.slice(0, line).findLast(({ kind }) => kind === "chords" || kind === "notes");
  return last?.kind === "chords" && (last === lines[line - 1] || keys.length > 2);
}

/** It keeps a reader, so that trying a word in a long song costs no more than a keystroke. */
export class PlayedKeysWriter {
  readonly #reader = new ScoreReader();

  /** `played` are the MIDI numbers that are to sound. */
  write(text: string, reading: Reading, selection: TextRange, played: readonly number[]): WrittenKeys {
    const { line } = selection.end;
    if (!takesMusic(reading, line)) return NO_PLACE;
    const keys = played.toSorted((a, b) => a - b);
    const insert = wordInserter(text, reading, selection);
    const isChord = wantsChord(reading, line, keys);
    const tried = tryWord(this.#reader, text, reading, insert(isChord ? "N.C." : "4{C}")).typed;
    const here = tried.at(-1);
    if (!here) return NO_PLACE;
    const { state, setup } = here;
    if (isChord || state.options.letters === "chords") {
      const name = chordText(keys, here, reading);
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
    const isPlain =
      keys.length === 1 &&
      tryWord(this.#reader, text, reading, insert(length + heads)).typed.at(-1)?.item.type === "notes";
    return { edit: insert(length + (isPlain ? heads : `{${heads}}`)) };
  }
}
