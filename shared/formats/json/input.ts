// What the reader accepts: the JSON form with most fields optional, and unknown ones ignored. (schema.ts describes
// what is written, which is stricter.) The message of each check is what the value should be.
import * as v from "valibot";
import { NOTE_NAMINGS } from "../../music/chords/chord.ts";
import { CLEFS } from "../../music/clef.ts";
import { parseFraction } from "../../music/fraction.ts";
import { JUMPS, MARKS, SPANS } from "../../music/marks.ts";
import { parseMeter, parseTempo } from "../../music/meter.ts";
import { parseKey } from "../../music/pitch/key.ts";
import { parsePitch, parseSpelling, type Spelling } from "../../music/pitch/pitch.ts";
import { GROUP_STYLES, STRETCH_KINDS } from "../../score/index.ts";
import { LimitReached, LIMITS, OPTION_KINDS, STYLES, type Place } from "../../syntax/index.ts";
import { JSON_FORMAT } from "./types.ts";

type Schema<Output> = v.GenericSchema<unknown, Output>;

const object = <Fields extends v.ObjectEntries>(fields: Fields): v.ObjectSchema<Fields, string> =>
  v.object(fields, "an object");
const list = <T>(item: Schema<T>): Schema<T[]> => v.array(item, "a list");
const oneOf = <const Word extends string>(words: readonly Word[]): Schema<Word> =>
  v.picklist(words, `one of ${words.join(", ")}`);
const integer = (low: number, high: number): Schema<number> =>
  v.custom<number>(
    (value) => Number.isInteger(value) && Number(value) >= low && Number(value) <= high,
    `a whole number from ${low} to ${high}`,
  );

/** Null counts as absent. */
const maybe = <T>(schema: Schema<T>): v.NullishSchema<Schema<T>, () => undefined> => v.nullish(schema, () => undefined);

const parsed = <T>(parse: (text: string) => T | undefined, expected: string): Schema<T> =>
  v.pipe(
    v.union([v.string(), v.number()], expected),
    v.transform((value): unknown => parse(String(value)) ?? null),
    v.custom<T>((value) => value !== null, expected),
  );

/** A list that is refused for its length before any item is looked at. */
const limited = <T>(limit: "bars" | "staves" | "pieces", item: Schema<T>): Schema<T[]> =>
  v.lazy((value) => {
    if (Array.isArray(value) && value.length > LIMITS[limit]) throw new LimitReached(limit);
    return list(item);
  });

const text = v.string("text");
const flag = v.fallback(v.optional(v.literal(true)), undefined);
const midi = integer(0, 127);
const voice = integer(1, 16);
const slurNumber = integer(0, 9999);
const barNumber = integer(1, LIMITS.bars);
const fraction = parsed(parseFraction, 'a fraction such as "3/4"');
const spelling = parsed(parseSpelling, "a note name such as F#");
const marks = maybe(list(oneOf(MARKS)));
const spans = maybe(list(oneOf(SPANS)));
// A record schema would drop metadata named "constructor".
const meta = maybe(v.custom<object>((value) => typeof value === "object" && !Array.isArray(value), "an object"));

const position = { line: maybe(integer(1, 2 ** 31)), column: maybe(integer(1, 2 ** 31)) };
const moment = { bar: barNumber, start: fraction };
const barRange = { from: barNumber, to: barNumber };
const chordDetails = object({
  root: text,
  quality: text,
  naming: oneOf(NOTE_NAMINGS),
  notes: list(spelling),
  bass: maybe(spelling),
  bass_name: maybe(text),
});
const chord = { chord_name: maybe(text), chord: maybe(chordDetails) };

const style = maybe(oneOf(["words", "heading", "grid"]));
const textLines = maybe(list(object({ text, style, gap: flag, in_section: flag, strokes: maybe(text), ...position })));

const bar = object({
  length: v.pipe(
    fraction,
    v.check(({ n, d }) => n > 0 && n <= 10_000 * d, "more than 0, and at most 10000"),
  ),
  time_signature: maybe(parsed(parseMeter, "a meter such as 3/4")),
  pickup: flag,
  section: maybe(text),
  text: textLines,
  repeat_start: flag,
  repeat_times: maybe(integer(1, 1e9)),
  ending: maybe(object({ passes: list(integer(1, 99)), first: flag, last: flag })),
  jumps: maybe(list(oneOf(JUMPS))),
  tempos: maybe(list(object({ start: fraction, tempo: parsed(parseTempo, "a tempo such as 96"), hidden: flag }))),
  double_bar: flag,
  break: maybe(oneOf(["line", "page"])),
});

const head = object({
  pitch: parsed(parsePitch, "a pitch such as F#4"),
  tie: flag,
  tied_from: flag,
  finger: maybe(integer(0, 5)),
  string: maybe(integer(1, 8)),
  fret: maybe(integer(0, 99)),
  dead: flag,
  marks,
});

const offset = maybe(integer(0, 2 ** 31));
const syllable = object({
  hyphen: flag,
  held: flag,
  label: maybe(text),
  chord_at: offset,
  chord_back: offset,
  next_line_at: offset,
});

const entry = object({
  ...moment,
  ...position,
  ...chord,
  kind: maybe(oneOf(["note", "slash", "rest", "silence", "symbol"])),
  length: maybe(fraction),
  grace: maybe(fraction),
  voice: maybe(voice),
  // Read only where there are no heads, and checked then.
  notes: v.optional(v.unknown()),
  pitches: maybe(list(midi)),
  heads: maybe(list(head)),
  lyrics: maybe(list(maybe(text))),
  syllables: maybe(list(maybe(syllable))),
  filler: flag,
  starts_line: flag,
  marks,
  opens: spans,
  closes: spans,
  open_numbers: maybe(list(slurNumber)),
  close_numbers: maybe(list(slurNumber)),
  ottava: maybe(integer(-1, 1)),
});

const setting = object({
  ...moment,
  clef: oneOf(CLEFS),
  key: parsed(parseKey, "a key such as F#m"),
  program: integer(1, 128),
  volume: midi,
  pattern: parsed(OPTION_KINDS.pattern.read, OPTION_KINDS.pattern.takes),
  style: maybe(oneOf(STYLES)),
  swing: flag,
  staff_size: maybe(integer(1, 10)),
});

const strings = "a list of 1 to 8 strings";
const staff = object({
  meta,
  part: maybe(integer(1, LIMITS.staves)),
  part_name: maybe(text),
  comp: list(entry),
  settings: maybe(list(setting)),
  symbols: maybe(list(object({ ...moment, ...chord, ...position }))),
  remarks: maybe(list(object({ ...moment, text, ...position }))),
  open_spans: maybe(
    list(object({ ...barRange, spans: list(object({ span: oneOf(SPANS), voice, number: maybe(slurNumber) })) })),
  ),
  tab: maybe(list(object({ ...barRange, tuning: v.pipe(list(midi), v.nonEmpty(strings), v.maxLength(8, strings)) }))),
});

const stretch = object({ kind: oneOf(STRETCH_KINDS), text, at: integer(0, 1e6), ...chord, ...position });
const sheetGroup = object({ style: oneOf(GROUP_STYLES), lines: list(list(stretch)), gap: flag, wide: flag });

const newer = (format: unknown): string => (Number(format) > JSON_FORMAT ? "; this file needs a newer Nifty" : "");
const score = object({
  format: v.literal(JSON_FORMAT, ({ input }) => `${JSON_FORMAT}${newer(input)}`),
  meta,
  bars: limited("bars", bar),
  staves: limited("staves", staff),
  text: textLines,
  shapes: maybe(list(object({ ...chord, frets: list(integer(-1, 99)), ...position }))),
  sheet: maybe(object({ groups: list(sheetGroup), key_in_doubt: flag })),
  pieces: maybe(limited("pieces", v.unknown())),
  lines_above: maybe(integer(0, 1e8)),
  new_page: flag,
});

export type ScoreInput = v.InferOutput<typeof score>;
export type BarInput = v.InferOutput<typeof bar>;
export type StaffInput = v.InferOutput<typeof staff>;
export type EntryInput = v.InferOutput<typeof entry>;

/** JSON that is not a score. The message has the path of the field at fault. */
export class BadField extends Error {}

/** Without `expected`, the field is missing. */
export function fail(path: string, expected?: string): never {
  throw new BadField(`${path || "the file"} ${expected ? `should be ${expected}` : "is missing"}`);
}

function check<T>(schema: Schema<T>, value: unknown, at: string): T {
  const { success, output, issues } = v.safeParse(schema, value, { abortEarly: true });
  if (success) return output;
  const [{ path = [], input, message }] = issues;
  const steps = path.map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  return fail((at + steps.join("")).replace(/^\./, ""), input === undefined && path.length > 0 ? undefined : message);
}

/** Checks each field by itself, and throws a `BadField` for the first that is wrong. */
export const checkInput = (value: unknown): ScoreInput => check(score, value, "");

export const checkNoteNames = (value: unknown, path: string): Spelling[] => check(list(spelling), value ?? [], path);

export const placeOf = ({ line = 1, column = 1 }: { line?: number; column?: number }): Place => ({
  line,
  from: column - 1,
  to: column,
});
