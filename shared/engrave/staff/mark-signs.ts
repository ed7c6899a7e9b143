// How each mark is printed. A new mark needs a row here, and nothing else in this stage unless it is `custom`.
import type { Mark } from "../../music/marks.ts";
import { Glyphs } from "../ink/glyphs.ts";

/** A glyph over or under its note. The glyphs have their SMuFL names. */
interface NoteSign {
  /** `head`: on the side of the head, away from the stem. `outside`: above the staff, or below it for a lower voice. */
  readonly kind: "head" | "outside";
  readonly above: string;
  readonly below: string;
  /** It fits in one space of the staff, so it may stand there. Other signs are moved clear of the staff. */
  readonly inStaff?: true;
  /** It is about how a note ends, so it stands on the last of the note's tied values and not the first. */
  readonly atEnd?: true;
}

/** A glyph before its note, or with `atEnd` after it. */
interface SideSign {
  readonly kind: "beside";
  readonly glyph: string;
  /** It reaches up from the head, down from it, or stands on the top of the staff. */
  readonly side: "over" | "under" | "staff";
  readonly atEnd?: true;
}

/** A glyph in the lane of the dynamics. */
interface DynamicSign {
  readonly kind: "dynamic";
  readonly glyph: string;
}

/** A guitar technique: a word over the note or the tab, or in a chart the letter that is typed beside the fret. */
interface TechniqueSign {
  readonly kind: "technique";
  readonly word: string;
  readonly letter: string;
  /** It is a way to reach a fret from the one before, so it stands before its fret. */
  readonly leadsIn?: true;
}

/** A mark with a shape or a position of its own, or one that restyles its note. It is handled by name. */
interface CustomSign {
  readonly kind: "custom";
}

/** The marks of one note stack in the order of these rows, from the note outwards. */
export const MARK_SIGNS: Readonly<Record<Mark, NoteSign | SideSign | DynamicSign | TechniqueSign | CustomSign>> = {
  staccato: {
    kind: "head",
    above: Glyphs.articStaccatoAbove,
    below: Glyphs.articStaccatoBelow,
    inStaff: true,
    atEnd: true,
  },
  staccatissimo: {
    kind: "head",
    above: Glyphs.articStaccatissimoAbove,
    below: Glyphs.articStaccatissimoBelow,
    atEnd: true,
  },
  tenuto: { kind: "head", above: Glyphs.articTenutoAbove, below: Glyphs.articTenutoBelow, inStaff: true },
  accent: { kind: "head", above: Glyphs.articAccentAbove, below: Glyphs.articAccentBelow },

  spiccato: {
    kind: "head",
    above: Glyphs.articStaccatissimoStrokeAbove,
    below: Glyphs.articStaccatissimoStrokeBelow,
    atEnd: true,
  },
  softaccent: { kind: "head", above: Glyphs.articSoftAccentAbove, below: Glyphs.articSoftAccentBelow },
  stress: { kind: "head", above: Glyphs.articStressAbove, below: Glyphs.articStressBelow },
  unstress: { kind: "head", above: Glyphs.articUnstressAbove, below: Glyphs.articUnstressBelow },
  hammer: { kind: "technique", word: "H", letter: "h", leadsIn: true },
  pull: { kind: "technique", word: "P", letter: "p", leadsIn: true },
  slide: { kind: "technique", word: "sl.", letter: "/", leadsIn: true },
  tap: { kind: "technique", word: "T", letter: "t", leadsIn: true },
  bend: { kind: "custom" },
  release: { kind: "custom" },
  bend1: { kind: "custom" },
  bend3: { kind: "custom" },
  bend4: { kind: "custom" },
  prebend: { kind: "custom" },
  harmonic: { kind: "custom" },
  ghost: { kind: "custom" },
  palmmute: { kind: "custom" },
  letring: { kind: "custom" },
  vibrato: { kind: "technique", word: "vib.", letter: "~" },

  marcato: { kind: "outside", above: Glyphs.articMarcatoAbove, below: Glyphs.articMarcatoBelow },
  upbow: { kind: "outside", above: Glyphs.stringsUpBow, below: Glyphs.stringsUpBow },
  downbow: { kind: "outside", above: Glyphs.stringsDownBow, below: Glyphs.stringsDownBow },
  mordent: { kind: "outside", above: Glyphs.ornamentMordent, below: Glyphs.ornamentMordent },
  turn: { kind: "outside", above: Glyphs.ornamentTurn, below: Glyphs.ornamentTurn },
  uppermordent: { kind: "outside", above: Glyphs.ornamentShortTrill, below: Glyphs.ornamentShortTrill },
  invertedturn: { kind: "outside", above: Glyphs.ornamentTurnInverted, below: Glyphs.ornamentTurnInverted },
  trill: { kind: "outside", above: Glyphs.ornamentTrill, below: Glyphs.ornamentTrill },
  fermata: { kind: "outside", above: Glyphs.fermataAbove, below: Glyphs.fermataBelow, atEnd: true },

  pppp: { kind: "dynamic", glyph: Glyphs.dynamicPPPP },
  ppp: { kind: "dynamic", glyph: Glyphs.dynamicPPP },
  pp: { kind: "dynamic", glyph: Glyphs.dynamicPP },
  p: { kind: "dynamic", glyph: Glyphs.dynamicPiano },
  mp: { kind: "dynamic", glyph: Glyphs.dynamicMP },
  mf: { kind: "dynamic", glyph: Glyphs.dynamicMF },
  f: { kind: "dynamic", glyph: Glyphs.dynamicForte },
  ff: { kind: "dynamic", glyph: Glyphs.dynamicFF },
  fff: { kind: "dynamic", glyph: Glyphs.dynamicFFF },
  ffff: { kind: "dynamic", glyph: Glyphs.dynamicFFFF },
  sf: { kind: "dynamic", glyph: Glyphs.dynamicSforzando1 },
  sfz: { kind: "dynamic", glyph: Glyphs.dynamicSforzato },
  fz: { kind: "dynamic", glyph: Glyphs.dynamicForzando },
  rfz: { kind: "dynamic", glyph: Glyphs.dynamicRinforzando2 },
  fp: { kind: "dynamic", glyph: Glyphs.dynamicFortePiano },
  sfp: { kind: "dynamic", glyph: Glyphs.dynamicSforzandoPiano },

  arpeggio: { kind: "custom" },
  tremolo: { kind: "custom" },
  breath: { kind: "custom" },
  caesura: { kind: "beside", glyph: Glyphs.caesura, side: "staff", atEnd: true },
  scoop: { kind: "beside", glyph: Glyphs.brassScoop, side: "under" },
  plop: { kind: "beside", glyph: Glyphs.brassPlop, side: "over" },
  doit: { kind: "beside", glyph: Glyphs.brassDoitShort, side: "over", atEnd: true },
  falloff: { kind: "beside", glyph: Glyphs.brassFallLipShort, side: "under", atEnd: true },
  alternate: { kind: "custom" },
  alternate16: { kind: "custom" },
  alternate8: { kind: "custom" },
  sharp: { kind: "custom" },
  flat: { kind: "custom" },
  natural: { kind: "custom" },
  lowsharp: { kind: "custom" },
  lowflat: { kind: "custom" },
  lownatural: { kind: "custom" },
  up: { kind: "custom" },
  down: { kind: "custom" },
  cue: { kind: "custom" },
  small: { kind: "custom" },
  hidden: { kind: "custom" },
  duplet: { kind: "custom" },
  hit: { kind: "custom" },
  simile: { kind: "custom" },
  quadruplet: { kind: "custom" },
  cross: { kind: "custom" },
  circled: { kind: "custom" },
  diamond: { kind: "custom" },
  triangle: { kind: "custom" },
  square: { kind: "custom" },
  slashhead: { kind: "custom" },
  headless: { kind: "custom" },
  tied: { kind: "custom" },
  courtesy: { kind: "custom" },
  slurout: { kind: "custom" },
  slurin: { kind: "custom" },
};

const ORDER = Object.keys(MARK_SIGNS) as Mark[];

/** The signs of the marks that pass `test`, in the order in which they stack. */
export const signsOf = (test: (mark: Mark) => boolean): (typeof MARK_SIGNS)[Mark][] =>
  ORDER.filter(test).map((mark) => MARK_SIGNS[mark]);
