// How each mark is played.
import type { Mark } from "../../music/marks.ts";
import { TICKS_PER_QUARTER } from "../performance.ts";

interface MarkSound {
  /** The share of the note's written length that sounds. Of several, the least counts. With a tenuto it is `PORTATO`. */
  readonly length?: number;
  /** Added to the velocity of this note alone. */
  readonly velocityChange?: number;
  /** The velocity of plain notes from here on. */
  readonly level?: number;
  /** A chord with this mark is struck once, and not strummed or picked in the staff's `pattern`. */
  readonly struckOnce?: true;
  readonly silent?: true;
  /** Played once ties are joined: an ornament by ornaments.ts, a glide or vibrato by guitar-techniques.ts. */
  readonly decoration?: "ornament" | "glide" | "vibrato";
}

/** What is needed to play a sound's ornaments and techniques, once its ties are joined. */
export interface Decoration {
  readonly marks: readonly Mark[];

  /** The semitones to the notes above and below it that an ornament plays. */
  readonly neighbours: readonly [above: number, below: number];
  /** The MIDI number of the note before, which a slide comes from. */
  readonly before: number | undefined;
}

/** The velocity of a plain note before any dynamic. */
export const DEFAULT_VELOCITY = 80;
const ORNAMENT: MarkSound = { struckOnce: true, decoration: "ornament" };

export const MARK_SOUNDS: Readonly<Record<Mark, MarkSound>> = {
  staccato: { length: 0.5, struckOnce: true },
  staccatissimo: { length: 0.25, struckOnce: true },
  accent: { velocityChange: 18 },
  tenuto: { velocityChange: 6 },
  marcato: { length: 0.75, velocityChange: 26, struckOnce: true },
  // The tempo map slows down for it.
  fermata: { struckOnce: true },
  // `soundingTicks` leaves the gap, which is no fixed share of the note.
  breath: {},
  upbow: { velocityChange: -4 },
  downbow: { velocityChange: 4 },
  spiccato: { length: 0.35, struckOnce: true },
  softaccent: { velocityChange: 9 },
  stress: { velocityChange: 10 },
  unstress: { velocityChange: -10 },
  caesura: { length: 0.6 },
  scoop: ORNAMENT,
  plop: ORNAMENT,
  doit: ORNAMENT,
  falloff: ORNAMENT,

  trill: ORNAMENT,
  mordent: ORNAMENT,
  turn: ORNAMENT,
  arpeggio: ORNAMENT,
  tremolo: ORNAMENT,
  uppermordent: ORNAMENT,
  invertedturn: ORNAMENT,
  // `alternateNotes` plays the pair, and an ornament looks for its accidentals.
  alternate: {},
  alternate16: {},
  alternate8: {},
  sharp: {},
  flat: {},
  natural: {},
  lowsharp: {},
  lowflat: {},
  lownatural: {},
  courtesy: {},

  pppp: { level: 16 },
  ppp: { level: 24 },
  pp: { level: 36 },
  p: { level: 50 },
  mp: { level: 64 },
  mf: { level: DEFAULT_VELOCITY },
  f: { level: 96 },
  ff: { level: 112 },
  fff: { level: 126 },
  ffff: { level: 127 },
  sf: { velocityChange: 36 },
  sfz: { velocityChange: 36 },
  fz: { velocityChange: 36 },
  rfz: { velocityChange: 24 },
  fp: { level: 50, velocityChange: 46 },
  sfp: { level: 50, velocityChange: 62 },

  // Notes that the fretting hand sounds are softer than picked ones.
  hammer: { velocityChange: -14 },
  pull: { velocityChange: -16 },
  slide: { velocityChange: -12, decoration: "glide" },
  bend: { decoration: "glide" },
  bend1: { decoration: "glide" },
  bend3: { decoration: "glide" },
  bend4: { decoration: "glide" },
  prebend: { decoration: "glide" },
  harmonic: { velocityChange: -10 },
  ghost: { velocityChange: -34 },
  palmmute: { length: 0.45, velocityChange: -12 },
  // `VoicePlayer` holds it under the notes that follow.
  letring: {},
  tap: { velocityChange: -10 },
  release: { decoration: "glide" },
  vibrato: { decoration: "vibrato" },
  up: {},
  down: {},
  cue: { silent: true },
  small: {},
  hidden: {},
  duplet: {},
  quadruplet: {},
  hit: { struckOnce: true },
  simile: {},
  cross: {},
  circled: {},
  diamond: {},
  triangle: {},
  square: {},
  slashhead: {},
  headless: {},
  tied: {},
  slurout: {},
  slurin: {},
};

/** The share of its length that a short note sounds when it has a tenuto too. */
const PORTATO = 0.75;

/** The velocity of plain notes under a dynamic. */
export const dynamicVelocity = (mark: Mark): number => MARK_SOUNDS[mark].level ?? DEFAULT_VELOCITY;

/** The velocity of a note with these marks, where a plain one has `level`. */
export const velocityWith = (level: number, marks: readonly Mark[]): number =>
  marks.reduce((sum, mark) => sum + (MARK_SOUNDS[mark].velocityChange ?? 0), level);

/** How many of a note's ticks sound: all of them, unless a mark says otherwise. */
export function soundingTicks(ticks: number, marks: readonly Mark[]): number {
  const share = marks.reduce((least, mark) => Math.min(least, MARK_SOUNDS[mark].length ?? 1), 1);
  if (share < 1) return Math.round(ticks * (marks.includes("tenuto") ? PORTATO : share));
  return marks.includes("breath") ? ticks - Math.round(Math.min(ticks / 4, TICKS_PER_QUARTER / 2)) : ticks;
}
