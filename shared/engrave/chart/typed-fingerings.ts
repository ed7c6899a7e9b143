// A sheet may finger a chord in a way that gives no diagram. The usual shape would contradict it.
import type { Chord } from "../../music/chords/chord.ts";
import type { Sheet, SheetLine } from "../../score/index.ts";
import { SHAPE_TAG } from "../../syntax/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";

/** Frets however they are typed: `x910910x`, `xAA98x`, `|3|2|0|0|3|3|`. */
const PACKED = /(?=\w*[xX0]|\d{6}\b)[xX\d][xXoOA-C\d]{5,11}/.source;
const PARTED = /(?=[ \d|]{0,20}[xX0])(?:(?:[xX]|\d\d?)[ |]{1,3}){5}(?:[xX]|\d\d?)/.source;
/** A name, with a few words at most before its frets. `A` with a word after it is no name. */
const FINGERED = new RegExp(
  `(?<![^ (])(?!A [a-z])([A-HLMRS][^ =:,]{0,15})(?:[ =:,>-]{1,9}[a-z]+){0,3}[ =:,>([{|-]{1,30}(?:${PACKED}|${PARTED})\\b`,
  "g",
);
/** A row of fretboards that are drawn upright, or of frets in columns. */
const DRAWING = /^(?:(?:={6,11}|\|(?: ?\|){5})(?: +|$))+$|^(?:(?:[xX]|\d\d?) {2,})+(?:[xX]|\d\d?)$/;
/** A word in brackets after a name, as in `D(high)`. */
const TAG = /[([](?!add|sus|maj|no)\p{L}{2,}[)\]]$/u;
/** The signs after a name that tell one shape of a chord from another, as in `G*`. */
const SIGNS = new RegExp(`^${SHAPE_TAG.source}*`);

const textOf = (line: SheetLine): string =>
  line.reduce((text, one) => text.padEnd(Math.min(one.column, text.length + 2)) + one.text, "");

const namesByLine = new WeakMap<SheetLine, string[]>();
const namesBySheet = new WeakMap<Sheet, Set<string>>();

const namesBesideFrets = (line: SheetLine): string[] =>
  getOrAdd(namesByLine, line, () => [...textOf(line).slice(0, 400).matchAll(FINGERED)].map(([, name = ""]) => name));

/** The chords that are never typed under another name than one which the sheet fingers. `G*` is not `G`. */
function fingeredChords({ groups }: Sheet): Set<string> {
  const fingered = new Set<string>();
  const isDrawn = (line: SheetLine | undefined): boolean => line !== undefined && DRAWING.test(textOf(line).trim());
  for (const { style, lines } of groups) {
    lines.forEach((line, at) => {
      for (const name of namesBesideFrets(line)) fingered.add(name).add(name.replace(TAG, ""));
      const names = style === "fixed" ? line.filter(({ chord }) => chord) : [];
      if (names.length > 0 && isDrawn(lines[at + 1]) && isDrawn(lines[at + 2]))
        for (const { text } of names) fingered.add(text);
    });
  }
  const [chords, others] = [new Set<string>(), new Set<string>()];
  for (const line of fingered.size > 0 ? groups.flatMap(({ lines }) => lines) : []) {
    line.forEach(({ chord, text }, at) => {
      if (!chord) return;
      const isFingered = fingered.has(chord.name) || fingered.has(text + SIGNS.exec(line[at + 1]?.text ?? "")?.[0]);
      (isFingered ? chords : others).add(chord.name);
    });
  }
  return new Set([...chords].filter((name) => !others.has(name)));
}

/** Whether the sheet's own text says how to hold a chord. */
export const isFingeredIn = (sheet: Sheet, { name }: Chord): boolean =>
  getOrAdd(namesBySheet, sheet, fingeredChords).has(name);
