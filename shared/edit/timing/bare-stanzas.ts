// Puts the chords of an earlier stanza over one that has only words.
import type { Reading } from "../../score/index.ts";
import { isSingable, type CleanLine, type ParsedLine } from "../../syntax/index.ts";
import { runsOf } from "../../util/lists.ts";
import type { TextEdit } from "../edits.ts";
import { givesTime } from "./sheet-chords.ts";

interface SungLine {
  readonly line: number;
  readonly parsed: ParsedLine;
  /** The line that has its chords, which is the same one if they stand among its words. */
  readonly chords: ParsedLine | undefined;
}

interface Stanza {
  /** The first word of its section's name, if that stands over it. */
  readonly name: string | undefined;
  readonly lines: readonly SungLine[];
}

function stanzasOf({ lines }: Reading): Stanza[] {
  const numbered = lines.map((parsed, index) => ({ parsed, line: index + 1 }));
  let name: string | undefined;
  return runsOf(numbered, ({ parsed }) => parsed.kind !== "blank" && !parsed.content.label).flatMap((run) => {
    name = run[0]?.parsed.content.label?.name.toLowerCase().match(/\p{L}+/u)?.[0] ?? name;
    const sung = run.flatMap(({ parsed, line }): SungLine | [] => {
      const above = lines.slice(Math.max(0, line - 3), line - 1).findLast(({ kind }) => kind !== "blank");
      if (parsed.kind === "chords" && parsed.content.music?.words) return { line, parsed, chords: parsed };
      if (parsed.kind === "lyrics") return above?.kind === "chords" ? { line, parsed, chords: above } : [];
      return parsed.kind === "text" && isSingable(parsed) ? { line, parsed, chords: undefined } : [];
    });
    if (sung.length === 0) return [];
    const stanza = { name, lines: sung };
    name = undefined;
    return stanza;
  });
}

/** The columns at which the syllables of a line start, roughly: at each word, and at a consonant between vowels. */
const syllableColumns = (line: CleanLine, text = line.text): number[] =>
  [...text.matchAll(/(?<![^ ])[^ ]|(?<=[aeiouy][^ aeiouy]*)[^\P{L}aeiouy](?=[aeiouy])(?!e[ds]?\b)/giu)].map(
    ({ index }) => line.column(index),
  );

/** How far through its line's syllables each chord comes, from 0 to 1. */
function chordShares({ parsed, chords }: SungLine): number[] {
  const { words, chords: phrase } = chords?.content.music ?? {};
  const { line } = parsed.content.scan;
  if (!words) {
    const columns = syllableColumns(line);
    const indexAt = (column: number): number =>
      column >= line.column(line.text.length) ? columns.length : columns.findLastIndex((one) => one <= column + 1);
    return (phrase?.chords ?? []).map(({ column }) => Math.max(0, indexAt(column)) / columns.length);
  }
  const counts = [words.upbeat, ...words.byChord].map((share) => syllableColumns(line, share?.text ?? "").length);
  const upTo = (end: number): number => counts.slice(0, end).reduce((sum, count) => sum + count, 0);
  return words.byChord.map((_, index) => upTo(index + 1) / Math.max(1, upTo(counts.length)));
}

/** The model's chords, each over the like syllable of other words, and its timing. */
function chordLineOver({ parsed }: SungLine, model: SungLine, typed: readonly string[]): string {
  const { chords: phrase } = model.chords?.content.music ?? {};
  const source = typed[model.parsed === model.chords ? model.line - 1 : chordIndexOf(model, typed)] ?? "";
  if (!phrase) return "";
  if (phrase.items.some(givesTime) && model.parsed !== model.chords) return source;
  const { line } = parsed.content.scan;
  const [columns, shares, width] = [syllableColumns(line), chordShares(model), line.column(line.text.length)];
  const text = phrase.chords.reduce((left, { place }, index) => {
    const column = columns[Math.round((shares[index] ?? 0) * columns.length)] ?? width + 1;
    return left.padEnd(Math.max(column, left ? left.length + 1 : 0)) + source.slice(place.from, place.to);
  }, "");
  const { beats } = phrase;
  return beats ? `${text.padEnd(width)}  ${source.slice(beats.place.from, beats.place.to)}` : text;
}

const chordIndexOf = ({ line }: SungLine, typed: readonly string[]): number => line - (typed[line - 2]?.trim() ? 2 : 3);

const isBare = ({ lines }: Stanza): boolean => lines.every(({ chords }) => !chords);

/** Each stanza with no chords, and the first before it that has some, a like name, and as many lines or a half as many. */
function pairsOf(reading: Reading): [bare: Stanza, model: Stanza][] {
  const stanzas = stanzasOf(reading);
  return stanzas.flatMap((bare, index): [Stanza, Stanza][] => {
    const fits = ({ name, lines }: Stanza): boolean =>
      lines.length > 1 &&
      [1, 2].includes(bare.lines.length / lines.length) &&
      (!name || !bare.name || name === bare.name);
    const models = isBare(bare) ? stanzas.slice(0, index).filter((one) => !isBare(one) && fits(one)) : [];
    const model = models.find(({ name }) => name === bare.name) ?? models[0];
    return model ? [[bare, model]] : [];
  });
}

export const countBareStanzas = (reading: Reading): number => pairsOf(reading).length;

/** The chord lines to put in, each with its line break. `typed` are the lines of the text. */
export const chordsForBareStanzas = (reading: Reading, typed: readonly string[]): TextEdit[] =>
  pairsOf(reading).flatMap(([bare, model]) =>
    bare.lines.flatMap((sung, index) => {
      const text = chordLineOver(sung, model.lines[index % model.lines.length] as SungLine, typed);
      return text ? { line: sung.line, from: 0, to: 0, text: `${text}\n` } : [];
    }),
  );
