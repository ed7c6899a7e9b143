// Cuts a line into fragments: a word or a part of one, with whatever must stand over its first letter.
import { toNumber } from "../../music/fraction.ts";
import type { Place } from "../../syntax/index.ts";
import type { SignContext } from "../bar/bar-signs.ts";
import { chordSymbol } from "../ink/chord-symbol.ts";
import { inRow, wrapText, type TextFormat } from "../ink/paragraph.ts";
import { Pen, type Stamp } from "../ink/pen.ts";
import type { ChartCell } from "./cells.ts";
import { signsAfterBar, fretText, signsBeforeBar } from "./chart-signs.ts";
import { hasSyllable, type ChartLine } from "./entries.ts";

export const LYRIC: TextFormat = { role: "lyric", style: "regular", size: 22 };
const REMARK: TextFormat = { role: "remark", style: "italic", size: 19 };
const CHORD_SIZE = 22;

export interface Fragment {
  text: string;
  place?: Place;
  /** How it follows the fragment before: after a space, as part of the same word, or as the next wide character. */
  join: "space" | "word" | "close";
  /** Signs that hang to the left of its first letter. */
  before?: Stamp;
  above?: Stamp;
  frets?: readonly { readonly string: number; readonly stamp: Stamp }[];
  /** The least room that it takes. */
  least?: number;
  /** In tab, a bar line stands before it. */
  ruled?: boolean;
  /** A row should not start with it. */
  clings?: boolean;
  /** The cells that start here, by their index in the line. */
  cells: number[];
}

const WIDE = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}";
const BOTH_WIDE = new RegExp(`^[${WIDE}]{2}$`, "u");
const WORD = new RegExp(`(\\s*)([${WIDE}][\\p{M}\\p{P}ー]{0,3}|[^\\s${WIDE}]+)`, "gu");

function wordsOf(
  { fonts, room }: SignContext,
  text: string,
  place: Place | undefined,
  join: Fragment["join"],
): Fragment[] {
  return [...text.matchAll(WORD)].flatMap(([, space, word = ""], index) =>
    (word.length < 8 ? [word] : wrapText(fonts, word, LYRIC, room * 0.7)).map((part, at): Fragment => ({
      text: part,
      place,
      join: at > 0 ? "close" : space ? "space" : index > 0 ? "close" : join,
      cells: [],
    })),
  );
}

function placed(stamp: Stamp, place: Place): Stamp {
  const pen = new Pen();
  pen.stamp(stamp, 0, 0, place);
  return pen.toStamp(stamp.width);
}

/** Whether the chords alone would not tell the bars: some bar has several, or none. */
function needsBarLines({ kind, cells }: ChartLine, sung: boolean): boolean {
  if (kind !== "sheet") return kind === "melody" && !sung;
  return cells.some(({ opensBar, symbols }) => (opensBar ? !sung && symbols.length === 0 : symbols.length > 0));
}

/** How many chords or signs share the bar of the cell at `index`. */
function marksInBar(cells: readonly ChartCell[], index: number): number {
  let at = index;
  while (at > 0 && !cells[at]?.opensBar) at--;
  let count = 1;
  while (cells[++at]?.opensBar === false) if (cells[at]?.symbols.length) count++;
  return count;
}

function tabOf({ fonts }: SignContext, { frets, note, opensBar }: ChartCell): Partial<Fragment> {
  const stamps = frets.map((head) => {
    const stamp = fonts.words(fretText(head), "fret", "bold", 15);
    return { string: head.string ?? 1, stamp: note ? placed(stamp, note.place) : stamp };
  });
  const widest = Math.max(0, ...stamps.map(({ stamp }) => stamp.width));
  const least = widest + 4 + 32 * Math.sqrt(Math.min(1, note ? toNumber(note.length) : 0));
  // Two voices may stop one string at once, where only one fret can be read.
  return { frets: [...new Map(stamps.map((one) => [one.string, one])).values()], least, ruled: opensBar };
}

/** The words of a cell: those left of its chord, and those from its chord on. */
interface Share {
  lead: string;
  own: string;
  /** `own` starts inside a word. */
  inWord: boolean;
}

/** Where several chords stand over one word, one of them has all its letters. This gives each its own. */
function sharesOf({ cells, verse }: ChartLine): Share[] {
  const shares: Share[] = [];
  let waiting: { share: Share; at: number }[] = [];
  for (const { lyrics, symbols } of cells) {
    const syllable = lyrics[verse];
    const text = syllable?.text.slice(0, syllable.nextLineAt) ?? "";
    const at = syllable?.chordAt ?? 0;
    const share = { lead: "", own: "", inWord: false };
    shares.push(share);
    if (!syllable || (symbols.length === 0 && !text) || (!text && !cells[0]?.note?.chord)) continue;
    const earlier = shares.findLast(({ own }) => own);
    if (syllable.chordBack && earlier) {
      share.own = [earlier.own.slice(-syllable.chordBack), text].join(" ").trimEnd();
      earlier.own = earlier.own.slice(0, -syllable.chordBack);
      share.inWord = earlier.own !== "" || earlier.inWord;
      continue;
    }
    if (at >= text.length) {
      share.lead = text;
      waiting.push({ share, at: at - text.length });
      continue;
    }
    const cuts = [...waiting.map((one) => ({ ...one, at: Math.min(one.at, at) })), { share, at }];
    cuts.forEach(({ share: one, at: from }, index) => {
      if (index === 0 && from > 0) one.lead += (one.lead && " ") + text.slice(0, from);
      one.own = text.slice(from, cuts[index + 1]?.at);
      one.inWord = from > 0 && /\S\S/.test(text.slice(from - 1, from + 1));
    });
    waiting = [];
  }
  return shares;
}

export function fragmentsOf(context: SignContext, line: ChartLine): Fragment[] {
  const { fonts, room } = context;
  const { cells, verse, upbeat, kind } = line;
  const shares = sharesOf(line);
  const sung = shares.some(({ lead, own }) => (lead + own).trim());
  const ruled = needsBarLines(line, sung);
  const next = cells.find((cell) => hasSyllable(cell, verse))?.lyrics[verse]?.place;
  const upbeatPlace = next ? { line: next.line, from: 0, to: next.from } : upbeat?.place;
  const fragments = wordsOf(context, upbeat?.text.slice(upbeat.nextLineAt) ?? "", upbeatPlace, "space");
  const mark = (above: Stamp, clings = false): void =>
    void fragments.push({ text: "", join: "space", above, clings, cells: [] });
  // Bars of one width stand under each other, four to a row.
  const barWidth = Math.min(200, (room - 80) / 4);
  let hyphen = false;
  cells.forEach((cell, index) => {
    const { bar, symbols, remarks, opensBar, closesBar } = cell;
    const syllable = cell.lyrics[verse];
    const share = shares[index] as Share;
    const text = share.lead + share.own;
    const join = hyphen ? "word" : BOTH_WIDE.test(`${fragments.at(-1)?.text.at(-1)}${text[0]}`) ? "close" : "space";
    const lead = wordsOf(context, share.lead, syllable?.place, join);
    const words = wordsOf(context, share.own, syllable?.place, share.inWord ? "word" : share.lead ? "space" : join);
    if (text) hyphen = syllable?.hyphen === true;
    const own = words.shift() ?? { text: "", join: hyphen ? "word" : "space", cells: [] };

    const over = symbols.map(({ chord, place }) => placed(chordSymbol(fonts, chord, CHORD_SIZE), place));
    const sign = (words: string): Stamp => fonts.words(words, "beat", "regular", CHORD_SIZE);
    if (ruled) for (let beat = 0; beat < cell.slashes; beat++) over.push(sign("/"));
    const held = opensBar && cells.slice(index, index + 64).find((one) => one.closesBar || one.symbols.length > 0);
    if (ruled && !sung && held && !bar.pickup && over.length === 0) over.push(sign(held.symbols.length ? "/" : "%"));
    const notes = remarks.flatMap(({ text: words, place }) =>
      wrapText(fonts, words, REMARK, room * 0.6).map((row) =>
        placed(fonts.words(row, REMARK.role, REMARK.style, REMARK.size), place),
      ),
    );
    if (notes.length === 1) over.push(...notes.splice(0));
    if (over.length > 0) own.above = inRow(over, 10);
    if (opensBar) [own.before] = signsBeforeBar(context, bar, ruled);
    if (kind === "tab") Object.assign(own, tabOf(context, cell));
    else if (!sung && own.above) own.least = ruled ? barWidth / marksInBar(cells, index) : 70;
    own.clings = (ruled || kind === "tab") && !sung && !opensBar;
    own.cells.push(index);
    for (const fragment of [...lead, own, ...words]) fragments.push(fragment);
    for (const note of notes) mark(note);
    if (closesBar)
      for (const stamp of signsAfterBar(context, bar, ruled && index === cells.length - 1)) mark(stamp, true);
  });
  const last = fragments.findLast(({ text }) => text);
  if (hyphen && last) last.text += "-";
  return fragments;
}
