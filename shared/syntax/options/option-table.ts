// How each option is read, written and explained, and its default.
import { NOTE_NAMINGS } from "../../music/chords/chord.ts";
import { CLEFS } from "../../music/clef.ts";
import type { Fraction } from "../../music/fraction.ts";
import { findInstrument, instrumentNames } from "../../music/instruments/instruments.ts";
import { parseTuning, tuningName, TUNINGS } from "../../music/instruments/tuning.ts";
import { isOneOf } from "../../music/marks.ts";
import { FOUR_FOUR, parseMeter, parseTempo, tempoName } from "../../music/meter.ts";
import { C_MAJOR, keyName, keyOf, parseKey, parseMode, type Key } from "../../music/pitch/key.ts";
import { noteNamesAt } from "../../music/pitch/note-names.ts";
import { parseStrum } from "../../music/strum.ts";
import { quote } from "../diagnostic.ts";
import { parseLength } from "../notes/length.ts";
import {
  CHORD_DISPLAYS,
  DIAGRAM_INSTRUMENTS,
  LAYOUTS,
  PATTERNS,
  ROLES,
  STYLES,
  type Options,
  type Pattern,
} from "./options.ts";

export type OptionName = Exclude<keyof Options, "metadata" | "transposeTo" | "keyShift">;

/** The values that an option takes. */
export interface OptionKind<Value> {
  read(text: string): Value | undefined;
  /** The value in the JSON form. As text, `read` reads it back. */
  write(value: Value): string | number | boolean;
  /** Finishes the sentence "it takes…". */
  readonly takes: string;
  /** Values to offer. */
  readonly choices: () => readonly string[];
  /** Stored files may use its name for metadata, so a value that it does not take is kept as that, with a warning. */
  readonly mayBeMetadata?: true;
}

const same = <Value>(value: Value): Value => value;

const words: OptionKind<string> = { read: same, write: same, takes: "any words", choices: () => [] };

const flag: OptionKind<boolean> = {
  read: (text) => (/^(true|yes|on|1)$/i.test(text) ? true : /^(false|no|off|0)$/i.test(text) ? false : undefined),
  write: same,
  takes: "true or false",
  choices: () => ["true", "false"],
};

const choice = <Word extends string>(...list: readonly Word[]): OptionKind<Word> => ({
  read: (text) => list.find((word) => word === text.toLowerCase()),
  write: same,
  takes: `${list.slice(0, -1).join(", ")} or ${list.at(-1)}`,
  choices: () => list,
});

const number = (low: number, high: number, form = /^[-+]?\d+$/): OptionKind<number> => ({
  read(text) {
    const plain = text.replace(/^[–−]/, "-");
    return form.test(plain) && Number(plain) >= low && Number(plain) <= high ? Number(plain) + 0 : undefined;
  },
  write: same,
  takes: `a number from ${low} to ${high}`,
  choices: () => [],
});

const length: OptionKind<Fraction> = {
  read: parseLength,
  write: (value) => (value.n === 1 ? value.d : `${value.n}/${value.d}`),
  takes: "a length such as 4, 8, 4. or 3/8",
  choices: () => ["1", "2", "4", "8", "16"],
};

const orWord = <Value, Word extends string>(kind: OptionKind<Value>, word: Word): OptionKind<Value | Word> => ({
  read: (text) => (text.toLowerCase() === word ? word : kind.read(text)),
  write: (value) => (value === word ? word : kind.write(value as Value)),
  takes: `${kind.takes}, or ${word}`,
  choices: () => [...kind.choices(), word],
});

const orMetadata = <Value>(kind: OptionKind<Value>): OptionKind<Value> => ({ ...kind, mayBeMetadata: true });

const instrumentOfDiagrams = choice(...DIAGRAM_INSTRUMENTS);

const diagrams: OptionKind<NonNullable<Options["diagrams"]>> = {
  read: (text) => flag.read(text) ?? instrumentOfDiagrams.read(text),
  write: same,
  takes: `true, false, ${instrumentOfDiagrams.takes}`,
  choices: () => [...flag.choices(), ...DIAGRAM_INSTRUMENTS],
};

const pattern: OptionKind<Pattern> = {
  read: (text) => choice(...PATTERNS).read(text) ?? parseStrum(text),
  write: same,
  takes: `${PATTERNS.join(", ")}, or a strum such as "D-DU-UDU"`,
  choices: () => [...PATTERNS, "D-DU-UDU"],
};

function readKey(text: string): Key | undefined {
  const names = [...noteNamesAt(text, "latin"), ...noteNamesAt(text, "german")];
  const keys = names.flatMap(({ text: tonic, note }) => {
    const mode = parseMode(text.slice(tonic.length).replace(/^-(?=.)/, ""));
    return mode ? [keyOf(note, mode)] : [];
  });
  return parseKey(text) ?? keys[0];
}

const KEYS = "C G D A E B F# F Bb Eb Ab Db Gb Am Em Bm F#m C#m G#m Dm Gm Cm Fm Bbm Ebm".split(" ");

export const OPTION_KINDS: { readonly [Name in OptionName]: OptionKind<NonNullable<Options[Name]>> } = {
  name: words,
  title: words,
  subtitle: words,
  artist: words,
  composer: words,
  lyricist: words,
  translator: words,
  arranger: words,
  copyright: words,
  time_signature: {
    read: parseMeter,
    write: (meter) => meter.name,
    takes: "the beats in a bar over the length of a beat, such as 4/4, 3/4 or 6/8",
    choices: () => ["4/4", "3/4", "2/4", "2/2", "6/8", "9/8", "12/8", "5/4", "7/8", "C", "C|"],
  },
  bar_length: { ...length, write: ({ n, d }) => `${n}/${d}` },
  key: orWord(
    { read: readKey, write: keyName, takes: "a key such as G, Eb, F#m or D dorian", choices: () => KEYS },
    "auto",
  ),
  tempo: {
    read: (text) => parseTempo(text.replace(/ ?bpm(?= hidden$|$)/i, "").replace(/^♩/, "4")),
    write: ({ beat, perMinute }) => (beat.n === 1 && beat.d === 4 ? perMinute : tempoName({ beat, perMinute })),
    takes: "beats a minute, such as 96 or 4.=60",
    choices: () => [],
  },
  swing: flag,
  clef: choice(...CLEFS),
  instrument: {
    read: findInstrument,
    write: (instrument) => instrument.name,
    takes: "an instrument such as piano, guitar or flute, or a General MIDI number from 1 to 128",
    choices: instrumentNames,
  },
  channel: number(1, 16),
  volume: number(0, 127),
  transpose: { ...number(-48, 48), takes: "a number from -48 to 48, or a key such as Bb", choices: () => KEYS },
  pitch: number(-48, 48),
  tuning: {
    read: parseTuning,
    write: tuningName,
    takes: "the strings from the lowest, such as D A D G A D, or a name such as drop d",
    choices: () => Object.keys(TUNINGS),
  },
  length: orWord(length, "previous"),
  chord_length: length,
  octave: orWord(number(0, 9), "nearest"),
  follow_key: flag,
  letters: choice("auto", "chords", "notes"),
  chord_names: choice("auto", ...NOTE_NAMINGS),
  role: choice(...ROLES),
  capo: number(0, 24),
  use_capo: orMetadata(orWord(number(0, 11), "auto")),
  tab: flag,
  pattern,
  style: orMetadata(choice(...STYLES)),
  play_times: orMetadata(number(1, 99)),
  hide_rests: flag,
  staff_size: number(1, 10),
  note_names: orMetadata(flag),
  slashes: orMetadata(flag),
  layout: choice(...LAYOUTS),
  show_chords: orMetadata(choice(...CHORD_DISPLAYS)),
  diagrams: orMetadata(diagrams),
  choir: orMetadata(choice("typed", "open", "closed")),
  reduction: orMetadata(flag),
  verse_chords: orMetadata(flag),
  pages: orMetadata(number(1, 99)),
  bars_per_line: orMetadata(number(1, 32)),
  contents: orMetadata(orWord(flag, "sorted")),
  paper: choice("a4", "letter", "a5"),
  scale: number(0.25, 4, /^\d*\.?\d+$/),
  font: choice("bravura", "petaluma"),
  chord_position: choice("above", "below"),
  bar_numbers: choice("line", "all", "none"),
};

export const OPTION_NAMES = Object.keys(OPTION_KINDS) as OptionName[];

export const DEFAULT_OPTIONS: Options = {
  time_signature: FOUR_FOUR,
  key: C_MAJOR,
  tempo: { beat: { n: 1, d: 4 }, perMinute: 100 },
  swing: false,
  volume: 100,
  transpose: 0,
  pitch: 0,
  follow_key: false,
  letters: "auto",
  chord_names: "auto",
  capo: 0,
  tab: false,
  pattern: "block",
  hide_rests: true,
  staff_size: 5,
  layout: "score",
  paper: "a4",
  scale: 1,
  font: "bravura",
  chord_position: "above",
  bar_numbers: "line",
  metadata: [],
};

/** The form in which names are compared: they ignore case, spaces, `_` and `-`. */
export const plainOptionName = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");

/** Each option by the plain form of every name that it has. */
export const OPTIONS_BY_NAME: ReadonlyMap<string, OptionName> = new Map([
  ...OPTION_NAMES.map((name) => [plainOptionName(name), name] as const),
  ...["sig", "time", "meter"].map((name) => [name, "time_signature"] as const),
  ["bpm", "tempo"],
]);

/** Both fields are always set, so that a later `transpose` replaces an earlier one of either kind. */
function readTranspose(text: string): Partial<Options> | undefined {
  const [semitones, transposeTo] = [OPTION_KINDS.transpose.read(text), readKey(text)];
  return semitones === undefined && !transposeTo ? undefined : { transpose: semitones ?? 0, transposeTo };
}

/** Reads one option, keeping as metadata an unknown name or a value that may be that. Gives nothing for a bad value. */
export function readOption(name: string, text: string): Partial<Options> | undefined {
  const known = OPTIONS_BY_NAME.get(plainOptionName(name));
  if (!known) return { metadata: [[name, text]] };
  if (known === "transpose") return readTranspose(text);
  const value = OPTION_KINDS[known].read(text);
  if (value !== undefined) return { [known]: value };
  return OPTION_KINDS[known].mayBeMetadata && { metadata: [[name, text]] };
}

/** Whether there is such an option, and it takes this value. */
export function takesValue(name: string, text: string): boolean {
  const read = readOption(name, text);
  return read !== undefined && !read.metadata;
}

/** What is wrong with giving an option this value, if anything. */
export function checkOption(name: string, value: string): string | undefined {
  const known = OPTIONS_BY_NAME.get(plainOptionName(name));
  if (!known || takesValue(name, value)) return undefined;
  return `${known} cannot be ${quote(value)}: it takes ${OPTION_KINDS[known].takes}`;
}

/** Both sets of options in one. `over` wins, and the metadata of both is kept. */
export function mergeOptions<Under extends Partial<Options>>(under: Under, over: Partial<Options>): Under {
  if (!over.metadata || !under.metadata) return { ...under, ...over };
  return { ...under, ...over, metadata: [...new Map([...under.metadata, ...over.metadata])] };
}

/** The options with these names, or with `keep` false, all the others. */
export function pickOptions(
  options: Partial<Options>,
  names: readonly (keyof Options)[],
  keep = true,
): Partial<Options> {
  return Object.fromEntries(Object.entries(options).filter(([name]) => isOneOf(names, name) === keep));
}
