// Sets a chord's name with real sharps and flats, raised extensions, stacked alterations and a slash bass.
import type { Chord } from "../../music/chord.ts";
import type { Face } from "./face.ts";
import { accidentalGlyph } from "./glyphs.ts";
import { inRow, shifted } from "./paragraph.ts";
import { Pen, type Stamp } from "./pen.ts";

export const CHORD_SIZE = 24;

/** What stays on the baseline after the root. */
const BASE = /^(?:\s?(?:minor|major)|min|mi|m(?!aj|a\d)|dim|aug|-(?![59]|1[13]))/;
const ALTERATION = /[#b♯♭+-]\d+|\d+[#b♯♭+-]/g;

const letters = (face: Face, text: string, size: number): Stamp =>
  face.words(text, "chord", face.display("bold"), size);

function accidental(face: Face, sign: string, size: number): Stamp {
  const flat = sign === "b" || sign === "♭";
  const glyph = face.glyph(accidentalGlyph(flat ? -1 : 1), "chord", size * (flat ? 1.25 : 1.1));
  return shifted(glyph, size * 0.03, -size * (flat ? 0.24 : 0.4));
}

/** `signs` captures the characters of `text` that are sharps and flats. */
function spelled(face: Face, text: string, signs: RegExp, size: number): Stamp {
  const parts = text.split(signs).flatMap((part, index) => {
    if (!part) return [];
    return index % 2 === 1 ? accidental(face, part, size) : letters(face, part, size);
  });
  return inRow(parts, size * 0.02);
}

const noteName = (face: Face, name: string, size: number): Stamp => spelled(face, name, /(?<=[^/])([#b♯♭])/, size);

const figures = (face: Face, text: string, size: number): Stamp =>
  spelled(face, text, /([#♯♭]|b(?=\d)|(?<=\d)b)/, size);

function stacked(face: Face, alterations: readonly string[], size: number): Stamp {
  const pen = new Pen();
  alterations.forEach((text, index) => {
    pen.stamp(figures(face, text, size * 0.56), 0, size * (0.14 - 0.58 * index));
  });
  const bracket = (text: string): Stamp => shifted(face.words(text, "chord", "regular", size * 1.2), 0, -size * 0.06);
  return inRow([bracket("("), pen.lift(), bracket(")")], 0);
}

function compose(face: Face, { rootName, quality, bassName, tones }: Chord, size: number): Stamp {
  if (tones.length === 0) return letters(face, rootName, size * 0.85);
  const base = BASE.exec(quality)?.[0] ?? "";
  let raised = quality.slice(base.length);
  const parts = [noteName(face, rootName + base, size)];
  const [, before = "", inside = ""] = /^([^(]*)\(([^()]*)\)$/.exec(raised) ?? [];
  const alterations = inside.match(ALTERATION) ?? [];
  const stack = alterations.length === 2 && /^[\s,/]*$/.test(inside.replace(ALTERATION, ""));
  if (stack) raised = before;
  if (raised) parts.push(shifted(figures(face, raised, size * 0.74), 0, -size * 0.27));
  if (stack) parts.push(stacked(face, alterations, size));
  if (bassName !== undefined) parts.push(noteName(face, `/${bassName}`, size));
  return inRow(parts, size * 0.03);
}

/** A chord symbol, from the left end of its baseline. */
export const chordSymbol = (face: Face, chord: Chord, size = CHORD_SIZE): Stamp =>
  face.remember(`chord ${size} ${chord.rootName} ${chord.name}`, () => compose(face, chord, face.displaySize(size)));
