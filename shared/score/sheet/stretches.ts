// Cuts one line into stretches. The reading only says how each is printed: all of the line's text is in one of them.
import type { Chord } from "../../music/chords/chord.ts";
import type { Jump } from "../../music/marks.ts";
import {
  CHORD_BRACKETS,
  countAtEnd,
  directionsIn,
  flattenGroups,
  matchesOf,
  readChordLine,
  type CleanLine,
  type MusicLine,
  type ParsedLine,
  type PhraseItem,
  type Place,
} from "../../syntax/index.ts";
import type { SheetLine, Stretch } from "./model.ts";

/** Indexes of a line's text that the reading knows. With `text`, that is printed in their place. */
interface KnownRange {
  readonly from: number;
  readonly to: number;
  readonly kind: Stretch["kind"];
  readonly text?: string;
  readonly chord?: Chord;
}

const JUMP_TEXTS: Record<Jump, string> = {
  segno: "𝄋",
  coda: "𝄌",
  tocoda: "To Coda",
  fine: "Fine",
  dc: "D.C.",
  ds: "D.S.",
};

export const hasLetters = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

function indexesOf(line: CleanLine, { from, to }: Place): { from: number; to: number } {
  return { from: line.indexOf(from), to: line.indexOf(to) };
}

function rangesOfItem(line: CleanLine, item: PhraseItem): KnownRange[] {
  const range = indexesOf(line, item.place);
  if (item.type === "jump") return [{ ...range, kind: "label", text: JUMP_TEXTS[item.jump] }];
  if (item.type === "quoted") return [{ ...range, kind: "remark", text: item.text }];
  if (item.type === "break") return [{ ...range, kind: "sign", text: "" }];
  if (item.type === "options")
    return isOptionSyntax(line.text.slice(range.from, range.to)) ? [optionRange(range, item)] : [];
  if (item.type !== "chord" || !item.chord) return [];
  // Its length and marks are typed round its name. A lone 7 stands for a name that is not there.
  const at = line.music.slice(range.from, range.to).indexOf(item.chord.name);
  const from = range.from + at;
  return at < 0 ? [] : [{ from, to: from + item.chord.name.length, kind: "chord", chord: item.chord }];
}

/** Braces from other programs, such as `{comment: softly}`, have something to say to the player. */
const isOptionSyntax = (typed: string): boolean => !/^\{[^=]*:/.test(typed);

/** The bars tell of a new key, meter or tempo, but not of a capo. */
function optionRange(range: { from: number; to: number }, { options }: PhraseItem & { type: "options" }): KnownRange {
  return { ...range, kind: "remark", text: options.capo === undefined ? "" : `Capo ${options.capo}` };
}

/** The chords that a closing remark offers after a colon: `(to repeat: Am7 D7)`. */
function offeredChords(line: CleanLine, { chords, dialect }: MusicLine): KnownRange[] {
  const last = chords?.items.at(-1);
  const lead = last?.type === "remark" ? /^\([^:()]+: /.exec(last.text)?.[0] : undefined;
  if (!last || !lead) return [];
  const offered = readChordLine(line, line.text.indexOf(":", line.indexOf(last.place.from)) + 1, dialect.style);
  return offered.votes.words > 0 ? [] : offered.chords.flatMap((item) => rangesOfItem(line, item));
}

function knownRanges({ kind, content: { scan, label, music, phrase, body, words } }: ParsedLine): KnownRange[] {
  const { line } = scan;
  const hasChords = kind === "chords" || kind === "shape" || (kind === "lyrics" && music?.words);
  const read = hasChords ? music?.chords : kind === "notes" ? music?.notes : undefined;
  const items = (read ?? (line.text.trimStart().startsWith("{") ? phrase : undefined))?.items ?? [];
  const ranges = flattenGroups(items).flatMap((item) => rangesOfItem(line, item));
  if (kind === "chords" && music && !music.words) ranges.push(...offeredChords(line, music));
  if (label) ranges.push({ from: 0, to: label.end, kind: "label" });
  if (body === "words" && words && scan.form === "music-or-words") {
    const count = words.times > 1 ? countAtEnd(line.text) : undefined;
    for (const range of [...directionsIn(line.text), ...(count ? [count] : [])])
      ranges.push({ from: range.from, to: range.to, kind: "remark" });
  }
  return ranges.sort((a, b) => a.from - b.from);
}

/** The text between two indexes, cut at each wide gap. Among chords, bar lines are cut off too. */
function cut(line: CleanLine, from: number, to: number, kind: Stretch["kind"]): Stretch[] {
  const pattern = kind === "remark" ? /[:|]*\|[:|]*|[^ |]+(?: [^ |]+)*/g : /[^ ]+(?: [^ ]+)*/g;
  return matchesOf(pattern, line.text.slice(from, to)).map(({ 0: text, index }) => ({
    kind: kind === "remark" && !hasLetters(text) ? "sign" : kind,
    text,
    column: line.column(from + index),
    place: line.place(from + index, from + index + text.length),
  }));
}

/** The stretches between two indexes of a line. What the reading does not know is of the kind `rest`. */
export function stretchesOf(parsed: ParsedLine, rest: Stretch["kind"], start: number, end: number): Stretch[] {
  const { line } = parsed.content.scan;
  const stretches: Stretch[] = [];
  const add = (from: number, to: number, kind: Stretch["kind"]): void => {
    for (const one of cut(line, from, to, kind)) stretches.push(one);
  };
  let done = start;
  for (const { from, to, kind, text, chord } of knownRanges(parsed)) {
    if (from < done || to > end) continue;
    add(done, from, rest);
    const typed = text ?? (chord && line.text.slice(from, to));
    if (typed === undefined) add(from, to, kind);
    else if (typed)
      stretches.push({
        kind,
        text: typed,
        column: line.column(from),
        place: line.place(from, to),
        ...(chord && { chord }),
      });
    done = to;
  }
  add(done, end, rest);
  return stretches;
}

/** The words between two indexes, with any directions among them as remarks. */
function sungStretches(line: CleanLine, start: number, end: number): Stretch[] {
  let done = start;
  const stretches = directionsIn(line.text.slice(start, end)).flatMap(({ from, to }) => {
    const before = cut(line, done, start + from, "words");
    done = start + to;
    return [...before, ...cut(line, start + from, done, "remark")];
  });
  return [...stretches, ...cut(line, done, end, "words")];
}

/** Parts a line that has chords in brackets among its words into the chords, and the words without them. */
export function liftChords(line: CleanLine, stretches: SheetLine): [chords: Stretch[], words: Stretch[]] {
  const [chords, words]: [Stretch[], Stretch[]] = [[], []];
  const named = stretches.filter(({ kind }) => kind === "chord");
  const label = stretches.filter(({ kind }) => kind === "label");
  let [next, removed] = [0, 0];
  let done = indexesOf(line, label.at(-1)?.place ?? line.place(0, 0)).to;
  const keep = (to: number): void => {
    for (const one of sungStretches(line, done, to)) words.push({ ...one, column: one.column - removed });
  };
  for (const { 0: typed, index } of matchesOf(CHORD_BRACKETS, line.text)) {
    const end = index + typed.length;
    const { from, to } = line.place(index, end);
    const first = named[next];
    if (index < done || !first || first.place.from < from || first.place.from >= to) continue;
    keep(index);
    const column = line.column(index) - removed;
    done = index;
    const between = (until: number): void => {
      for (const one of cut(line, done, until, "remark")) {
        const text = one.text.replace(/^[*`]*[[(`{] ?| ?[\])`}][*`]*$/g, "");
        if (text) chords.push({ ...one, text, column });
      }
    };
    for (let chord = named[next]; chord && chord.place.from < to; chord = named[++next]) {
      const range = indexesOf(line, chord.place);
      between(range.from);
      chords.push({ ...chord, column });
      done = range.to;
    }
    between(end);
    // In "so [G] low", the spaces are there for the brackets' sake, and the chord belongs to the word.
    done = /^ ?$/.test(line.text.charAt(index - 1)) && /^ [^ [(`]/.test(line.text.slice(end, end + 2)) ? end + 1 : end;
    removed += line.column(done) - line.column(index);
  }
  keep(line.text.length);
  return [chords, [...label, ...words]];
}

/** Square brackets round a chord or a name only say what it is. The chord starts where its bracket did. */
export function withoutBrackets(stretches: SheetLine): Stretch[] {
  return stretches.flatMap((one, index) => {
    let { text } = one;
    if (one.kind === "label") return { ...one, text: text.replace(/^\[(.*)\](:?)$/, "$1$2") };
    const closes = (at: number): boolean => stretches[at]?.chord !== undefined && stretches[at + 1]?.text[0] === "]";
    const opens = (at: number): boolean => stretches[at - 1]?.text.endsWith("[") === true && closes(at);
    if (one.kind === "chord") {
      const before = stretches[index - 1];
      return before && opens(index) ? { ...one, column: before.column + before.text.length - 1 } : one;
    }
    if (opens(index + 1)) text = text.slice(0, -1).trimEnd();
    const rest = opens(index - 1) ? text.slice(1).trimStart() : text;
    return rest ? { ...one, text: rest, column: one.column + text.length - rest.length } : [];
  });
}
