import QuickLRU from "quick-lru";
import { DRUM_NAMES, isDrumName } from "../../music/instruments/drums.ts";
import { alterOf, NOTE_LETTERS } from "../../music/pitch/pitch.ts";
import { error, warning, type Place } from "../diagnostic.ts";
import { copyString, type CleanLine } from "../text/clean-line.ts";
import { matchesOf } from "../text/match-at.ts";
import { parseLength } from "./length.ts";
import { joinMarkings, readMarking } from "./marking.ts";
import { isSound, type Marking, type Phrase, type TypedSound, type TypedHead } from "./phrase.ts";
import { PhraseReader } from "./phrase-reader.ts";
import { withUnknownTokens, type UnknownToken } from "./unknown-token.ts";

/** What a line has that tells notes from chords and from words. Numbers count tokens. */
export class NoteEvidence {
  /** Sure notes, then bare lower-case letters and drum names, which may be words. */
  letters = 0;
  lowerCase = 0;
  drums = 0;
  rests = 0;
  dotRests = 0;
  /** Unreadable tokens that have a letter or a digit, and those that have neither. */
  words = 0;
  punctuation = 0;
  /** A stack, a mark, a natural sign, or a length on a letter with an octave. */
  onlyNotes = false;
  /** Octave 0, 1, 3 or 8, which no chord has. */
  oddOctave = false;
  /** Octave 7 or 9, which is more likely a chord. */
  sevenOrNine = false;
  lengths = false;
  /** Shorter than a half note. */
  shortLengths = false;
  barLines = false;
}

/** A line read as notes, whether or not it is. */
export class NoteLine implements Phrase {
  readonly items: Phrase["items"];
  readonly times: number;
  readonly size: number;
  readonly barRepeats: number | undefined;
  /** The bracket that opens a group past the limit of nesting, if there is one. */
  readonly tooDeep: Place | undefined;
  /** The index of a closing `//` comment, else the line's length. */
  readonly end: number;
  readonly #line: CleanLine;
  #problems: Phrase["problems"];
  #unexplained: readonly UnknownToken[] | undefined;

  constructor(
    reader: PhraseReader,
    readonly evidence: Readonly<NoteEvidence>,
    unknown: readonly UnknownToken[],
  ) {
    const phrase = reader.finish(true);
    this.items = phrase.items;
    this.times = phrase.times;
    this.size = phrase.size;
    this.barRepeats = phrase.barRepeats;
    this.tooDeep = reader.tooDeep;
    this.end = reader.at;
    this.#line = reader.line;
    this.#problems = phrase.problems;
    if (unknown.length > 0) this.#unexplained = unknown;
  }

  /** Most lines with unreadable tokens are words, and nobody asks for their problems. */
  get problems(): Phrase["problems"] {
    if (this.#unexplained) this.#problems = withUnknownTokens(this.#line, this.#unexplained, this.#problems);
    this.#unexplained = undefined;
    return this.#problems;
  }
}

const DRUM = Object.keys(DRUM_NAMES).join("|");
const TAIL = "(?:~|![/\\w]{1,30}){0,40}";
const NOTE = `([A-Ga-g])(##|bb|[#bn])?(\\d)?`;
const SOUND = new RegExp(
  `(?:(\\d{1,4}(?:/\\d{1,4})?\\.{0,4})|(\\.{1,8}))?(?:(${DRUM})|${NOTE}|([RSrs]|\\{ *rest *\\})|(\\{[^{}]{1,600}\\}|\\[[^[\\]]{1,600}\\]))` +
    `(\\.{0,40})(${TAIL})(?:\\*(\\d{1,12}))?(?=[ |)&"“]|:\\||//|$)`,
  "y",
);
/** A quick test, which spares words and signs the long pattern. */
const MAY_BE_SOUND = new RegExp(`[\\d.{[]|[A-GRSa-grs](?![ac-mo-z])|${DRUM}`, "y");
const HEAD = new RegExp(`^(?:(${DRUM})|${NOTE})(${TAIL})$`);
const GROUP_END = /\)((?:![/\w]{1,30}|\*\d{1,12}){0,40})/y;
const TOKEN = /(?:[\d./]{0,9}[{[][^{}[\]|]{0,200}[}\]])?[^ |)]*/y;

function headOf(drum: string | undefined, letter = "C", sign?: string, octave?: string): TypedHead {
  const head = {
    step: NOTE_LETTERS.indexOf(letter.toUpperCase()),
    alter: sign === undefined ? undefined : alterOf(sign),
    octave: octave === undefined ? undefined : Number(octave),
  };
  return drum !== undefined && isDrumName(drum) ? { ...head, drum: DRUM_NAMES[drum] } : head;
}

/** Reads notes that sound together: `{C,E,G}` or `[C,E,G]`. */
function readStack(reader: PhraseReader, typed: string, from: number): TypedHead[] | undefined {
  // "[G]" and "[G C]" are chords or sections.
  if (typed.startsWith("[") && !typed.includes(",")) return undefined;
  const heads: TypedHead[] = [];
  for (const { 0: text, index } of matchesOf(/[^, ]+/g, typed.slice(1, -1))) {
    const [, drum, letter, sign, octave, tail] = HEAD.exec(text) ?? [];
    if (tail === undefined) return undefined;
    const marking = tail
      ? readMarking(tail, reader.line, from + 1 + index + text.length - tail.length, reader.problems)
      : undefined;
    const head = headOf(drum, letter, sign, octave);
    heads.push(tail ? { ...head, marking, ...(tail.includes("~") && { tie: true }) } : head);
  }
  return heads.length ? heads : undefined;
}

function addEvidence(evidence: NoteEvidence, more: Readonly<NoteEvidence>): void {
  evidence.letters += more.letters;
  evidence.lowerCase += more.lowerCase;
  evidence.drums += more.drums;
  evidence.rests += more.rests;
  evidence.onlyNotes ||= more.onlyNotes;
  evidence.oddOctave ||= more.oddOctave;
  evidence.sevenOrNine ||= more.sevenOrNine;
  evidence.lengths ||= more.lengths;
  evidence.shortLengths ||= more.shortLengths;
}

/** A score types a few hundred notes over and over, so each that has no marks is parsed once. */
const soundCache = new QuickLRU<string, { sound: TypedSound; evidence: NoteEvidence }>({ maxSize: 5000 });

/** Reads a note, stack, drum or rest, with its length, marks and `*n`. */
export function readSound(reader: PhraseReader, evidence: NoteEvidence): boolean {
  const { text, at, line } = reader;
  if (!reader.sees(MAY_BE_SOUND)) return false;
  let end = at;
  while (end < text.length && end - at < 40 && text.charCodeAt(end) !== 32) end++;
  const token = text.slice(at, end);
  const seen = soundCache.get(token);
  if (seen) {
    const { type, heads, length, doublings } = seen.sound;
    const place = reader.take(end - at);
    reader.items.push({ type, place, column: line.column(at), endColumn: line.column(end), heads, length, doublings });
    addEvidence(evidence, seen.evidence);
    return true;
  }
  const own = new NoteEvidence();
  if (!parseSound(reader, own)) return false;
  addEvidence(evidence, own);
  const sound = reader.items.at(-1);
  if (reader.at === end && end - at < 40 && sound && isSound(sound) && !sound.lowerCase && !/[~!*]/.test(token)) {
    soundCache.set(copyString(token), { sound, evidence: own });
  }
  return true;
}

function parseSound(reader: PhraseReader, evidence: NoteEvidence): boolean {
  const found = reader.peek(SOUND);
  if (!found) return false;
  const [typed, number, before = "", drum, letter, sign, octave, rest, stack, after = "", tail = "", times] = found;
  const length = number === undefined ? undefined : parseLength(number + after);
  if ((number !== undefined && !length) || (/^[rs]$/.test(rest ?? "") && !length)) return false;
  const from = reader.at + (number ?? before).length;
  const heads = stack ? readStack(reader, stack, from) : rest ? [] : [headOf(drum, letter, sign, octave)];
  if (!heads) return false;
  const tailFrom = reader.at + typed.length - tail.length - (times === undefined ? 0 : times.length + 1);
  const marking = tail ? readMarking(tail, reader.line, tailFrom, reader.problems) : undefined;
  const doublings = length ? 0 : after.length - before.length;
  const timed = Boolean(length ?? before);
  const lowerCase = letter !== undefined && letter >= "a" && !timed;

  if (rest) evidence.rests++;
  // "An" and "En" are words more often than naturals.
  else if (lowerCase || /^[AE]n\.?$/.test(typed)) evidence.lowerCase++;
  else if (drum && !timed) evidence.drums++;
  else {
    evidence.letters++;
    const sevenOrNine = octave === "7" || octave === "9";
    evidence.sevenOrNine ||= sevenOrNine;
    evidence.oddOctave ||= octave !== undefined && "0138".includes(octave);
    evidence.onlyNotes ||=
      !letter || tail.includes("!") || sign === "n" || (timed && octave !== undefined && !sevenOrNine);
    evidence.lengths ||= timed;
    evidence.shortLengths ||= length ? length.n * 2 < length.d : doublings < -1;
  }

  const type = !rest ? "notes" : /s$/i.test(rest) ? "silence" : "rest";
  const { place, column, endColumn } = reader.sound(type, typed.length);
  const sound: TypedSound = { type, place, column, endColumn, heads, length, doublings };
  const plain = !tail && !lowerCase;
  reader.push(
    plain ? sound : { ...sound, marking, ...(tail.includes("~") && { tie: true }), ...(lowerCase && { lowerCase }) },
    Number(times ?? 1),
  );
  return true;
}

/** In `4B 4X |`, what looks like a count stands where a note of the bar does. At the line's end it is one, with a warning. */
function isMistypedNote(reader: PhraseReader): boolean {
  const found = reader.peek(/(\d+)[xX](?= *(:?\|)|$)/y);
  const last = reader.items.at(-1);
  if (!found || !last || !isSound(last) || !last.length) return false;
  const [typed, number = "", barLine] = found;
  if (barLine) return /^(?:[1248]|16|32)$/.test(number);
  if (typed.endsWith("X") && last.length.d === Number(number)) {
    const place = reader.line.place(reader.at, reader.at + typed.length);
    const hint = `a note is a letter from A to G; to keep the repeat, write x${number}`;
    reader.problems.push(warning("count-or-note", place, `${typed} plays this line ${number} times`, hint));
  }
  return false;
}

function closeGroup(reader: PhraseReader): void {
  const [typed = ")", tail = ""] = reader.peek(GROUP_END) ?? [];
  const marking = readMarking(tail, reader.line, reader.at + 1, reader.problems);
  const place = reader.take(typed.length);
  const hint = "a group starts and ends on one line";
  if (!reader.inGroup) reader.problems.push(error("unopened-group", place, "this ) has no ( before it", hint, ""));
  const slur: Marking | undefined = tail ? undefined : { opens: ["slur"] };
  const times = (tail.match(/(?<=\*)\d+/g) ?? []).reduce((product, count) => product * Number(count), 1);
  reader.closeGroup(Math.min(times, 1e12), joinMarkings(slur, marking));
}

/** Reads a line as notes, from index `start`. Whether it is notes is decided later, from its evidence. */
export function readNoteLine(line: CleanLine, start: number): NoteLine {
  const reader = new PhraseReader(line, start);
  const evidence = new NoteEvidence();
  const unknown: UnknownToken[] = [];
  let unknownAtBarLine = 0;
  while (reader.skipSpaces() && !reader.text.startsWith("//", reader.at)) {
    const first = reader.text[reader.at];
    if (readSound(reader, evidence)) continue;
    if (reader.readSign()) {
      const last = reader.items.at(-1);
      if (last?.type !== "barline") continue;
      evidence.barLines = true;
      if (unknown.length > unknownAtBarLine) reader.items.splice(-1, 1, { ...last, uncounted: true });
      unknownAtBarLine = unknown.length;
    } else if (first === "&") reader.push({ type: "voice", place: reader.take(1) });
    else if (first === "." && reader.readDots()) evidence.dotRests++;
    else if (!isMistypedNote(reader) && reader.readCount()) continue;
    else if (first === "(") reader.openGroup();
    else if (first === ")") closeGroup(reader);
    else {
      const token = reader.peek(TOKEN)?.[0] || " ";
      evidence[/[\p{L}\d]/u.test(token) ? "words" : "punctuation"]++;
      unknown.push({ from: reader.at, to: (reader.at += token.length) });
    }
  }
  return new NoteLine(reader, evidence, unknown);
}
