// Tells whether a retyped line of a melody, or of its chords, words or options, means to its neighbours what it did before.
// Each test here stands for a rule that looks at other lines.
import {
  classifyLine,
  flattenGroups,
  headsChordList,
  isInstruction,
  isSolfa,
  parsedLineOf,
  type ChordLine,
  type Dialect,
  type MusicLine,
  type NoteLine,
  type Options,
  type ParsedLine,
  type Phrase,
  type ScannedLine,
  type WordRange,
} from "../../syntax/index.ts";
import type { Passage } from "../structure/passages.ts";
import type { ScorePlan } from "../structure/score-plan.ts";

/** A line of notes that has taken the place of another. */
export interface LineSwap {
  readonly from: NoteLine;
  readonly to: NoteLine;
}

/** A line as it is read after an edit. */
export interface RetypedLine {
  readonly line: ParsedLine;
  /** A passage with the new line in it. Nothing, if it did not have the old one. */
  readonly putInto: (passage: Passage) => Passage | undefined;
  /** Only for a line of notes. */
  readonly swap?: LineSwap;
}

/** A larger line is left to the checks of a whole reading. */
export const LARGEST_LINE = 2000;

const isBare = ({ form, row, label, mark, beats }: ScannedLine): boolean =>
  form === "music-or-words" && !(row ?? label ?? mark ?? beats);

/** The music of a line that is notes whatever stands round it, and that says nothing about other lines. */
export function plainNotes({ kind, tab, content }: ParsedLine): MusicLine | undefined {
  const { music, scan } = content;
  if (kind !== "notes" || music?.guess !== "notes" || tab || !isBare(scan) || music.options) return undefined;
  const { evidence, items, tooDeep, size } = music.notes;
  const isChordName = music.chords?.chords[0]?.chord.name === scan.line.text.trim();
  return evidence.letters > 0 && items[0]?.type !== "voice" && !tooDeep && size < LARGEST_LINE && !isChordName
    ? music
    : undefined;
}

/** Likewise for chords. One name alone may be part of a list, and `Do Re Mi` may be sung. */
function plainChords({ kind, content: { music, scan, shapes } }: ParsedLine): ChordLine | undefined {
  if (kind !== "chords" || music?.guess !== "chords" || !isBare(scan) || music.options || music.words) return undefined;
  const { chords } = music;
  if (!chords || shapes?.length || chords.sevenPlus) return undefined;
  return chords.chords.length > 1 && chords.size < LARGEST_LINE && !isSolfa(chords) ? chords : undefined;
}

/** Likewise for words. */
function plainWords({ content: { body, scan, words } }: ParsedLine): WordRange | undefined {
  const { text } = scan.line;
  return body === "words" && isBare(scan) && !isInstruction(text) && !headsChordList(text) ? words : undefined;
}

const repeatsOf = ({ items }: NoteLine): string =>
  flattenGroups(items)
    .flatMap((item) => (item.type === "barline" && item.style === "repeat" ? Number(item.repeatStart ?? 0) : []))
    .join();

function retypedNotes(old: ParsedLine, scan: ScannedLine): RetypedLine | undefined {
  const was = plainNotes(old);
  if (!was) return undefined;
  const line = parsedLineOf(classifyLine(scan, was.dialect), undefined);
  const [from, to] = [was.notes, plainNotes(line)?.notes];
  if (!to || to.times !== from.times || repeatsOf(to) !== repeatsOf(from)) return undefined;
  return { line, swap: { from, to }, putInto: (one) => (one.music === from ? { ...one, music: to } : undefined) };
}

function retypedChords(old: ParsedLine, scan: ScannedLine, { dialect }: MusicLine): RetypedLine | undefined {
  const line = parsedLineOf(classifyLine(scan, dialect), undefined);
  const [from, to] = [plainChords(old), plainChords(line)];
  if (!from || to?.times !== from.times) return undefined;
  return { line, putInto: (one) => (one.above === from ? { ...one, above: to } : undefined) };
}

function retypedWords(old: ParsedLine, scan: ScannedLine, { dialect }: MusicLine): RetypedLine | undefined {
  const line: ParsedLine = { content: classifyLine(scan, dialect), tab: undefined, kind: "lyrics" };
  const [from, to] = [plainWords(old), plainWords(line)];
  if (!from || to?.times !== from.times) return undefined;
  const putInto = (one: Passage): Passage | undefined =>
    one.verses?.includes(from) ? { ...one, verses: one.verses.with(one.verses.indexOf(from), to) } : undefined;
  return { line, putInto };
}

/** Options among the music that bear on its bars alone, and not on how a line is read or on the whole piece. */
const OF_BARS_ALONE: readonly string[] = ["tempo", "volume", "swing", "style"] satisfies (keyof Options)[];

function plainOptions({ body, scan, options = {}, phrase }: ParsedLine["content"]): Phrase | undefined {
  const names = Object.keys(options);
  return body === "options" && isBare(scan) && names.every((name) => OF_BARS_ALONE.includes(name)) ? phrase : undefined;
}

function retypedOptions(old: ParsedLine, scan: ScannedLine, dialect: Dialect): RetypedLine | undefined {
  const line = parsedLineOf(classifyLine(scan, dialect), undefined);
  const [from, to] = [plainOptions(old.content), plainOptions(line.content)];
  if (!from || to?.size !== from.size || to.times !== from.times) return undefined;
  return { line, putInto: (one) => (one.music === from ? { ...one, music: to } : undefined) };
}

/** The line at an index as it has been retyped, if it still has the same part in the same passage. */
export function retypedLine(plan: ScorePlan, at: number, scan: ScannedLine): RetypedLine | undefined {
  const { lines } = plan;
  const old = lines[at];
  if (old?.kind === "notes") return retypedNotes(old, scan);
  if (!old || plan.hasTabs || plan.mayPrintComments) return undefined;
  if (old.kind === "options") return retypedOptions(old, scan, plan.openingDialect);
  let notesAt = old.kind === "chords" ? at + 1 : at - 1;
  while (notesAt < at && lines[notesAt]?.content.body === "words") notesAt--;
  const notes = lines[notesAt];
  const melody = notes && plainNotes(notes);
  if (!melody) return undefined;
  if (old.kind === "lyrics") return retypedWords(old, scan, melody);
  // Under a capo, the chords tell whether a website's key is that of the shapes.
  return plan.typedOptions.capo ? undefined : retypedChords(old, scan, melody);
}
