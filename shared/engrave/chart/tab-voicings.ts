// A tab may spell out a chord under its name, high on the neck. The usual shape would contradict it.
import type { Chord } from "../../music/chords/chord.ts";
import type { Frets } from "../../music/instruments/find-shape.ts";
import type { Sheet, SheetGroup, SheetLine, Stretch } from "../../score/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";

/** From the lowest string. One that is not struck has no fret. */
type Voicing = readonly (number | undefined)[];

/** Fewer notes struck together are a riff, and not the chord. */
const LEAST_STRINGS = 4;
/** In columns: how far from a name its frets may be. */
const REACH = 2;

const voicingsBySheet = new WeakMap<Sheet, Map<string, Voicing[]>>();

const inColumns = (line: SheetLine): string => line.reduce((text, one) => text.padEnd(one.column) + one.text, "");

const isString = (line: SheetLine): boolean => line.some(({ text }) => /[\d|]-{2}|-{2}[\d|]/.test(text));

/** The fret that has a digit at a column. */
function fretAt(string: string, column: number): number | undefined {
  if (!/\d/.test(string.charAt(column))) return undefined;
  const from = /[12]/.test(string.charAt(column - 1)) ? column - 1 : column;
  return Number(/^[12]?\d/.exec(string.slice(from, from + 2))?.[0]);
}

/** The first notes under a name that are struck together. */
function voicingUnder({ column, text }: Stretch, strings: readonly string[]): Voicing | undefined {
  for (let at = column - REACH; at < column + text.length + REACH; at++) {
    const frets = strings.map((string) => fretAt(string, at)).reverse();
    if (frets.filter((fret) => fret !== undefined).length >= LEAST_STRINGS) return frets;
  }
  return undefined;
}

function addVoicings(voicings: Map<string, Voicing[]>, { lines }: SheetGroup): void {
  const names = lines.slice(0, Math.max(0, lines.findIndex(isString))).flat();
  const strings = lines.filter(isString).map(inColumns);
  for (const name of names) {
    const voicing = name.chord && voicingUnder(name, strings);
    if (voicing) getOrAdd(voicings, name.chord.name, (): Voicing[] => []).push(voicing);
  }
}

function voicingsOf({ groups }: Sheet): Map<string, Voicing[]> {
  const voicings = new Map<string, Voicing[]>();
  for (const group of groups) if (group.style === "fixed") addVoicings(voicings, group);
  return voicings;
}

/** Whether the sheet's tabs spell out a chord, and never as a part of this shape. */
export function isVoicedOtherwise(sheet: Sheet, { name }: Chord, shape: Frets): boolean {
  const all = getOrAdd(voicingsBySheet, sheet, voicingsOf).get(name) ?? [];
  const voicings = all.filter(({ length }) => length === shape.length);
  const agrees = (voicing: Voicing): boolean =>
    voicing.every((fret, string) => fret === undefined || fret === shape[string] || shape[string] === -1);
  return voicings.length > 0 && !voicings.some(agrees);
}
