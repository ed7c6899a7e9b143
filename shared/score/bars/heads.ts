// Turns typed note names into heads: octave, key, transposition, string and fret.
import { findHarmonic, marksOfHead } from "../../music/instruments/techniques.ts";
import { findFrets, type Tuning } from "../../music/instruments/tuning.ts";
import { movedMarks } from "../../music/marked-note.ts";
import { isOfOneHead, isStyle, type Mark } from "../../music/marks.ts";
import { C_MAJOR, signatureAlter, spellInKey } from "../../music/pitch/key.ts";
import { midiNumber, modulo, staffStep, transposePitch, type Pitch } from "../../music/pitch/pitch.ts";
import { warning, type Place, type Problem, type TypedHead, type TypedSound } from "../../syntax/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import type { Head } from "../model.ts";
import type { StaffState } from "../structure/staff-state.ts";
import type { Mutable, VoiceMemory } from "./bar-draft.ts";

export const drumHead = (midi: number): Head => ({ pitch: spellInKey(midi, C_MAJOR), midi });

/** A typed pitch as it is printed and heard. One past the ends of MIDI is brought back by octaves. */
export function headOf(
  typed: Pitch,
  { printInterval, soundsAbove }: StaffState,
  place: Place,
  problems: Problem[],
): Mutable<Head> {
  const pitch = transposePitch(typed, printInterval);
  const midi = midiNumber(pitch) + soundsAbove;
  if (midi >= 0 && midi <= 127) return { pitch, midi };
  const octaves = midi < 0 ? Math.ceil(-midi / 12) : -Math.ceil((midi - 127) / 12);
  const message = `this note is too ${midi < 0 ? "low" : "high"} to play`;
  problems.push(warning("out-of-range", place, message, "notes run up to G9, and this one is moved by octaves to fit"));
  return { pitch: { ...pitch, octave: pitch.octave + octaves }, midi: midi + 12 * octaves };
}

/** A note's marks as they are printed: the accidentals of its ornament move with it. */
export function printedMarks(
  marks: readonly Mark[],
  [head]: readonly Head[],
  { printInterval }: StaffState,
): readonly Mark[] {
  if (!head || printInterval.fifths === 0) return marks;
  return movedMarks(
    marks,
    transposePitch(head.pitch, { fifths: -printInterval.fifths, semitones: -printInterval.semitones }),
    head.pitch,
  );
}

/** Gives each head its string and fret, keeping to the strings that were asked for. `marks` are those of their note. */
export function withFrets(
  heads: readonly Head[],
  tuning: Tuning,
  { options }: StaffState,
  marks?: readonly Mark[],
): Head[] {
  const taken = heads.map(({ string }) => string);
  const notes = heads.map((head) => {
    const [midi, { string }] = [head.midi - options.capo, head];
    if (!marksOfHead({ marks }, head).includes("harmonic")) return { midi, string };
    const free = tuning.map((_, index) => index + 1).filter((one) => !taken.includes(one));
    const node = findHarmonic(midi, tuning, string ? [string] : free);
    taken.push(node?.string);
    return node ? { midi: (tuning[node.string - 1] ?? 0) + node.fret, string: node.string } : { midi, string };
  });
  const frets = findFrets(notes, tuning);
  return heads.map((head, index) => ({ ...head, string: undefined, fret: undefined, ...frets[index] }));
}

/** The octave of a note that names none and has no note to go by. */
export const usualOctave = ({ options: { octave }, setting }: StaffState): number =>
  typeof octave === "number" ? octave : /^(?:bass8?|tenor)$/.test(setting.clef) ? 3 : 4;

function octaveOf(head: TypedHead, below: Pitch | undefined, state: StaffState, memory: VoiceMemory): number {
  if (head.octave !== undefined) return head.octave;
  if (below) {
    const isHigher = head.step > below.step || (head.step === below.step && (head.alter ?? 0) > below.alter);
    return isHigher ? below.octave : below.octave + 1;
  }
  const { octave } = state.options;
  if (octave === "nearest" && memory.step !== undefined)
    return Math.floor((memory.step + modulo(head.step - memory.step + 3, 7) - 3) / 7);
  return usualOctave(state);
}

function computeHeads(sound: TypedSound, state: StaffState, memory: VoiceMemory, problems: Problem[]): Head[] {
  const { place } = sound;
  let below: Pitch | undefined;
  const heads = sound.heads.map((typed): Head => {
    let head: Mutable<Head>;
    if (typed.drum === undefined) {
      const alter = typed.alter ?? (state.options.follow_key ? signatureAlter(state.typedKey, typed.step) : 0);
      const pitch = { step: typed.step, alter, octave: octaveOf(typed, below, state, memory) };
      if (!below && state.options.octave === "nearest") memory.step = staffStep(pitch);
      head = headOf((below = pitch), state, place, problems);
    } else head = drumHead(typed.drum);
    if (typed.tie ?? sound.tie) head.tie = true;
    const marks = typed.marking?.marks?.filter(isOfOneHead);
    if (marks?.length) head.marks = marks;
    if (marks?.includes("tied") || sound.marking?.marks?.includes("tied")) head.tiedFrom = true;
    const own = typed === sound.heads[0] ? sound.marking : undefined;
    const [finger, string] = [typed.marking?.finger ?? own?.finger, typed.marking?.string ?? own?.string];
    if (finger !== undefined) head.finger = finger;
    if (string !== undefined) head.string = string;
    if (state.tuning && marksOfHead(sound.marking ?? {}, head).includes("cross")) head.dead = true;
    return head;
  });
  if (!state.tuning) return heads;
  const fretted = withFrets(heads, state.tuning, state, sound.marking?.marks);
  if (fretted.some((head) => head.fret === undefined)) {
    const message = "this note does not fit on the strings, so the tab leaves it out";
    problems.push(warning("off-the-neck", place, message, "try another octave, or another tuning"));
  }
  return fretted;
}

const sharedHeads = new WeakMap<StaffState, WeakMap<TypedSound["heads"], readonly Head[]>>();

/** The heads of a typed note or stack. Notes that are typed alike share them, unless something else has a say. */
export function headsOf(
  sound: TypedSound,
  state: StaffState,
  memory: VoiceMemory,
  problems: Problem[],
): readonly Head[] {
  if (sound.tie || sound.marking || state.options.octave === "nearest")
    return computeHeads(sound, state, memory, problems);
  let own = sharedHeads.get(state);
  if (!own) sharedHeads.set(state, (own = new WeakMap()));
  let heads = own.get(sound.heads);
  if (heads) return heads;
  const before = problems.length;
  heads = computeHeads(sound, state, memory, problems);
  if (problems.length === before) own.set(sound.heads, heads);
  return heads;
}

function variant(change: (head: Head) => Partial<Head>): (heads: readonly Head[]) => readonly Head[] {
  const made = new WeakMap<readonly Head[], readonly Head[]>();
  const withChange = (heads: readonly Head[]): Head[] => heads.map((head) => ({ ...head, ...change(head) }));
  return (heads) => getOrAdd(made, heads, withChange);
}

/** The heads before a bar line that cuts their note, and the same heads after it. */
export const withTies = variant(() => ({ tie: true }));
export const asTiedFrom = variant(({ marks }) => ({
  finger: undefined,
  marks: marks?.some(isStyle) ? marks.filter(isStyle) : undefined,
  tiedFrom: true,
}));
