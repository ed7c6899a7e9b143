// Sets a chord's name with real sharps and flats, raised extensions, stacked alterations and a slash bass.
import type { Chord } from "../../music/chords/chord.ts";
import { accidentalGlyph } from "./glyphs.ts";
import { inRow, shifted } from "./paragraph.ts";
import { Pen, type Stamp } from "./pen.ts";
import { memoizeByFonts, type ScoreFonts } from "./score-fonts.ts";

const CHORD_SIZE = 24;

/** What stays on the baseline after the root. A circle is small and raised as it is. */
const BASE = /^(?:\s?(?:minor|major)|min|mi|m(?!aj|a\d)|dim|[°º˚]|aug|-(?![59]|1[13]))/;
const ALTERATION = /[#b♯♭+-]\d+|\d+[#b♯♭+-]/g;

const letters = (fonts: ScoreFonts, text: string, size: number, role = "chord"): Stamp =>
  fonts.words(text, role, fonts.displayStyle("bold"), size);

function accidental(fonts: ScoreFonts, sign: string, size: number, role: string): Stamp {
  const flat = sign === "b" || sign === "♭";
  const glyph = fonts.glyph(accidentalGlyph(flat ? -1 : 1), role, size * (flat ? 1.25 : 1.1));
  return shifted(glyph, size * 0.03, -size * (flat ? 0.24 : 0.4));
}

/** `signs` captures the characters of `text` that are sharps and flats. */
function withAccidentals(fonts: ScoreFonts, text: string, signs: RegExp, size: number, role = "chord"): Stamp {
  const parts = text.split(signs).flatMap((part, index) => {
    if (!part) return [];
    return index % 2 === 1 ? accidental(fonts, part, size, role) : letters(fonts, part, size, role);
  });
  return inRow(parts, size * 0.02);
}

/** A note's name or number, with real sharps and flats. */
export const noteName = (fonts: ScoreFonts, name: string, size: number, role?: string): Stamp =>
  withAccidentals(fonts, name, /([♯♭]|(?<=[^/])[#b])/, size, role);

const extensions = (fonts: ScoreFonts, text: string, size: number): Stamp =>
  withAccidentals(fonts, text, /([#♯♭]|b(?=\d)|(?<=\d)b)/, size);

function stacked(fonts: ScoreFonts, alterations: readonly string[], size: number): Stamp {
  const pen = new Pen();
  alterations.forEach((text, index) => {
    pen.stamp(extensions(fonts, text, size * 0.56), 0, size * (0.14 - 0.58 * index));
  });
  const bracket = (text: string): Stamp => shifted(fonts.words(text, "chord", "regular", size * 1.2), 0, -size * 0.06);
  return inRow([bracket("("), pen.toStamp(), bracket(")")], 0);
}

/** A chord symbol, from the left end of its baseline. */
export const chordSymbol = memoizeByFonts((fonts, chord: Chord, printSize: number = CHORD_SIZE): Stamp => {
  const { rootName, quality, bassName, tones } = chord;
  const size = fonts.displaySize(printSize);
  if (tones.length === 0) return letters(fonts, rootName, size * 0.85);
  const base = BASE.exec(quality)?.[0] ?? "";
  let raised = quality.slice(base.length);
  const parts = [noteName(fonts, rootName + base, size)];
  const [, before = "", inside = ""] = /^([^(]*)\(([^()]*)\)$/.exec(raised) ?? [];
  const alterations = inside.match(ALTERATION) ?? [];
  const stack = alterations.length === 2 && /^[\s,/]*$/.test(inside.replace(ALTERATION, ""));
  if (stack) raised = before;
  if (raised) parts.push(shifted(extensions(fonts, raised, size * 0.74), 0, -size * 0.27));
  if (stack) parts.push(stacked(fonts, alterations, size));
  if (bassName !== undefined) parts.push(noteName(fonts, `/${bassName}`, size));
  return inRow(parts, size * 0.03);
});
