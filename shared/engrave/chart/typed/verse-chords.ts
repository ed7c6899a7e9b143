// For `verse_chords`: puts the chords of the first verse over a later one that was typed without any.
import type { SheetLine, Stretch } from "../../../score/index.ts";
import { Memo } from "../../../util/memo.ts";
import type { ChartEntry } from "../entries.ts";
import type { TypedEntry } from "./typed-entries.ts";
import { columnsIn, lastColumn } from "./typed-row.ts";

type Entry = ChartEntry | TypedEntry;

interface Stanza {
  /** The name of its section without any number, so that all verses have the same. Empty if it has none. */
  readonly kind: string;
  readonly lines: TypedEntry[];
}

/** A run of vowels with the letters that lead to it, or a character that is a syllable by itself. */
const SYLLABLE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]|(?:(?<!\p{L})[^\P{L}aeiouyà-æè-ïò-öø-ýаеёиоуыэюя]*|[^\P{L}aeiouyà-æè-ïò-öø-ýаеёиоуыэюя])?(?!(?<=[aeiouy]\p{L}{1,2})e(?!\p{L}))[aeiouyà-æè-ïò-öø-ýаеёиоуыэюя]+/giu;

const movedChords = new Memo<SheetLine>();

const wordsOf = ({ lines }: TypedEntry): SheetLine => lines.at(-1) ?? [];

const syllableColumns = (line: SheetLine): number[] =>
  line.flatMap(({ kind, text, column }) =>
    kind === "label" ? [] : [...text.matchAll(SYLLABLE)].map(({ index }) => column + columnsIn(text.slice(0, index))),
  );

/** Each chord goes over the syllable that is as far through the new words as its own was. */
function chordsOver(words: SheetLine, chords: SheetLine, sung: SheetLine): SheetLine {
  const [from, to] = [syllableColumns(sung), syllableColumns(words)];
  let least = 0;
  return chords.flatMap((stretch): Stretch | [] => {
    if (!stretch.chord) return [];
    const syllable = from.findLastIndex((column) => column <= stretch.column);
    const past = stretch.column - lastColumn(sung);
    const target = to[Math.round((Math.max(0, syllable) * (to.length - 1)) / Math.max(1, from.length - 1))] ?? 0;
    const column = Math.max(least, past >= 0 ? lastColumn(words) + past : target);
    least = column + stretch.text.length + 1;
    return { ...stretch, column };
  });
}

const isLineOfWords = (entry: TypedEntry): boolean =>
  entry.style === "sung" ||
  (entry.style === "words" && wordsOf(entry).some(({ kind }) => kind === "words" || kind === "text"));

function stanzasOf(entries: readonly Entry[]): Stanza[] {
  const stanzas: Stanza[] = [{ kind: "", lines: [] }];
  for (const entry of entries) {
    if (entry.type !== "typed") continue;
    const label = entry.lines.flat().find(({ kind }) => kind === "label");
    if (label) stanzas.push({ kind: label.text.toLowerCase().replace(/\P{L}|\b[ivx]+\b/gu, ""), lines: [] });
    else if (entry.gap && stanzas.at(-1)?.lines.length) stanzas.push({ kind: "", lines: [] });
    if (isLineOfWords(entry)) stanzas.at(-1)?.lines.push(entry);
  }
  return stanzas.filter(({ lines }) => lines.length > 0);
}

const hasChords = ({ lines }: Stanza): boolean => lines.some(({ style }) => style === "sung");

/** The first stanza with chords that has the same name. One with no name needs as many lines, or a multiple of them. */
function modelFor({ kind, lines }: Stanza, earlier: readonly Stanza[]): Stanza | undefined {
  const fits = (model: Stanza): boolean =>
    lines.length > 1 && model.lines.length > 1 && lines.length % model.lines.length === 0;
  return (
    earlier.find((model) => kind !== "" && model.kind === kind) ??
    earlier.find((model) => (kind === "" || model.kind === "") && fits(model))
  );
}

/** The entries, with chords over each stanza that has none and follows one like it. */
export function withVerseChords(entries: readonly Entry[]): Entry[] {
  const models: Stanza[] = [];
  const filled = new Map<Entry, TypedEntry>();
  for (const stanza of stanzasOf(entries)) {
    if (hasChords(stanza)) models.push(stanza);
    const model = hasChords(stanza) ? undefined : modelFor(stanza, models);
    stanza.lines.forEach((entry, at) => {
      const [chords, sung] = model?.lines[at % model.lines.length]?.lines.slice(-2) ?? [];
      if (!chords || !sung) return;
      const words = wordsOf(entry);
      const moved = movedChords.get(words, [chords, sung], () => chordsOver(words, chords, sung));
      filled.set(entry, { ...entry, style: "sung", lines: [moved, words] });
    });
  }
  return entries.map((entry) => filled.get(entry) ?? entry);
}
