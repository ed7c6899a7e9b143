// Follows the commonest edits without going through all the lines: notes retyped on one line, a comment, a blank line.
// Each test here stands for a rule that looks at a line's neighbours. Where one fails, the text is cast afresh.
import { sameFacts } from "../syntax/facts.ts";
import { typedItems } from "../syntax/items.ts";
import { LIMITS } from "../syntax/limits.ts";
import { lineOf, type Line } from "../syntax/line.ts";
import { lookAt } from "../syntax/look.ts";
import type { MusicLine } from "../syntax/music-line.ts";
import type { NoteLine } from "../syntax/note-line.ts";
import type { Scan } from "../syntax/scan.ts";
import type { LineChange } from "../syntax/source.ts";
import type { Member } from "./band.ts";
import type { Cast } from "./cast.ts";
import type { Step } from "./passages.ts";

/** A line of notes that has taken the place of another. */
export interface Swap {
  readonly from: NoteLine;
  readonly to: NoteLine;
}

/** A larger line, or a score near its limit, is left to the checks of a whole reading. */
const LARGEST_LINE = 2000;
const LARGEST_SCORE = LIMITS.notes / 4;

/** The music of a line that is notes whatever stands round it, and that says nothing about other lines. */
function plainNotes({ kind, tab, look }: Line): MusicLine | undefined {
  const { music, scan } = look;
  if (kind !== "notes" || music?.leaning !== "notes" || tab || scan.row || scan.label || music.options)
    return undefined;
  const { signs, items, tooDeep, size } = music.notes;
  const isChordName = music.chords?.chords[0]?.chord.name === scan.line.text.trim();
  return signs.letters > 0 && items[0]?.type !== "voice" && !tooDeep && size < LARGEST_LINE && !isChordName
    ? music
    : undefined;
}

const repeatsOf = ({ items }: NoteLine): string =>
  typedItems(items)
    .flatMap((item) => (item.type === "barline" && item.style === "repeat" ? Number(item.repeatStart ?? 0) : []))
    .join();

/** The band with one line swapped, and how often that line is played. */
function withSwap(members: readonly Member[], { from, to }: Swap): { band: Member[]; uses: number } {
  let uses = 0;
  const band = members.map((member) => {
    let steps: Step[] | undefined;
    for (let index = 0; index < member.steps.length; index++) {
      const step = member.steps[index];
      if (step?.type !== "passage" || step.music !== from) continue;
      (steps ??= member.steps.slice())[index] = { ...step, music: to };
      uses++;
    }
    return steps ? { ...member, steps } : member;
  });
  return { band, uses };
}

function retyped(cast: Cast, at: number, scan: Scan): { cast: Cast; swap: Swap } | undefined {
  const old = cast.lines[at];
  const was = old && plainNotes(old);
  if (!was || cast.findsKey || cast.size > LARGEST_SCORE || scan.form !== "open") return undefined;
  const line = lineOf(lookAt(scan, was.dialect), undefined);
  const [from, to] = [was.notes, plainNotes(line)?.notes];
  if (!to || to.times !== from.times || repeatsOf(to) !== repeatsOf(from)) return undefined;
  const before = old.look.scan;
  const [first, second] = [lookAt(before, cast.opening), lookAt(scan, cast.opening)];
  if (first.body !== second.body || first.music?.leaning !== second.music?.leaning) return undefined;
  // A staff with no heading takes its place from its first line.
  if (!sameFacts(before, scan) || cast.band.some(({ place }) => place.line === before.line.id)) return undefined;

  const swap = { from, to };
  const { band, uses } = withSwap(cast.band, swap);
  const size = cast.size + uses * (to.size - from.size);
  if (uses === 0 || size > LARGEST_SCORE) return undefined;
  return { cast: { ...cast, lines: cast.lines.with(at, line), band, size }, swap };
}

const isQuiet = ({ form }: Scan): boolean => form === "blank" || form === "comment";
const isComment = ({ form }: Scan): boolean => form === "comment";

/** The nearest line from an index on, or back, that is not blank or a comment. */
function nearest(lines: readonly Line[], index: number, way: 1 | -1): Line | undefined {
  for (let line = lines[index]; line; line = lines[(index += way)]) if (!isQuiet(line.look.scan)) return line;
  return undefined;
}

/** Whether two lines mean the same with or without a gap between them. */
function standApart(above: Line | undefined, below: Line | undefined): boolean {
  if (!below || below.kind === "heading") return true;
  const music = plainNotes(below);
  if (!music?.clean || !music.notes.signs.lengths) return false;
  return !above || above.kind === "heading" || above.kind === "options" || plainNotes(above) !== undefined;
}

function respaced(cast: Cast, { at, removed, added }: LineChange): Cast | undefined {
  const { lines } = cast;
  const gone = lines.slice(at, at + removed).map(({ look }) => look.scan);
  if (!added.every(isQuiet) || !gone.every(isQuiet) || added.length > LARGEST_LINE) return undefined;
  const isReworded = added.length === removed && added.every(isComment) && gone.every(isComment);
  if (!isReworded && (cast.hasTabs || !standApart(nearest(lines, at - 1, -1), nearest(lines, at + removed, 1))))
    return undefined;
  const quiet = added.map((scan) => lineOf(lookAt(scan, cast.opening), undefined));
  return { ...cast, lines: lines.toSpliced(at, removed, ...quiet) };
}

/** The cast after an edit, if it can be told from the one before. With no `swap`, the music is as it was. */
export function recast(cast: Cast, change: LineChange): { cast: Cast; swap?: Swap } | undefined {
  const { at, removed, added } = change;
  const spaced = respaced(cast, change);
  if (spaced) return { cast: spaced };
  return removed === 1 && added.length === 1 && added[0] ? retyped(cast, at, added[0]) : undefined;
}
