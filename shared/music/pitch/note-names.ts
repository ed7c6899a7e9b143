// Reads and writes note names in English, German and Latin.
import type { NoteNaming } from "../chords/chord.ts";
import { accidentalText, alterOf, NOTE_LETTERS, spellingName, type Spelling } from "./pitch.ts";

const SYLLABLES = ["Do", "Re", "Mi", "Fa", "Sol", "La", "Si"];
const LATIN_NAME =
  /^(D[oOóÓò]|R[eEéÉè]|M[iI]|F[aAáÁà]|S(?:ol|OL)|L[aAáÁà]|S[iIíì]|(?:do|re|mi|fa|sol|la|si)(?=[#b]?(?:[m679-]|$)))(##?|bb?)?/;

export interface NoteName {
  readonly text: string;
  readonly note: Spelling;
}

function english(text: string): NoteName[] {
  const found = /^([A-G])(##?|bb?)?/i.exec(text);
  if (!found) return [];
  const { 1: letter = "", 2: signs = "" } = found;
  const step = NOTE_LETTERS.indexOf(letter.toUpperCase());
  // An upper-case B is never a flat sign.
  const typed = /B/.test(signs) ? "" : signs;
  return [{ text: letter + typed, note: { step, alter: alterOf(typed) } }];
}

function german(text: string): NoteName[] {
  const plain = english(text.replace(/^h/i, "B")).map(({ text: { length }, note }) => {
    const typed = text.slice(0, length);
    return { text: typed, note: /^b$/i.test(typed) ? { step: 6, alter: -1 } : note };
  });
  const suffixed = /^(?:[A-H]is|[CDFGH]es|[AE]s)/i.exec(text)?.[0];
  const step = plain[0]?.note.step;
  if (suffixed === undefined || step === undefined || !suffixed.endsWith("s")) return plain;
  // "Asus" and "Esus" start like the flats "As" and "Es", so both readings are offered.
  return [{ text: suffixed, note: { step, alter: suffixed.endsWith("is") ? 1 : -1 } }, ...plain];
}

function latin(text: string): NoteName[] {
  const [name, syllable = "", signs = ""] = LATIN_NAME.exec(text) ?? [];
  if (name === undefined) return [];
  const bare = syllable.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const step = SYLLABLES.findIndex((one) => one.toLowerCase() === bare);
  return [{ text: name, note: { step, alter: alterOf(signs) } }];
}

/** The note names that `text` could start with, longest first. Letters may be in lower case, and syllables unless a word goes on. */
export const noteNamesAt = (text: string, naming: NoteNaming): NoteName[] => ({ english, german, latin })[naming](text);

function germanName(note: Spelling, suffixes: boolean): string {
  if (note.step === 6 && note.alter === -1) return "B";
  const letter = note.step === 6 ? "H" : NOTE_LETTERS.charAt(note.step);
  if (!suffixes) return letter + accidentalText(note.alter);
  return (letter + (note.alter < 0 ? "es".repeat(-note.alter) : "is".repeat(note.alter))).replace(/^([AE])e/, "$1");
}

/** Names a note in the letter case of `like`. `suffixes` picks the German `Fis` over `F#`. */
export function nameNote(note: Spelling, naming: NoteNaming, like: string, suffixes: boolean): string {
  if (naming === "latin") {
    const syllable = SYLLABLES[note.step] ?? "";
    return (/^.\p{Lu}/u.test(like) ? syllable.toUpperCase() : syllable) + accidentalText(note.alter);
  }
  const name = naming === "german" ? germanName(note, suffixes) : spellingName(note);
  return /^[a-h]/.test(like) ? name.toLowerCase() : name;
}
