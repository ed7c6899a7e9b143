// The JSON form of a score. Fields may be added to it, but none may change its meaning while `format` is 1.
import type { NoteNaming } from "../../music/chords/chord.ts";
import type { Jump, Mark, Span } from "../../music/marks.ts";
import type { Diagnostic } from "../../syntax/index.ts";

export const JSON_FORMAT = 1;

/** Every option by its name, and any metadata. */
export type MetaJson = Record<string, string | number | boolean>;

/** Where something was typed. Both count from 1, and `column` is in UTF-16 units. */
export interface PositionJson {
  line: number;
  column: number;
}

export interface ScoreJson {
  format: typeof JSON_FORMAT;
  meta: MetaJson;
  bars: BarJson[];
  staves: StaffJson[];
  /** Text after the last bar. */
  text?: TextJson[];
  shapes?: ShapeJson[];
  /** The lines of a chord sheet as typed. Without it, a chart is made from the bars. */
  sheet?: SheetJson;
  diagnostics: Diagnostic[];
  /** In a book, whose `meta` and `text` are then its head's, and whose `bars` and `staves` are empty. */
  pieces?: ScoreJson[];
  /** On a piece of a book: how many lines of the file come before its own. */
  lines_above?: number;
  /** On a piece of a book: it has `!page` before it. */
  new_page?: true;
}

/** Lengths and times are fractions of a whole note in lowest terms, such as `3/4`. */
export interface BarJson {
  length: string;
  /** On the first bar, and wherever it changes. */
  time_signature?: string;
  pickup?: true;
  section?: string;
  /** Text printed before the bar. */
  text?: TextJson[];
  repeat_start?: true;
  /** The bar ends with a repeat sign, and this is how often the passage is played in all. */
  repeat_times?: number;
  ending?: { passes: number[]; first: boolean; last: boolean };
  jumps?: Jump[];
  tempos?: { start: string; tempo: string | number; hidden?: true }[];
  double_bar?: true;
  break?: "line" | "page";
}

export interface TextJson extends PositionJson {
  text: string;
  style: "words" | "heading" | "grid";
  /** Of a strumming row, such as `D DU UDU`. */
  strokes?: string;
  gap?: true;
  in_section?: true;
}

export interface ChordJson {
  /** As typed, once transposed. */
  chord_name: string;
  chord: { root: string; quality: string; bass_name?: string; naming: NoteNaming; notes: string[]; bass?: string };
}

export interface ShapeJson extends ChordJson, PositionJson {
  /** From the lowest string; -1 is not played. */
  frets: number[];
}

export interface SheetJson {
  groups: {
    style: "heading" | "words" | "chords" | "sung" | "fixed" | "notes" | "page" | "rule";
    lines: StretchJson[][];
    /** A blank line came before it. */
    gap?: true;
    /** Its gap was of several lines. */
    wide?: true;
  }[];
  /** The key was guessed, and is not printed. */
  key_in_doubt?: true;
}

/** A part of a typed line that is printed in one way. */
export interface StretchJson extends PositionJson, Partial<ChordJson> {
  kind: "chord" | "label" | "remark" | "sign" | "words" | "text";
  text: string;
  /** The column on screen at which it stands, from 0. */
  at: number;
}

export interface SettingJson {
  /** From 1. */
  bar: number;
  start: string;
  clef: string;
  key: string;
  /** The General MIDI number, from 1. */
  program: number;
  volume: number;
  pattern: string;
  swing: boolean;
  style?: string;
  /** Present where it is not that of the staff's `meta`. */
  staff_size?: number;
}

export interface StaffJson {
  meta: MetaJson;
  /** Staves with the same number, from 1, belong to one part. */
  part: number;
  part_name: string;
  comp: EntryJson[];
  /** What holds from the start, and each change. */
  settings: SettingJson[];
  /** The chord symbols that are printed at this staff. */
  symbols?: (ChordJson & PositionJson & { bar: number; start: string })[];
  remarks?: (PositionJson & { bar: number; start: string; text: string })[];
  /** Runs of bars that start inside a span, such as a slur or the pedal, with the voice that opened it. */
  open_spans?: { from: number; to: number; spans: { span: Span; voice: number; number?: number }[] }[];
  /** Runs of bars that have tab, with its open strings as MIDI numbers from the top line. */
  tab?: { from: number; to: number; tuning: number[] }[];
}

export interface HeadJson {
  /** As printed, such as `F#4`. */
  pitch: string;
  tie?: true;
  tied_from?: true;
  finger?: number;
  string?: number;
  fret?: number;
  dead?: true;
  marks?: Mark[];
}

export interface SyllableJson {
  hyphen?: true;
  held?: true;
  label?: string;
  chord_at?: number;
  chord_back?: number;
  next_line_at?: number;
}

/** A note, stack, chord or rest. One that crosses a bar line is one entry, and a typed tie is two. */
export interface EntryJson extends PositionJson {
  /** On a chord, or under a symbol. */
  chord_name?: string;
  /** On a chord. */
  chord?: ChordJson["chord"];
  /** Spelled, root first, without a slash bass. Empty for a rest. */
  notes: string[];
  /** The MIDI numbers that sound. Empty for a slash. */
  pitches: number[];
  bar: number;
  start: string;
  /** `0` for a grace note, and for a symbol that stands over no note's start. */
  length: string;
  /** One for each verse; empty where a verse has nothing. */
  lyrics: string[];
  kind: "note" | "slash" | "rest" | "silence" | "symbol";
  /** From 1. */
  voice: number;
  /** One for each of `pitches`. */
  heads?: HeadJson[];
  /** More about each of `lyrics`, or null where a verse has nothing. */
  syllables?: (SyllableJson | null)[];
  /** A grace note's printed length. */
  grace?: string;
  /** A rest that was not typed, but fills its bar. */
  filler?: true;
  starts_line?: true;
  marks?: Mark[];
  opens?: Span[];
  closes?: Span[];
  /** One for each of `opens` and `closes`, if any is a slur that a number pairs with its other end. The others have 0. */
  open_numbers?: number[];
  close_numbers?: number[];
  ottava?: 1 | -1;
}
