/** The drums that have names in the language, with their General MIDI numbers. */
export const DRUM_NAMES = {
  kick: 36,
  rim: 37,
  snare: 38,
  clap: 39,
  hihat: 42,
  pedalhat: 44,
  openhat: 46,
  crash: 49,
  ride: 51,
  tom1: 50,
  tom2: 47,
  tom3: 43,
} as const;

export type DrumName = keyof typeof DRUM_NAMES;

export const isDrumName = (word: string): word is DrumName => Object.hasOwn(DRUM_NAMES, word);

const NAMES_BY_NUMBER = new Map<number, DrumName>(
  Object.entries(DRUM_NAMES).map(([name, midi]) => [midi, name as DrumName]),
);

export const drumNameOf = (midi: number): DrumName | undefined => NAMES_BY_NUMBER.get(midi);
