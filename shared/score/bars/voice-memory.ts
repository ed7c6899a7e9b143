// What a voice owes its next note: a tie to finish, or a tuplet to complete.
import { add, tupletFactor, type Fraction } from "../../music/fraction.ts";
import { warning, type Place, type Problem } from "../../syntax/index.ts";
import type { Head } from "../model.ts";
import type { Mutable, UnfinishedNote, VoiceMemory } from "./bar-draft.ts";

const isTied = (head: Head): boolean => head.tie === true;

/** Forgets a tie that no note has taken up, with a warning. */
export function dropTie(memory: VoiceMemory, problems: Problem[]): void {
  // Sheets put a ~ after a chord to say "let it ring".
  if (memory.tie && memory.tie.chord === undefined && !memory.tie.optional) {
    const hint = "a tie joins two notes of the same pitch; for different pitches, put them in ( ) to slur them";
    problems.push(warning("loose-tie", memory.tie.place, "this tie has nothing to tie to", hint));
  }
  memory.tie = undefined;
}

/** A tie into the first ending reaches each later one too. */
export function tieIntoEnding(memory: VoiceMemory, passes: readonly number[], place: Place): void {
  if (passes.includes(1)) memory.tiedIntoEnding = memory.tie?.midis;
  else if (memory.tiedIntoEnding) memory.tie = { midis: memory.tiedIntoEnding, each: false, place, optional: true };
}

/** Ties `note` to the one before it if that asked for it, and remembers its own ties. */
export function takeTie(memory: VoiceMemory, note: Mutable<UnfinishedNote>, problems: Problem[]): void {
  const { tie } = memory;
  if (tie) {
    note.heads = note.heads.map((head) => (tie.midis.includes(head.midi) ? { ...head, tiedFrom: true } : head));
    if (note.chord && tie.chord === note.chord.name) note.chordTiedFrom = true;
    const reached = tie.midis.filter((midi) => note.heads.some((head) => head.midi === midi)).length;
    if (reached === 0 || (tie.each && reached < tie.midis.length)) dropTie(memory, problems);
    memory.tie = undefined;
  }
  if (!note.chordTie && !note.heads.some(isTied)) return;
  const midis = note.heads.filter(isTied).map((head) => head.midi);
  memory.tie = { midis, each: midis.length < note.heads.length, chord: note.chord?.name, place: note.place };
}

/** Warns if a tuplet is still incomplete, and says whether it was. */
export function endTuplet(memory: VoiceMemory, problems: Problem[]): boolean {
  const { tuplet } = memory;
  if (!tuplet) return false;
  const count = tupletFactor(tuplet.sum);
  const hint = `notes of this length come in groups of ${count}: add a note or a rest to complete the group`;
  const message = `this ${count === 3 ? "triplet" : "tuplet"} is incomplete`;
  problems.push(warning("incomplete-tuplet", tuplet.place, message, hint));
  memory.tuplet = undefined;
  return true;
}

/** Counts a length towards a tuplet, and says whether it broke one off. */
export function checkTuplet(memory: VoiceMemory, length: Fraction, place: Place, problems: Problem[]): boolean {
  const { tuplet } = memory;
  const sum = tuplet ? add(tuplet.sum, length) : length;
  // Inside a triplet, a plain length may be a dotted note: `8` is a dotted `12`.
  const mayBeDotted = tupletFactor(sum) === 3 && sum.n < sum.d;
  if (tupletFactor(length) === 1 && !mayBeDotted) return endTuplet(memory, problems);
  memory.tuplet = tupletFactor(sum) === 1 || sum.d > 2 ** 23 ? undefined : { sum, place: tuplet?.place ?? place };
  return false;
}
