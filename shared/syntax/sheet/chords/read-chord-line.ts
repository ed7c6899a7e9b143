// Reads a line as chords, and counts what speaks for and against its being one.
import type { Chord } from "../../../music/chords/chord.ts";
import { readUnknownChord, type ChordStyle } from "../../../music/chords/chord-name.ts";
import { quote, warning } from "../../diagnostic.ts";
import { parseLength } from "../../notes/length.ts";
import { readMarking } from "../../notes/marking.ts";
import { NoteEvidence, readSound } from "../../notes/note-line.ts";
import { type Phrase, type TypedSound } from "../../notes/phrase.ts";
import { PhraseReader } from "../../notes/phrase-reader.ts";
import type { CleanLine } from "../../text/clean-line.ts";
import { firstGroup } from "../../text/match-at.ts";
import { chordLineOf, type ChordLine, type Votes } from "./chord-line.ts";
import { fretsAt, type ChordShape } from "./chord-shape.ts";
import { chordAt, chordNamed, DECORATION, gluedChordsAt } from "./chord-token.ts";
import { countAt, countAtEnd, countInRemark } from "../repeat-count.ts";
import { hasOnlySmallLatin } from "./small-latin.ts";

const LENGTH = /(?:\d{1,2}\/\d{1,2}|[123468]|1[26]|24|32|64)\.{0,2}(?=[A-HLMNRSa-g])|\.{1,3}(?=[A-HLMNRS])/y;
const TAIL = /(\.{1,2}(?=[ |~!*)]|$))?(~(?=[ |!]|\)!hit|$))?((?:![/a-z\d]{1,30}){0,40})(?:\*([1-9]\d{0,8}))?/y;
const BRACKETED = /\(([^()]{0,200})\)|\[([^[\]]{0,200})\]|<([^<>]{0,200})>|\(([a-z]{3}[^()]{0,200})$/y;
const LABEL = /\p{L}[^ :|]{0,30}(?: [^ :|]{1,30}){0,3} ?:(?![|/])/uy;
const WORD = /[^ |:]{1,30}:(?=\([A-H])|[^ |]+/y;
const GROUP_END = /\)(?:\*([1-9]\d{0,8}))?/y;
const BASS_ALONE = /(?<![^ ])\/[A-H][#b]?(?= |$)/y;
/** In `Riff A`, before any chord, the letter is a name. */
const NAMED_PART = /<?(?:riff|fill|figure|lick|part|pattern|section) [A-H](?![^ ,>])(?! [A-H])/iy;
const MAY_BE_ROOT = /^[A-HLMRS]/;
/** `End` and `Ask` have a root and no vowel after it, like a mistyped chord. */
const SHORT_WORD = /^[AE][cf-hj-lnp-rtv-z][a-z]+$|^As[hk]$/;
/** A run of single notes between chords, each as its string and fret: `53 - 40 - 42`. */
const STRING_FRET_RUN = /(?<= )[1-6]\d(?:(?: ?- ?| )[1-6]\d){2,20}(?![^ ])/y;
/** The small letters in `Am-e-g-Am` are a bass line. */
const PASSING_NOTE = /(?<=-)[a-g](?=-)/y;
/** How to play the chord before, set apart from it: `G   stop`, `Em - once`. */
export const PLAYING_ADVICE =
  /(?<= {2}|- ?)(?:[Rr]iff\d?|[Ff]ill\d?|stop|STOP|hold|once|mute|pause|break|strum|tacet|walk|slide|let ring)(?: [a-z\d]+){0,9}(?![^ ])/y;
/** A strum beside its chord: `Bm (D-U-D)`. */
const STROKES = /^(?=.*U)[DUX ,-]+$/;
/** Words to the end of the line, past a gap, a dash or an arrow. */
const CLOSING_REMARK = /(?<= {2}|- |[-=]> )\p{L}\p{Ll}+(?:,? [\p{Ll}\d']+){1,20}[.!]?$/uy;
/** Most tokens start with a letter that no count, shape or rest starts with. */
const NAME_OR_WORD = /(?![xXхХ]|[RS](?!\p{L}))\p{L}/uy;
/** A dash after a chord that can be no minor sign: `D--`, `Am-`, `C9-`. */
const LEADING_DASH = /(?<![^ ])[A-H][#b]?(?:\d?-[-\\]|(?:m7?|[69])-(?![^ ]))/;

class ChordLineReader extends PhraseReader {
  readonly votes: Votes = { chords: 0, music: 0, doubtful: 0, words: 0 };
  readonly shapes: ChordShape[] = [];
  private last: TypedSound | undefined;
  private remarkFrom = 0;
  /** It has only Latin names, so that `la` is no word. */
  private readonly hasSyllables: boolean;
  /** With a plain bar line, `/`, `.` and `-` take a share of the bar. */
  private readonly hasBarShares = /(?<![|:])\|(?![|:\]])/.test(this.text);
  /** Its dashes lead on to the next chord, so `G-` is not minor. */
  private readonly hasLeadingDashes = LEADING_DASH.test(this.text);
  private readonly hasGroups = /\)(?:\*\d|!hit)/.test(this.text);
  /** Numbers that count bars or beats, so that a `7` is just one of them. */
  private readonly hasBarNumbers = /(?<![^ ])(?:[1-68-9]|\d\d)(?![^ ])/.test(this.text);
  private readonly hasCounts = /^[^|]* \(?(?:x ?\d|\dx)\b[^|]* \(?(?:x ?\d|\dx)\b/i.test(this.text.slice(0, 200));

  constructor(
    line: CleanLine,
    start: number,
    private readonly style: ChordStyle,
    private readonly lowerCase: boolean,
  ) {
    super(line, start);
    this.hasSyllables = lowerCase && hasOnlySmallLatin(this.text.slice(start));
  }

  read(): void {
    const label = this.skipSpaces() ? this.peek(LABEL)?.[0] : undefined;
    // In "A:  G D", the letter names a part.
    if (label && (this.peek(/[A-H]: [ (|]*[A-H]/y) ?? !chordAt(this.text, this.at, this.style)))
      this.addRemark(label.length);
    while (this.skipSpaces()) {
      if (this.sees(NAME_OR_WORD) ? this.readAdvice() : this.readOther()) continue;
      if (!this.readChordRun() && !this.readGluedChords()) this.readWord();
    }
  }

  /** Reads what is neither a chord nor a word. */
  private readOther(): boolean {
    if (
      this.readSign() ||
      this.readShape() ||
      this.readCountedChords() ||
      this.readCount() ||
      this.readLoneSeventh() ||
      this.readAside()
    )
      return true;
    if (!this.hasBarShares && !this.sees(/\.{5}|\.{3,4}[ .]{0,200}$/y) && this.last && this.readDots()) return true;
    const isSound = this.sees(/[\d./]{0,9}(?:[RS](?!\p{L})|[{[])/uy) && readSound(this, new NoteEvidence());
    if (isSound) this.votes.music++;
    return isSound;
  }

  /** Words next to each other are one remark. */
  private addRemark(length: number): void {
    const last = this.items.at(-1);
    if (last?.type === "remark" && this.at - this.remarkFrom < 200) this.items.pop();
    else this.remarkFrom = this.at;
    this.at += length;
    const text = this.line.text.slice(this.remarkFrom, this.at).replace(/ {2,}/g, " ");
    this.push({ type: "remark", place: this.line.place(this.remarkFrom, this.at), text });
  }

  /** With several counts on a line, each is for the chords since the one before: `G D x2  C x4`. */
  private readCountedChords(): boolean {
    const count = this.hasCounts && this.text[this.at - 1] === " " && countAt(this.text, this.at);
    if (!count || this.items.at(-1)?.type !== "chord") return false;
    const items = this.items.splice(this.items.findLastIndex(({ type }) => type !== "chord") + 1);
    this.push({ type: "group", place: this.take(count.to - this.at), items, times: count.times });
    return true;
  }

  /** Reads frets after a chord: `Am x02210`. */
  private readShape(): boolean {
    const found = fretsAt(this.text, this.at);
    if (!found || !this.last?.chord || this.shapes.at(-1)?.place === this.last.place) return false;
    this.shapes.push({ chord: this.last.chord, frets: found.frets, place: this.last.place });
    this.at = found.end;
    const or = this.peek(/ {1,9}(?:or|o|ó|ou|oder|или) {1,9}/iy)?.[0];
    const other = or ? fretsAt(this.text, this.at + or.length) : undefined;
    if (other) this.addRemark(other.end - this.at);
    return true;
  }

  /** A `7` on its own, further along, is the chord before with its seventh. */
  private readLoneSeventh(): boolean {
    const typed = this.hasBarNumbers ? undefined : this.peek(/(?<= )(?:7(?![^ ])(?! \p{L}{4})|\(7\))/uy)?.[0];
    const before = this.last?.chord;
    if (!typed || !before || this.items.at(-1) !== this.last || /[\d/]/.test(before.name)) return false;
    const chord = chordNamed(`${before.name}7`, this.style);
    if (chord) this.addChord(chord, typed.length);
    return chord !== undefined;
  }

  private readGluedChords(): boolean {
    const chords = gluedChordsAt(this.text, this.at, this.style);
    for (const chord of chords) this.addChord(chord, chord.name.length);
    if (chords.length > 0) this.votes.chords++;
    return chords.length > 0;
  }

  private addChord(chord: Chord, length: number): TypedSound {
    this.last = { ...this.sound("chord", length), chord };
    this.push(this.last);
    return this.last;
  }

  private isAllChords(text: string): boolean {
    const words = text.split(/[ |]+/).map((word) => word.replace(/^[^\p{L}\d]{1,20}/u, ""));
    const isStroke = (word: string, index: number): boolean => index > 0 && /^v[v^*~]*$/.test(word);
    return words.every(
      (word, index) =>
        !word || isStroke(word, index) || countAt(word, 0) || (/^\p{Lu}/u.test(word) && chordAt(word, 0, this.style)),
    );
  }

  /** Words after chords that leave no doubt, however many the words: `Em7  A7   let these ring out`. */
  private closingRemark(): string | undefined {
    const { chords, words } = this.votes;
    const isSure = chords > 1 || /[\d#]/.test(this.last?.chord?.name ?? "");
    const typed = isSure && words === 0 ? this.peek(CLOSING_REMARK)?.[0] : undefined;
    return typed && !chordAt(typed, 0, this.style) && !countAtEnd(typed) ? typed : undefined;
  }

  /** Words after a chord that say how to play it. */
  private advice(): string | undefined {
    return this.last && (this.peek(PLAYING_ADVICE)?.[0] ?? this.closingRemark());
  }

  private readAdvice(): boolean {
    const typed = this.advice();
    if (typed) this.addRemark(typed.length);
    return typed !== undefined;
  }

  /** Reads what is printed but has no say in whether the line is music. */
  private readAside(): boolean {
    const bracketed = this.peek(BRACKETED);
    const inside = firstGroup(bracketed) ?? "";
    const isMusic =
      !bracketed ||
      (this.isAllChords(inside) && !STROKES.test(inside)) ||
      (this.hasGroups && this.peek(/\*|!hit/y, this.at + bracketed[0].length) !== null);
    const afterSlashes = this.peek(/(?<![^ ])\/\/+ ?[^ /].{0,300}$/y)?.[0];
    const typed =
      (isMusic || /^[^ ]+,[^ ]+$/.test(inside) ? undefined : bracketed?.[0]) ??
      (afterSlashes === undefined || this.isAllChords(afterSlashes) ? undefined : afterSlashes) ??
      (this.peek(BASS_ALONE) ?? (this.last && this.peek(STRING_FRET_RUN)))?.[0] ??
      this.advice();
    const length = typed?.length ?? (countAt(this.text, this.at)?.to ?? this.at) - this.at;
    if (length > 0) this.addRemark(length);
    return length > 0;
  }

  /** Reads chords and decorations up to the next space, or nothing at all if a word is among them. */
  private readChordRun(): boolean {
    const { at: from, last } = this;
    const count = this.items.length;
    let sure = false;
    while (this.at < this.text.length && !this.sees(/[ |%]|:\|/y)) {
      const character = this.text.charAt(this.at);
      if (this.hasGroups && (character === "(" || (character === ")" && this.inGroup))) {
        if (this.at === from) this.readGroupBracket(character);
        break;
      }
      if (this.at > from && (countAt(this.text, this.at) ?? this.peek(/\([^A-H]|\([A-H]\p{Ll}{3}/uy))) break;
      if (this.last !== last && /[:=]/.test(this.text.charAt(this.at - 1)) && fretsAt(this.text, this.at)) break;
      const chord = this.readChord(this.at === from);
      if (chord) sure ||= this.isSure(chord);
      else if (DECORATION.test(character) || (character === "v" && this.last !== last)) this.readDecoration(character);
      else if (this.at > from && !/[\p{L}\d]/u.test(character)) this.at++;
      else if (sure && (this.last?.chord?.name.length ?? 0) > 1 && this.peek(PASSING_NOTE)) this.addRemark(1);
      else if (sure && this.isLongChain(count) && /[,-]/.test(this.text.charAt(this.at - 1))) break;
      else {
        this.at = from;
        this.items.length = count;
        this.last = last;
        return false;
      }
    }
    if (this.last !== last) this.votes[sure ? "chords" : "doubtful"]++;
    if (sure && this.isLongChain(count)) this.votes.chords++;
    return this.at > from;
  }

  /** A chain such as "E-F#-G-D", from item `first` on, is more than one token's evidence, whatever it ends in. */
  private isLongChain(first: number): boolean {
    return this.items.length - first > 3 && this.last?.chord?.naming !== "latin";
  }

  private readGroupBracket(character: string): void {
    if (character === "(") return this.openGroup();
    const [hits, marks, count = "1"] = this.peek(/\)(!hit(?:!\w{1,30}){0,9})(?:\*([1-9]\d{0,8}))?/y) ?? [];
    if (hits && marks) {
      const marking = readMarking(marks, this.line, this.at + 1, this.problems);
      this.at += hits.length;
      return this.closeGroup(Number(count), marking);
    }
    const [typed = ")", times = "1"] = this.peek(GROUP_END) ?? [];
    this.at += typed.length;
    this.closeGroup(Number(times));
  }

  private readDecoration(character: string): void {
    const alone = this.peek(/(?<![^ |])[-.](?![^ |])/y);
    const place = this.take(1);
    if (this.hasBarShares && (character === "/" || alone)) this.push({ type: "share", place });
  }

  /** A lower-case name could be a word, unless it has a digit or a sign, or the file writes chords so. */
  private isSure(chord: Chord): boolean {
    return this.lowerCase || chord.naming === "german" || /^\p{Lu}|[\d#/.]/u.test(chord.name);
  }

  private readChord(mayHaveLength: boolean): Chord | undefined {
    const prefix = (mayHaveLength && this.peek(LENGTH)?.[0]) || "";
    const named = chordAt(this.text, this.at + prefix.length, this.style, this.hasSyllables);
    const isDashed = this.hasLeadingDashes && named && /^[A-H][#b]?m?\d?-$/.test(named.name);
    const chord = isDashed ? chordNamed(named.name.slice(0, -1), this.style) : named;
    // In an English sheet, a lone small letter is a word or a bass note.
    if (!chord || (!this.isSure(chord) && /^[a-g]b?$/.test(chord.name))) return undefined;
    const end = this.at + prefix.length + chord.name.length;
    const [tail = "", dots = "", tie, marks = "", times = "1"] = this.peek(TAIL, end) ?? [];
    const marking = readMarking(marks, this.line, end + dots.length + (tie?.length ?? 0), this.problems);
    const length = /^\d/.test(prefix) ? parseLength(prefix + dots) : undefined;
    const doublings = length ? 0 : dots.length - prefix.length;
    const sound = this.sound("chord", end + tail.length - this.at);
    // A spread that adds fields is many times slower in V8, and this runs for every chord.
    this.last = Object.assign(sound, { chord, length, doublings, marking }, tie ? { tie: true as const } : undefined);
    this.push(this.last, Number(times));
    return chord;
  }

  /** Reads a word as a remark, or as a chord of unknown quality if it looks like one. */
  private readWord(): void {
    const word = ((this.last ? undefined : this.peek(NAMED_PART)) ?? this.peek(WORD))?.[0] ?? " ";
    const name = word.replace(/[,*]{1,3}$/, "");
    const isWord = !MAY_BE_ROOT.test(name) || SHORT_WORD.test(name) || name.includes(" ");
    const chord = isWord ? undefined : readUnknownChord(name, this.style.naming);
    if (!chord) {
      if (/[\p{L}\d]/u.test(word) && !(this.last && /^v[v^*~]*$/.test(word)))
        this.votes[/^[\d.]+[A-G][#b]?\d$/.test(word) ? "music" : "words"]++;
      return this.addRemark(word.length);
    }
    this.votes.doubtful++;
    const { place } = this.addChord(chord, name.length);
    const hint = "it is printed as typed and played as a plain triad; known ones look like Cm7, Cmaj7, Csus4 and C7b9";
    this.problems.push(warning("unknown-chord", place, `${quote(name)} is not a chord that Nifty knows`, hint));
  }
}

/** A remark after the last chord may hold the line's count, and a count alone may stand before the first. */
function withCountFromRemark(phrase: Phrase): Phrase {
  const [first, last] = [phrase.items[0], phrase.items.at(-1)];
  const counts = phrase.items.filter((item) => item.type === "remark" && /\d ?x\b|\bx ?\d/i.test(item.text));
  if (phrase.times > 1 || counts.length > 1) return phrase;
  const lead = first?.type === "remark" && countAtEnd(first.text.replace(/:$/, ""));
  const times = (last?.type === "remark" && countInRemark(last.text)) || (lead && lead.times);
  return times ? { ...phrase, times } : phrase;
}

/** Reads a line as chords, from index `start`. With `lowerCase`, a chord needs no capital. */
export function readChordLine(line: CleanLine, start: number, style: ChordStyle, lowerCase = false): ChordLine {
  const reader = new ChordLineReader(line, start, style, lowerCase);
  reader.read();
  return chordLineOf(withCountFromRemark(reader.finish(false)), reader.votes, reader.shapes);
}
