// A line of a chart as ChordPro: words with their chords, or a row of a grid.
import { hasSyllable, JUMP_WORDS, type ChartCell, type ChartLine } from "../../../engrave/index.ts";
import { standsAtStart, type Jump } from "../../../music/marks.ts";
import type { Bar } from "../../../score/index.ts";
import { isWide } from "../../../syntax/index.ts";
import type { Losses } from "../../losses.ts";
import type { Bracket, BracketedLine } from "../brackets.ts";
import { partsWord, withWholeWords } from "./whole-words.ts";

type UnplacedBracket = Omit<Bracket, "at">;

const JUMPS = { segno: "Segno", coda: "Coda", ...JUMP_WORDS } as Readonly<Record<Jump, string>>;

const signs = (...texts: (string | false | 0 | undefined)[]): UnplacedBracket[] =>
  texts.flatMap((text) => (text ? { kind: "sign" as const, text } : []));

const jumpsOf = ({ jumps = [] }: Bar, atStart: boolean): UnplacedBracket[] =>
  jumps.filter((jump) => standsAtStart(jump) === atStart).map((jump) => ({ kind: "remark", text: JUMPS[jump] }));

export const hasWords = ({ cells, verse }: ChartLine): boolean => cells.some((cell) => hasSyllable(cell, verse));

/** Whether the chords alone would not tell the bars. Under a melody's words, they are not meant to. */
const needsBarLines = (line: ChartLine): boolean =>
  (line.kind === "sheet" || !hasWords(line)) &&
  line.cells.some(({ symbols }) => symbols.length > 0) &&
  line.cells.some(({ opensBar, symbols }) => (opensBar ? symbols.length === 0 : symbols.length > 0));

function bracketsBefore({ bar, opensBar, remarks }: ChartCell, hasBarLines: boolean): UnplacedBracket[] {
  const ending = bar.ending?.first && `${bar.ending.passes.join(",")}.`;
  return [
    ...(opensBar ? [...signs(bar.repeatStart ? "|:" : hasBarLines && "|", ending), ...jumpsOf(bar, true)] : []),
    ...remarks.map(({ text }): UnplacedBracket => ({ kind: "remark", text })),
  ];
}

function bracketsAfter(cell: ChartCell, hasBarLines: boolean, isLast: boolean): UnplacedBracket[] {
  const { bar, closesBar, opensBar, slashes, symbols } = cell;
  const { repeatTimes: times, ending } = bar;
  const beats = hasBarLines ? (opensBar && symbols.length === 0 && !bar.pickup ? 1 : slashes) : 0;
  return [
    ...signs(...Array<string>(beats).fill("/")),
    ...(closesBar ? [...jumpsOf(bar, false), ...signs(times ? ":|" : hasBarLines && isLast && "|")] : []),
    ...signs(closesBar && times && times > 2 && !ending && `x${times}`),
  ];
}

/** The words of a line joined up, and all that stands over them. */
export function bracketedLineOf(line: ChartLine, losses: Losses): BracketedLine {
  const whole = withWholeWords(joinCells(line, needsBarLines(line)));
  if (!needsBarLines(line) || !whole.brackets.some((one) => partsWord(whole.words, one))) return whole;
  losses.add("lines with a bar line between two chords of one word lost their bar lines");
  return withWholeWords(joinCells(line, false));
}

function joinCells(line: ChartLine, hasBarLines: boolean): BracketedLine {
  const { cells, verse, upbeat } = line;
  const brackets: Bracket[] = [];
  let words = upbeat?.text.slice(upbeat.nextLineAt) ?? "";
  let hyphen = false;
  /** Brackets that wait for the next words, each with its index in them. Without one it stands before them. */
  let waiting: { bracket: UnplacedBracket; at: number | undefined }[] = [];
  const put = (bracket: UnplacedBracket, at: number): void =>
    void brackets.push({ ...bracket, at: Math.max(at, brackets.at(-1)?.at ?? 0) });
  const space = (): void => void (words += (words || brackets.length > 0) && !hyphen ? " " : "");
  const write = (text: string): void => {
    const loose = text
      ? waiting.findLastIndex(({ bracket, at }) => at === undefined && bracket.kind === "chord") + 1
      : Infinity;
    for (const { bracket } of waiting.slice(0, loose)) {
      space();
      put(bracket, words.length);
    }
    if (text && !(isWide(words.slice(-1)) && isWide(text.charAt(0)))) space();
    for (const { bracket, at = 0 } of waiting.slice(loose)) put(bracket, words.length + Math.min(at, text.length));
    [words, waiting] = [words + text, []];
  };
  cells.forEach((cell, index) => {
    const syllable = cell.lyrics[verse];
    const typed = syllable?.text.slice(0, syllable.nextLineAt).trimEnd() ?? "";
    const text = line.kind === "sheet" ? typed : typed.replaceAll("‿", " ");
    const chordAt = syllable?.chordAt ?? 0;
    // These words came before the line's first chord, which has none of its own.
    const isLead = text !== "" && chordAt >= text.length;
    if (isLead) write(text);
    const inWords = syllable && (text || line.kind === "sheet") ? chordAt : undefined;
    const at = isLead ? chordAt - text.length || undefined : inWords;
    const chords = cell.symbols.map(({ chord }): UnplacedBracket => ({ kind: "chord", text: chord.name }));
    for (const bracket of [...bracketsBefore(cell, hasBarLines), ...chords]) waiting.push({ bracket, at });
    // The chord stands over a word that has been written already.
    if (syllable?.chordBack)
      for (const { bracket } of waiting.splice(0)) put(bracket, words.length - syllable.chordBack);
    if (text && !isLead) write(text);
    if (text) hyphen = syllable?.hyphen === true;
    for (const bracket of bracketsAfter(cell, hasBarLines, index === cells.length - 1))
      waiting.push({ bracket, at: undefined });
  });
  if (hyphen) words += "-";
  write("");
  return { words, brackets };
}

/** A line of bars with no words, as a grid has it. Nothing if it has what a grid cannot show. */
export function gridRowOf(line: ChartLine, { words, brackets }: BracketedLine): string | undefined {
  if (words.trim() || !needsBarLines(line) || brackets.some(({ kind, text }) => kind === "remark" || /^\d/.test(text)))
    return undefined;
  const tokens = brackets.map(({ text }) => (text === "/" ? "." : text)).join(" ");
  return tokens.replace(/\| \|(?!:)/g, "|").replace(/:\| \|:/g, ":|:");
}
