import { toNumber, ZERO } from "../../music/fraction.ts";
import {
  assignChannels,
  checkPlayedSize,
  EMPTY_SCORE,
  singleSong,
  type BookScores,
  type PieceScore,
  type Bar,
  type BarSigns,
  type Score,
  type Staff,
  type TextLine,
} from "../../score/index.ts";
import {
  DEFAULT_OPTIONS,
  readOption,
  type Options,
  fileError,
  LIMIT_MESSAGES,
  LimitReached,
  LIMITS,
  type Diagnostic,
} from "../../syntax/index.ts";
import { BadField, checkInput, fail, placeOf, type BarInput, type ScoreInput } from "./input.ts";
import { chordOf } from "./read-entry.ts";
import { readStaffBars } from "./read-staff.ts";
import { readSheetJson } from "./sheet.ts";

/** The options in the `meta` at `path`. */
function readMeta(meta: object, path: string): Options {
  let options = DEFAULT_OPTIONS;
  const metadata: (readonly [string, string])[] = [];
  for (const [name, value] of Object.entries(meta)) {
    const read = typeof value === "object" ? undefined : readOption(name, String(value));
    if (!read) fail(`${path}.${name}`, "a value that this option takes");
    if (read.metadata) metadata.push(...read.metadata);
    else options = { ...options, ...read };
  }
  return { ...options, metadata, key: options.key === "auto" ? DEFAULT_OPTIONS.key : options.key };
}

const readTextLines = (lines: BarInput["text"]): TextLine[] | undefined =>
  lines?.map(({ text, style = "words", gap, in_section: inSection, strokes, ...position }) => {
    return { text, style, place: placeOf(position), gap, inSection, strokes };
  });

const readSigns = ({ section, ending, jumps, tempos, ...bar }: BarInput): BarSigns => ({
  section,
  textBefore: readTextLines(bar.text),
  repeatStart: bar.repeat_start,
  repeatTimes: bar.repeat_times,
  ending: ending && { passes: ending.passes, first: !!ending.first, last: !!ending.last },
  jumps,
  tempos: tempos?.map(({ start, tempo, hidden }) => ({ start, tempo: hidden ? { ...tempo, hidden } : tempo })),
  doubleBar: bar.double_bar,
  breakAfter: bar.break,
});

function readStaves(input: ScoreInput): Staff[] {
  let [part, typed]: [number, unknown] = [-1, undefined];
  const staves = input.staves.map((staff, index) => {
    // A written file has every option on every staff. In one made by hand, a staff inherits.
    const options = readMeta({ ...(!staff.settings && input.meta), ...staff.meta }, `staves[${index}].meta`);
    const id = staff.part ?? options.name;
    if (id === undefined || id !== typed) [part, typed] = [part + 1, id];
    const { name = "", role = "chords", channel, instrument, clef } = options;
    const drums = clef === "percussion" || instrument?.family === "drums";
    const partName = staff.part_name ?? name;
    return { name, part, partName, role, options, channel, drums, program: instrument?.program ?? 0 };
  });
  const channels = assignChannels(staves);
  return staves.map(({ drums, program, ...staff }, index) => ({ ...staff, channel: channels[index] ?? 1 }));
}

/** Counts the notes before they are made. One that crosses bar lines counts in each of its bars, as it does in text. */
function checkNoteCount({ bars, staves }: ScoreInput): void {
  const longestBar = bars.reduce((longest, { length }) => Math.max(longest, toNumber(length)), 0) || Infinity;
  let notes = 0;
  for (const { comp } of staves)
    for (const { filler, kind, length = ZERO, pitches = [] } of comp) {
      if (filler || kind === "symbol") continue;
      const crossed = Math.min(bars.length, toNumber(length) / longestBar);
      notes += Math.max(1, Math.floor(crossed)) * Math.max(1, pitches.length);
      if (notes > LIMITS.notes) throw new LimitReached("notes");
    }
}

function buildScore(input: ScoreInput): Score {
  checkNoteCount(input);
  const options = readMeta(input.meta ?? {}, "meta");
  const staves = readStaves(input);
  const staffBars = input.staves.map((staff, index) =>
    readStaffBars(staff, staves[index]?.options ?? options, input.bars, `staves[${index}]`),
  );
  let meter = options.time_signature;
  const bars = (staves.length === 0 ? [] : input.bars).map((bar, index): Bar => {
    meter = bar.time_signature ?? meter;
    const staves = staffBars.flatMap((own) => own[index] ?? []);
    return { meter, length: bar.length, pickup: bar.pickup, ...readSigns(bar), staves };
  });
  checkPlayedSize(bars, options.play_times);
  const shapes = (input.shapes ?? []).map((shape, index) => ({
    chord: chordOf(shape, `shapes[${index}]`),
    frets: shape.frets.slice(0, 12),
    place: placeOf(shape),
  }));
  const sheet = input.sheet && readSheetJson(input.sheet);
  return {
    options,
    staves,
    bars,
    textAfter: readTextLines(input.text) ?? [],
    shapes,
    sheet,
    linesAbove: input.lines_above,
  };
}

function buildPiece(value: unknown, index: number): PieceScore {
  try {
    const input = checkInput(value);
    if (input.pieces?.length) fail("pieces", "absent, since a piece is no book");
    return { score: buildScore(input), startsPage: Boolean(input.new_page) };
  } catch (thrown) {
    throw thrown instanceof BadField
      ? new BadField(`pieces[${index}]${thrown.message.replace(/^(?:the file)?/, (whole) => (whole ? "" : "."))}`)
      : thrown;
  }
}

function buildBook(input: ScoreInput): BookScores {
  const score = buildScore(input);
  const [first, ...others] = (input.pieces ?? []).map(buildPiece);
  return first ? { head: { score }, pieces: [first, ...others] } : singleSong(score);
}

function syntaxError(text: string, message: string): Diagnostic {
  const position = Number(/position (\d+)/.exec(message)?.[1] ?? text.length);
  const before = text.slice(0, position).split(/\r\n|\r|\n/);
  const cause =
    position >= text.trimEnd().length && !/token/.test(message)
      ? "it ends too soon"
      : message.replace(/ in JSON at position.*|, \.{0,3}".*/s, "");
  const error = fileError("bad-json", `this is not JSON: ${cause}`, "write it again with: nft song.nft -o song.json");
  return /position|end of/.test(message)
    ? { ...error, line: before.length, column: (before.at(-1)?.length ?? 0) + 1 }
    : error;
}

function errorFor(thrown: unknown, json: string | object): Diagnostic {
  if (thrown instanceof SyntaxError) return syntaxError(String(json), thrown.message);
  if (thrown instanceof LimitReached) return fileError("limit", ...LIMIT_MESSAGES[thrown.limit]);
  if (!(thrown instanceof BadField)) throw thrown;
  const hint = "a score's JSON is written by: nft song.nft -o song.json";
  return fileError("bad-json", `this is not a score: ${thrown.message}`, hint);
}

/**
 * Reads the JSON form back. Nothing is transposed again, and the diagnostics in the file, which speak of a text
 * that is not here, are not repeated. It never throws: a bad file gives an empty score and one error.
 * `score` is the first piece of `book`.
 */
export function fromJson(json: string | object): { book: BookScores; score: Score; diagnostics: Diagnostic[] } {
  try {
    const value: unknown = typeof json === "string" ? JSON.parse(json.replace(/^\uFEFF/, "")) : json;
    const book = buildBook(checkInput(value));
    return { book, score: book.pieces[0].score, diagnostics: [] };
  } catch (thrown) {
    return { book: singleSong(EMPTY_SCORE), score: EMPTY_SCORE, diagnostics: [errorFor(thrown, json)] };
  }
}
