// What a staff's options mean for its notes: clef, key, transposition and strings.
import { moveChordInto, type ChordStyle } from "../../music/chords/chord-name.ts";
import type { Chord } from "../../music/chords/chord.ts";
import type { Clef } from "../../music/clef.ts";
import type { Instrument } from "../../music/instruments/instruments.ts";
import { TUNINGS, type Tuning } from "../../music/instruments/tuning.ts";
import { C_MAJOR, transposeKey, type Key } from "../../music/pitch/key.ts";
import { UNISON, type Interval } from "../../music/pitch/pitch.ts";
import type { Options } from "../../syntax/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import { Memo } from "../../util/memo.ts";
import type { StaffSetting } from "../model.ts";
import { countTranspose, intervalUnder, keyUnderCapo } from "./keys/transpose-option.ts";

/** All that is known of a staff before its music starts. Equal setups are the same object from one edit to the next. */
export interface StaffSetup {
  readonly options: Options;
  readonly instrument: Instrument;
  /** Unless an option says otherwise. */
  readonly clef: Clef;
  /** It prints the shapes that are played under its capo, and not what sounds. */
  readonly readsShapes: boolean;
  readonly autoKey: Key;
  readonly style: ChordStyle;
  /** German chord roots are spelt as `Fis` and `Es`, and not with signs. */
  readonly suffixes: boolean;
  /** -1 if its part has a staff above it, and 1 if it has one below. */
  readonly crossesTo: readonly number[];
}

/** How a staff reads and prints at one point in its music. */
export interface StaffState {
  /** Their `capo` is the one that is printed for, after `use_capo`. */
  readonly options: Options;
  /** The options that have changed since its music began. */
  readonly changed: Partial<Options>;
  readonly setting: StaffSetting;
  readonly drums: boolean;
  readonly typedKey: Key;
  /** From what is typed to what is printed. */
  readonly printInterval: Interval;
  /** The same for chord symbols, which move even over drums. */
  readonly chordInterval: Interval;
  /** Semitones from what is printed to what sounds. */
  readonly soundsAbove: number;
  /** How many frets `use_capo` has moved the capo up. */
  readonly capoMove: number;
  /** The strings of its instrument, if it has any. */
  readonly strings: Tuning | undefined;
  /** The strings to print tab for, if its notes are to have tab. */
  readonly tuning: Tuning | undefined;
}

export const NO_CHANGES: Partial<Options> = {};

function computeState(setup: StaffSetup, changed: Partial<Options>): StaffState {
  const typed = { ...setup.options, ...changed };
  const options =
    typeof typed.use_capo === "number" ? { ...typed, capo: setup.readsShapes ? typed.use_capo : 0 } : typed;
  const capoMove = setup.readsShapes ? options.capo - typed.capo : 0;
  const instrument = options.instrument ?? setup.instrument;
  const drums = instrument.family === "drums" || options.clef === "percussion";
  const clef = drums ? "percussion" : (options.clef ?? setup.clef);
  const typedKey = options.key === "auto" ? setup.autoKey : options.key;
  const soundsAbove = drums ? 0 : (setup.readsShapes ? options.capo : 0) + options.pitch;
  const chordInterval = intervalUnder(options, typedKey, options.transpose + typed.capo - soundsAbove);
  const printInterval = drums ? UNISON : chordInterval;
  const { volume, pattern, swing, style, staff_size: lines } = options;
  const key = drums ? C_MAJOR : transposeKey(typedKey, printInterval);
  const strings = options.tuning ?? instrument.tuning;
  const tuning = !drums && (clef === "tab" || options.tab) ? (strings ?? TUNINGS.standard) : undefined;
  const optional = { ...(style && { style }), ...(lines !== 5 && { lines }) };
  const setting = { clef, key, program: instrument.program, volume, pattern, swing, ...optional };
  return {
    options,
    changed,
    setting,
    drums,
    typedKey,
    printInterval,
    chordInterval,
    soundsAbove,
    capoMove,
    strings,
    tuning,
  };
}

const states = new WeakMap<StaffSetup, Memo<StaffState>>();

/** The state of a staff after some changes of its options. The same arguments give the same object. */
export function staffStateOf(setup: StaffSetup, changed: Partial<Options> = NO_CHANGES): StaffState {
  return getOrAdd(states, setup, () => new Memo()).get(changed, [], () => computeState(setup, changed));
}

/** The state of a staff after options among its music. */
export function stateAfter(
  setup: StaffSetup,
  { changed, typedKey }: StaffState,
  options: Partial<Options>,
): StaffState {
  const key = options.key === "auto" ? setup.autoKey : (options.key ?? typedKey);
  const sounding = keyUnderCapo(key, options.capo ?? changed.capo ?? setup.options.capo);
  return staffStateOf(setup, { ...changed, ...countTranspose(options, sounding, setup.options.keyShift) });
}

/** A chord as its staff prints it. Once moved, it has the name that transposing the text would give it. */
export function printedChord(chord: Chord, { state, setup }: { state: StaffState; setup: StaffSetup }): Chord {
  const by = state.chordInterval;
  return by.fifths === 0 ? chord : moveChordInto(chord, by.semitones, transposeKey(state.typedKey, by), setup.suffixes);
}

export const sameSetting = (a: StaffSetting, b: StaffSetting): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b);
