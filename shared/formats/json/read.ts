import { toNumber, ZERO } from "../../music/fraction.ts";
import { JUMPS } from "../../music/marks.ts";
import { parseMeter, parseTempo } from "../../music/meter.ts";
import {
  assignChannels,
  checkPlayedSize,
  EMPTY_SCORE,
  type Bar,
  type BarSigns,
  type Score,
  type Staff,
  type TextLine,
} from "../../score/index.ts";
import { fileError, LIMIT_MESSAGES, LimitReached, LIMITS, type Diagnostic, type Options } from "../../syntax/index.ts";
import { BadField, Field } from "./field.ts";
import { JSON_FORMAT } from "./types.ts";
import { readMeta } from "./meta.ts";
import { readChordField } from "./read-entry.ts";
import { readStaffBars, type Frame } from "./read-staff.ts";

function optionsOf(meta: Field | undefined, under: Field | undefined): Options {
  const options = readMeta({ ...under?.object(), ...meta?.object() });
  return typeof options === "string"
    ? (meta ?? new Field({})).get(options).fail("a value that this option takes")
    : options;
}

const readText = (field: Field | undefined): TextLine[] | undefined =>
  field?.list().map((line) => ({
    text: line.get("text").text(),
    style: line.maybe("style")?.oneOf(["words", "heading", "grid"]) ?? "words",
    place: line.place(),
    gap: line.flag("gap"),
    inSection: line.flag("in_section"),
  }));

function readSigns(bar: Field): BarSigns {
  const ending = bar.maybe("ending");
  return {
    section: bar.maybe("section")?.text(),
    textBefore: readText(bar.maybe("text")),
    repeatStart: bar.flag("repeat_start"),
    repeatTimes: bar.maybe("repeat_times")?.integer(1, 1e9),
    ending: ending && {
      passes: ending
        .get("passes")
        .list()
        .map((pass) => pass.integer(1, 99)),
      first: ending.flag("first") ?? false,
      last: ending.flag("last") ?? false,
    },
    jumps: bar
      .maybe("jumps")
      ?.list()
      .map((jump) => jump.oneOf(JUMPS)),
    tempos: bar
      .maybe("tempos")
      ?.list()
      .map((change) => ({
        start: change.get("start").fraction(),
        tempo: change.get("tempo").parsed(parseTempo, "a tempo such as 96"),
      })),
    doubleBar: bar.flag("double_bar"),
    breakAfter: bar.maybe("break")?.oneOf(["line", "page"]),
  };
}

function readStaves(fields: readonly Field[], meta: Field | undefined): Staff[] {
  let [part, typed]: [number, unknown] = [-1, undefined];
  const staves = fields.map((field) => {
    // A written file has every option on every staff. In one made by hand, a staff inherits.
    const options = optionsOf(field.maybe("meta"), field.maybe("settings") ? undefined : meta);
    const id = field.maybe("part")?.integer(1, LIMITS.staves) ?? options.name;
    if (id === undefined || id !== typed) [part, typed] = [part + 1, id];
    const { name = "", role = "chords", channel, instrument, clef } = options;
    const drums = clef === "percussion" || instrument?.family === "drums";
    return {
      name,
      part,
      partName: field.maybe("part_name")?.text() ?? name,
      role,
      options,
      channel,
      drums,
      program: instrument?.program ?? 0,
    };
  });
  const channels = assignChannels(staves);
  return staves.map(({ name, part, partName, role, options }, index) => ({
    name,
    part,
    partName,
    role,
    options,
    channel: channels[index] ?? 1,
  }));
}

/** Counts the notes before they are made. One that crosses bar lines counts in each of its bars, as it does in text. */
function checkEntries(staves: readonly Field[], frames: readonly Frame[]): void {
  const longestBar = frames.reduce((longest, { length }) => Math.max(longest, toNumber(length)), 0) || Infinity;
  let notes = 0;
  for (const staff of staves)
    for (const entry of staff.get("comp").list()) {
      if (entry.flag("filler") ?? entry.maybe("kind")?.value === "symbol") continue;
      const bars = Math.min(frames.length, toNumber(entry.maybe("length")?.fraction() ?? ZERO) / longestBar);
      notes += Math.max(1, Math.floor(bars)) * Math.max(1, entry.maybe("pitches")?.list().length ?? 0);
      if (notes > LIMITS.notes) throw new LimitReached("notes");
    }
}

function readFile(file: Field): Score {
  const format = file.get("format");
  if (format.value !== JSON_FORMAT)
    format.fail(`${JSON_FORMAT}${Number(format.value) > JSON_FORMAT ? "; this file needs a newer Nifty" : ""}`);
  const options = optionsOf(file.maybe("meta"), undefined);
  const [barFields, staffFields] = [file.get("bars").list(), file.get("staves").list()];
  if (barFields.length > LIMITS.bars) throw new LimitReached("bars");
  if (staffFields.length > LIMITS.staves) throw new LimitReached("staves");
  let meter = options.time_signature;
  const frames = barFields.map((bar): Frame => {
    meter = bar.maybe("time_signature")?.parsed(parseMeter, "a meter such as 3/4") ?? meter;
    const length = bar.get("length").fraction();
    return length.n > 0 && length.n <= 10_000 * length.d
      ? { meter, length }
      : bar.get("length").fail("more than 0, and at most 10000");
  });
  checkEntries(staffFields, frames);
  const staves = readStaves(staffFields, file.maybe("meta"));
  const staffBars = staffFields.map((field, index) => readStaffBars(field, staves[index]?.options ?? options, frames));
  const bars =
    staves.length === 0
      ? []
      : barFields.flatMap((field, index): Bar[] => {
          const frame = frames[index];
          return frame
            ? [
                {
                  ...frame,
                  pickup: field.flag("pickup"),
                  ...readSigns(field),
                  staves: staffBars.flatMap((own) => own[index] ?? []),
                },
              ]
            : [];
        });
  checkPlayedSize(bars);
  const shapes = (file.maybe("shapes")?.list() ?? []).map((shape) => ({
    chord: readChordField(shape),
    frets: shape
      .get("frets")
      .list()
      .slice(0, 12)
      .map((fret) => fret.integer(-1, 99)),
    place: shape.place(),
  }));
  return { options, staves, bars, textAfter: readText(file.maybe("text")) ?? [], shapes };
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

/**
 * Reads the JSON form back. Nothing is transposed again, and the diagnostics in the file, which speak of a text
 * that is not here, are not repeated. It never throws: a bad file gives an empty score and one error.
 */
export function fromJson(json: string | object): { score: Score; diagnostics: Diagnostic[] } {
  try {
    const value: unknown = typeof json === "string" ? JSON.parse(json.replace(/^\uFEFF/, "")) : json;
    return { score: readFile(new Field(value)), diagnostics: [] };
  } catch (thrown) {
    const failed = (diagnostic: Diagnostic): ReturnType<typeof fromJson> => ({
      score: EMPTY_SCORE,
      diagnostics: [diagnostic],
    });
    if (thrown instanceof SyntaxError) return failed(syntaxError(String(json), thrown.message));
    if (thrown instanceof LimitReached) return failed(fileError("limit", ...LIMIT_MESSAGES[thrown.limit]));
    if (thrown instanceof BadField)
      return failed(
        fileError(
          "bad-json",
          `this is not a score: ${thrown.message}`,
          "a score's JSON is written by: nft song.nft -o song.json",
        ),
      );
    throw thrown;
  }
}
