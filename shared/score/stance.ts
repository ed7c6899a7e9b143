import type { ChordStyle } from "../music/chord-name.ts";
import type { Clef } from "../music/clef.ts";
import type { Instrument } from "../music/instruments.ts";
import { C_MAJOR, intervalFrom, transposeKey, type Key } from "../music/key.ts";
import { UNISON, type Interval } from "../music/pitch.ts";
import { TUNINGS, type Tuning } from "../music/tuning.ts";
import { Memo } from "../syntax/memo.ts";
import type { Options } from "../syntax/options.ts";
import type { Setting } from "./model.ts";

/** All that is known of a staff before its music starts. Equal players are the same object from one edit to the next. */
export interface Player {
  readonly options: Options;
  readonly instrument: Instrument;
  /** Unless an option says otherwise. */
  readonly clef: Clef;
  /** It prints the shapes that are played under its capo, and not what sounds. */
  readonly readsShapes: boolean;
  readonly autoKey: Key;
  readonly style: ChordStyle;
  readonly suffixes: boolean;
}

/** How a staff reads and prints at one point in its music. */
export interface Stance {
  readonly options: Options;
  /** The options that have changed since its music began. */
  readonly changed: Partial<Options>;
  readonly setting: Setting;
  readonly drums: boolean;
  readonly typedKey: Key;
  /** From what is typed to what is printed. */
  readonly print: Interval;
  /** The same for chord symbols, which move even over drums. */
  readonly printChords: Interval;
  /** Semitones from what is printed to what sounds. */
  readonly soundsAbove: number;
  /** The strings of its instrument, if it has any. */
  readonly strings: Tuning | undefined;
  /** The strings to print tab for, if its notes are to have tab. */
  readonly tuning: Tuning | undefined;
}

export const UNCHANGED: Partial<Options> = {};

function stanceAfresh(player: Player, changed: Partial<Options>): Stance {
  const options = { ...player.options, ...changed };
  const instrument = options.instrument ?? player.instrument;
  const drums = instrument.family === "drums" || options.clef === "percussion";
  const clef = drums ? "percussion" : (options.clef ?? player.clef);
  const typedKey = options.key === "auto" ? player.autoKey : options.key;
  const soundsAbove = drums ? 0 : (player.readsShapes ? options.capo : 0) + options.pitch;
  const printChords = intervalFrom(typedKey, options.transpose + options.capo - soundsAbove);
  const print = drums ? UNISON : printChords;
  const { volume, pattern, swing } = options;
  const key = drums ? C_MAJOR : transposeKey(typedKey, print);
  const strings = options.tuning ?? instrument.tuning;
  const tuning = !drums && (clef === "tab" || options.tab) ? (strings ?? TUNINGS.standard) : undefined;
  const setting = { clef, key, program: instrument.program, volume, pattern, swing };
  return { options, changed, setting, drums, typedKey, print, printChords, soundsAbove, strings, tuning };
}

const stances = new WeakMap<Player, Memo<Stance>>();

export function stanceOf(player: Player, changed: Partial<Options> = UNCHANGED): Stance {
  let memo = stances.get(player);
  if (!memo) stances.set(player, (memo = new Memo()));
  return memo.get(changed, [], () => stanceAfresh(player, changed));
}

export const sameSetting = (a: Setting, b: Setting): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);
