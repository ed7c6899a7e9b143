import { fraction } from "../../music/fraction.ts";
import { isOneOf, JUMPS } from "../../music/marks.ts";
import { error, type Place, type Problem } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { opensOptions, readOptionList } from "../options/option-list.ts";
import { countAt } from "../sheet/repeat-count.ts";
import type { CleanLine } from "../text/clean-line.ts";
import { matchAt } from "../text/match-at.ts";
import { isSound, type PhraseItem, type Marking, type Phrase, type TypedSound } from "./phrase.ts";

const BAR_LINE = /(:?)(\|[|\]]?)(:?)/y;
const ENDING = /\[(\d{1,2}(?:\.?[,-] ?\d{1,2}){0,15})\.\]/y;
const JUMP_OR_BREAK = /!([a-z]+)(?![\w!])/iy;
const QUOTED = /["“„]((?:\\.|[^"“”\\]){0,500})["”“]/y;
/** What opens an ending or a quotation. */
const OPENERS = new Set<string | undefined>('["“„');
const DOTS = /\.{1,8}(?:\*(\d{1,9}))?(?=[ |):]|$)/y;

function passesOf(typed: string): number[] {
  const passes = typed.split(",").flatMap((part) => {
    const [low = 1, high = low] = part.split("-").map((number) => parseInt(number));
    return Array.from({ length: Math.max(1, high - low + 1) }, (_, index) => Math.max(1, low + index));
  });
  return [...new Set(passes)].sort((a, b) => a - b);
}

/** A long note is cut at each bar line, and so counts about once for each whole note. */
const soundSize = ({ heads, length }: TypedSound): number =>
  (heads.length || 1) * (length && length.n > 4 * length.d ? Math.floor(length.n / length.d) : 1);

/** How many notes the items make once their groups are written out, for the check of limits. */
function countNotes(items: readonly PhraseItem[]): number {
  let size = 0;
  for (const item of items) {
    size += item.type === "group" ? item.times * countNotes(item.items) : isSound(item) ? soundSize(item) : 1;
  }
  return Math.min(size, 2 * LIMITS.notes);
}

/**
 * A cursor on a line of music, with the signs that note lines and chord lines share.
 * Each `read…` method moves past what it reads, and says whether it found anything.
 */
export class PhraseReader {
  items: PhraseItem[] = [];
  readonly problems: Problem[] = [];
  readonly text: string;
  /** The bracket that opens a group past the limit, if there is one. */
  tooDeep: Place | undefined;
  private readonly open: { readonly outer: PhraseItem[]; readonly from: number }[] = [];
  private times = 1;
  private barRepeats = 0;

  constructor(
    readonly line: CleanLine,
    public at: number,
  ) {
    this.text = line.music;
  }

  /** Moves past spaces, and says whether anything is left. */
  skipSpaces(): boolean {
    while (this.text[this.at] === " ") this.at++;
    return this.at < this.text.length;
  }

  peek(pattern: RegExp, at = this.at): RegExpExecArray | null {
    return matchAt(pattern, this.text, at);
  }

  /** Whether a sticky pattern matches at the cursor. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  /** Moves past `length` characters, and gives their place. */
  take(length: number): Place {
    return this.line.place(this.at, (this.at += length));
  }

  /** A sound over the next `length` characters, to be filled in. */
  sound(type: TypedSound["type"], length: number): TypedSound {
    const column = this.line.column(this.at);
    const endColumn = this.line.column(this.at + length);
    return { type, place: this.take(length), column, endColumn, heads: [], length: undefined, doublings: 0 };
  }

  /** Adds an item, as a group if it is played more than once. */
  push(item: PhraseItem, times = 1): void {
    this.items.push(times === 1 ? item : { type: "group", place: item.place, items: [item], times });
  }

  /** Reads a bar line, ending, jump, option list or quotation, if one is next. */
  readSign(): boolean {
    const first = this.text[this.at];
    if (first === "|" || first === ":") return this.readBarLine();
    if (first === "!") return this.readJumpOrBreak();
    if (first === "%") {
      this.barRepeats++;
      this.push({ type: "same-bar", place: this.take(1) });
    } else if (first === "{" && opensOptions(this.line.text, this.at)) {
      const { options, place, end, problems } = readOptionList(this.line, this.at);
      this.push({ type: "options", place, options });
      for (const problem of problems) this.problems.push(problem);
      this.at = end;
    } else {
      if (!OPENERS.has(first)) return false;
      const [typed, inside = ""] = this.peek(first === "[" ? ENDING : QUOTED) ?? [];
      if (typed === undefined) return false;
      const text = this.line.text.slice(this.at + 1, this.at + typed.length - 1).replace(/\\(["“”\\])/g, "$1");
      const place = this.take(typed.length);
      this.push(first === "[" ? { type: "ending", place, passes: passesOf(inside) } : { type: "quoted", place, text });
    }
    return true;
  }

  /** Reads a rest written as dots alone. */
  readDots(): boolean {
    const [typed, times = "1"] = this.peek(DOTS) ?? [];
    if (typed === undefined) return false;
    const dots = typed.split("*")[0]?.length ?? 1;
    const length = dots > 1 ? fraction(1, 2 ** (dots - 1)) : undefined;
    this.push({ ...this.sound("rest", typed.length), length, isDots: true }, Number(times));
    return true;
  }

  /** Reads a count that belongs to the repeat sign before it, or to the whole line. */
  readCount(): boolean {
    const count = countAt(this.text, this.at);
    if (!count) return false;
    const last = this.items.at(-1);
    if (last?.type === "barline" && last.repeatTimes)
      this.items[this.items.length - 1] = { ...last, repeatTimes: count.times };
    else if (this.peek(/[ |)\]}.,;*]{0,40}(?:$|\/\/|\([^()]{0,80}\)$)/y, count.to)) this.times = count.times;
    else return false;
    this.at = count.to;
    return true;
  }

  get inGroup(): boolean {
    return this.open.length > 0;
  }

  openGroup(): void {
    if (this.open.length >= LIMITS.groupDepth) this.tooDeep ??= this.take(1);
    else {
      this.open.push({ outer: this.items, from: this.at });
      this.items = [];
    }
    if (!this.tooDeep || this.text[this.at] === "(") this.at++;
  }

  /** Ends the innermost group at the cursor. */
  closeGroup(times: number, marking?: Marking): void {
    const group = this.open.pop();
    if (!group) return;
    const { items } = this;
    this.items = group.outer;
    if (items.length > 0 && times > 0)
      this.push({ type: "group", place: this.line.place(group.from, this.at), items, times, marking });
  }

  /** Closes any open groups, and gives what was read. */
  finish(reportUnclosed: boolean): Phrase {
    const from = this.open.at(-1)?.from;
    if (from !== undefined && reportUnclosed) {
      const hint = "put ) after its last note, on the same line";
      this.problems.push(error("unclosed-group", this.line.place(from, from + 1), "this group is never closed", hint));
    }
    while (this.inGroup) this.closeGroup(1);
    const { items, times, barRepeats, problems } = this;
    return { items, times, size: countNotes(items), barRepeats, problems };
  }

  private readBarLine(): boolean {
    if (this.text.startsWith("| ", this.at)) {
      this.items.push({ type: "barline", place: this.take(1), style: "plain" });
      return true;
    }
    const [typed, end, bars, start] = this.peek(BAR_LINE) ?? [];
    if (typed === undefined) return false;
    const style = end || start ? "repeat" : bars === "|" ? "plain" : "double";
    const place = this.take(typed.length);
    this.push({ type: "barline", place, style, ...(start && { repeatStart: true }), ...(end && { repeatTimes: 2 }) });
    return true;
  }

  private readJumpOrBreak(): boolean {
    const [typed = "", word = ""] = this.peek(JUMP_OR_BREAK) ?? [];
    const name = word.toLowerCase();
    if (isOneOf(JUMPS, name)) this.push({ type: "jump", place: this.take(typed.length), jump: name });
    else if (name === "break" || name === "page")
      this.push({ type: "break", place: this.take(typed.length), page: name === "page" });
    else return false;
    return true;
  }
}
