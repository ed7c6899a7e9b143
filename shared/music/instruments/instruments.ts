import type { Clef } from "../clef.ts";
import { PROGRAM_NAMES } from "./midi-programs.ts";
import { TUNINGS } from "./tuning.ts";

export interface Instrument {
  readonly name: string;
  /** The General MIDI program, 0 to 127. */
  readonly program: number;
  /** What it does in a band. Guitars and ukuleles are `fretted`: they read shapes under a capo. */
  readonly family: "voice" | "melody" | "bass" | "fretted" | "harmony" | "drums";
  readonly clef: Clef;
  readonly tuning?: readonly number[];
}

const within = (program: number, ...ranges: [number, number][]): boolean =>
  ranges.some(([low, high]) => program >= low && program <= high);

/** The instrument of a General MIDI program, from 0. */
export function instrumentOfProgram(program: number): Instrument {
  const name = PROGRAM_NAMES[program] ?? "";
  if (within(program, [24, 31])) return { name, program, family: "fretted", clef: "treble8" };
  if (within(program, [32, 39], [43, 43])) return { name, program, family: "bass", clef: "bass", tuning: TUNINGS.bass };
  if (program === 58) return { name, program, family: "bass", clef: "bass" };
  if (within(program, [52, 54])) return { name, program, family: "voice", clef: "treble" };
  const melody = within(program, [22, 22], [40, 42], [56, 60], [64, 87], [109, 111]);
  const clef = program === 41 ? "alto" : [42, 47, 57, 70].includes(program) ? "bass" : "treble";
  return { name, program, family: melody ? "melody" : "harmony", clef };
}

/** Whether one player has a staff for each hand: pianos, mallets, organs, the accordion and the harp. */
export const isKeyboard = ({ family, program }: Instrument): boolean =>
  family === "harmony" && within(program, [0, 21], [46, 46]);

const DRUMS: Instrument = { name: "drums", program: 0, family: "drums", clef: "percussion" };
export const PIANO = instrumentOfProgram(0);
export const BASS_VOICE: Instrument = { ...instrumentOfProgram(52), name: "baritone", clef: "bass" };

/** Everyday names: a program, the names for it, and what differs from the program's own instrument. */
const EVERYDAY: readonly (readonly [number, string, Partial<Instrument>?])[] = [
  [0, "piano,pianoforte,grand piano,keyboard,keyboards,keys,klavier"],
  [4, "electric piano,rhodes"],
  [19, "organ,pipe organ,orgel"],
  [20, "harmonium"],
  [24, "classical guitar,nylon guitar"],
  [24, "ukulele,ukelele,uke", { name: "ukulele", clef: "treble", tuning: TUNINGS.ukulele }],
  [25, "guitar,guitars,acoustic guitar,steel guitar,guitarra,chitarra,guitare,gitarre,kytara,гитара,violão"],
  [25, "mandolin", { name: "mandolin", family: "harmony", clef: "treble", tuning: TUNINGS.mandolin }],
  [26, "jazz guitar"],
  [27, "electric guitar,lead guitar,rhythm guitar"],
  [32, "double bass,upright bass,string bass"],
  [33, "bass,bass guitar,electric bass"],
  [40, "violins,violino,violon"],
  [42, "violoncello,cellos"],
  [46, "harp"],
  [48, "strings,string ensemble"],
  [
    52,
    "voice,voices,vocal,vocals,lead vocal,lead vocals,backing vocals,singer,melody,choir,soprano,mezzo,mezzo-soprano,alto,contralto",
  ],
  [52, "tenor", { name: "tenor", clef: "treble8" }],
  [52, "baritone,bass voice,basses", BASS_VOICE],
  [57, "bass trombone,euphonium"],
  [60, "horn"],
  [61, "brass,horns"],
  [56, "cornet,flugelhorn"],
  [64, "soprano saxophone"],
  [65, "sax,saxophone,alto saxophone"],
  [66, "tenor saxophone"],
  [67, "baritone saxophone"],
  [69, "cor anglais"],
  [71, "bass clarinet"],
  [78, "tin whistle"],
  [11, "vibes"],
  [89, "synth,synthesizer,pad"],
  [109, "bagpipes,bag pipe"],
  [0, "drums,drum,drum kit,drumkit,drum set,drumset,percussion", DRUMS],
];

const plain = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, "");

const BY_NAME = new Map<string, Instrument>([
  ...PROGRAM_NAMES.map((name, program) => [plain(name), instrumentOfProgram(program)] as const),
  ...EVERYDAY.flatMap(([program, names, differences]) => {
    const instrument = { ...instrumentOfProgram(program), ...differences };
    return names.split(",").map((name) => [plain(name), instrument] as const);
  }),
]);

/** Every name that `instrument` takes, for completion and for hints. */
export const instrumentNames = (): string[] => [...EVERYDAY.flatMap(([, names]) => names.split(",")), ...PROGRAM_NAMES];

/** The instrument with this name, or this General MIDI number from 1. */
export function findInstrument(name: string): Instrument | undefined {
  if (!/^\d+$/.test(name)) return BY_NAME.get(plain(name));
  return Number(name) >= 1 && Number(name) <= 128 ? instrumentOfProgram(Number(name) - 1) : undefined;
}

/** The instrument of a name that is just an instrument or a voice: `Cello`, `Violin 2`, `Clarinet in Bb`. */
export function instrumentNamed(name: string): Instrument | undefined {
  if (name.length > 60) return undefined;
  const bare = name
    .replace(/^(?:1st|2nd|3rd|\dth|first|second|solo|[A-G][b♭]) /i, "")
    .replace(/ in [A-G](?:[b#♭]|[ -]flat)?(?= [\dI]+$|$)/, "")
    .replace(/ *\d+$| [IVX]+$/, "");
  const found = BY_NAME.get(plain(name)) ?? BY_NAME.get(plain(bare));
  // A song may well be called "Seashore" or "Applause".
  return found && found.program < 120 ? found : undefined;
}

/** The instrument that a part's name mentions: `Anna's flute`, `Piano (left hand)`. */
export function instrumentMentioned(name: string): Instrument | undefined {
  const words = name.slice(0, 200).split(/[^\p{L}]+/u);
  const pairs = words.map((word, index) => `${word} ${words[index + 1] ?? "0"}`);
  return [name, ...pairs.filter((pair) => !pair.endsWith("0")), ...words.reverse()].map(instrumentNamed).find(Boolean);
}
