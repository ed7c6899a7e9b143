// Says of each line, by itself, what it prints and in what manner.
import type { Chord } from "../../music/chords/chord.ts";
import { isInstruction, mentionsSection, wordingOf, type ParsedLine } from "../../syntax/index.ts";
import { withoutEmphasis } from "../../util/emphasis.ts";
import { Memo } from "../../util/memo.ts";
import { chordsInWords, renameChordsIn } from "../bars/chords/chords-in-words.ts";
import { isRemarkLine } from "../structure/remark-lines.ts";
import { printedChord, staffStateOf, type StaffSetup } from "../structure/staff-state.ts";
import type { SheetLine, Stretch } from "./model.ts";
import { hasLetters, liftChords, stretchesOf, withoutBrackets } from "./stretches.ts";

/** One typed line, before it is grouped with its neighbours. */
export interface PrintedLine {
  /** A `rule` is printed only as part of a drawing. A `grid` is any other line whose columns matter. */
  readonly style: "heading" | "words" | "chords" | "sung" | "tab" | "grid" | "rule";
  /** Two for `sung`, which has its chords among its words. Else one, or none if nothing of it is printed. */
  readonly lines: readonly SheetLine[];
}

/** Text that is mostly gaps, or has several wide ones, was placed over or under something. */
function looksPlaced(text: string): boolean {
  const typed = text.trim();
  const gaps = typed.match(/ {3,}/g) ?? [];
  return (gaps.length > 1 && typed.split(/ +/).length < 3 * gaps.length) || gaps.join("").length > typed.length / 3;
}

/** A row of a table of fingerings that stands to the right of the song, whose columns must be kept. */
const SHAPE_IN_MARGIN = /\S {6,}[A-H]\S{0,12} +\([xX\d]{6}\)$/;

/** Words beside a bracket that is drawn down the right of several lines. */
const BRACKET_IN_MARGIN = /^[^|]*[^ |] {6,}[|}](?: [^|]*)?$/;

/** A row of a box that is drawn with stars. */
const BOXED = /^ *\* {2}.{30,} \*$/;

/** Question marks where the writer did not know the chords. */
const UNKNOWN_CHORDS = /^ *\?[ ?]*$/;

/** A name that is set in so far belongs to an indented stanza, or to the bar of a tab under it. */
const LEAST_INDENT = 6;

/** In a paragraph, a lone pair of round brackets is an aside, even if it names chords. */
const isAside = (text: string): boolean => text.length > 110 && /^[^([`]+\([^()]*\)[^([`]+$/.test(text);

/** A sentence in square brackets tells what happens, and names nothing: `[Anna falls to the ground]`. */
const isStageDirection = ({ content: { scan, label } }: ParsedLine): boolean =>
  label?.form === "brackets" &&
  !scan.mark &&
  /(?: \p{Ll}+\b.*){3}/u.test(label.name) &&
  !mentionsSection(label.name, 20);

/** Whether what follows a section's name is about it, and not its first words: `Solo (over the verse)`. */
function hasRemarkAfterName({ kind, content: { scan, label, words, body } }: ParsedLine): boolean {
  if (kind === "options") return true;
  if (kind !== "section" || body !== "words" || !label || !words) return false;
  const rest = scan.line.text.slice(words.from);
  // Far apart, they head two columns.
  if (/\S {3}/.test(rest) || (words.from - label.end > 16 && mentionsSection(rest))) return false;
  const isSetOff = /^(?:[-–:] )?(?:\(.*\)|\[.*\]|\*.*\*):?$/.test(rest);
  // First words have a capital or trail off, unless the name is as short as `R:`.
  const isSmall = label.name.length > 3 && /^\p{Ll}.*[^.…]$/u.test(rest);
  const isAdvice = rest.split(" ").length < 4 && (isSmall || isInstruction(`(${rest})`));
  return isSetOff || isAdvice || rest.endsWith(":") || wordingOf(rest).terms > 0;
}

/** A section's name, typed between two indexes, without the signs that set it off. */
function headingOf({ content: { scan } }: ParsedLine, start = 0, end = scan.line.text.length): SheetLine {
  const { line } = scan;
  const typed = line.text.slice(start, end).trim().replace(/ +/g, " ");
  const text = withoutEmphasis(typed)
    .replace(/^[-#=*_~:/ ]+|(?<![-#=*_~:/ ])[-#=*_~:/ ]+$/g, (signs, at) =>
      at > 0 && /^#(?!#)/.test(signs) ? "#" : "",
    )
    .replace(/^\[([^[\]]*)\]|^<([^<>]*)>|^\{([^{}]*?):?\}|^\(([^()]*)\)$/, "$1$2$3$4")
    .replace(/ ?:$/, "");
  const from = line.text.search(/\S/);
  const column = line.column(from) < LEAST_INDENT ? 0 : line.column(from);
  return [{ kind: "label", text: text || typed, column, place: line.place(from, end) }];
}

function chordLine(parsed: ParsedLine): PrintedLine {
  const { scan, music } = parsed.content;
  const { line } = scan;
  const stretches = stretchesOf(parsed, music?.words ? "words" : "remark", 0, line.text.length);
  const [chords, words] = music?.words && !isAside(line.text) ? liftChords(line, stretches) : [[], []];
  const isChord = ({ chord }: Stretch): boolean => chord !== undefined;
  return words.length > 0 && chords.length > 0 && chords.filter(isChord).length === stretches.filter(isChord).length
    ? { style: "sung", lines: [chords, words] }
    : { style: "chords", lines: [withoutBrackets(stretches)] };
}

function printLine(parsed: ParsedLine): PrintedLine {
  const { kind, content } = parsed;
  const { scan, body, label, words, music } = content;
  const { text } = scan.line;
  const whole = (style: PrintedLine["style"], rest: Stretch["kind"], from = 0, to = text.length): PrintedLine => ({
    style,
    lines: [stretchesOf(parsed, rest, from, to)],
  });
  if (kind === "tab") return whole("tab", "text");
  if (BOXED.test(text) && !music) return whole("grid", "text");
  if (UNKNOWN_CHORDS.test(text) && !scan.mark) return whole("chords", "remark");
  if (body === "nothing" && isStageDirection(parsed))
    return {
      style: "words",
      lines: [stretchesOf(parsed, "remark", 0, text.length).map((one) => ({ ...one, kind: "remark" }))],
    };
  if (body === "heading" || (label && body === "nothing"))
    return { style: "heading", lines: [headingOf(parsed, words?.from)] };
  if (label && hasRemarkAfterName(parsed))
    return {
      style: "heading",
      lines: [[...headingOf(parsed, 0, label.end), ...stretchesOf(parsed, "remark", label.end, text.length)]],
    };
  if (SHAPE_IN_MARGIN.test(text.slice(-200))) return whole("grid", "text");
  if (kind === "chords" || (kind === "shape" && music?.chords)) return chordLine(parsed);
  if (body === "nothing") return whole("rule", "text");
  if (kind === "notes" && music) {
    // Only a line with no letters has a comment for sure: in a misread one, the slashes may be beats.
    const isSigns = music.guess === "signs";
    const printed = whole("chords", "remark", 0, isSigns ? music.notes.end : text.length);
    return isSigns && (hasLetters(text) || /[%:]/.test(text)) ? printed : whole("grid", "text");
  }
  if (isRemarkLine(parsed) && (body !== "words" || !looksPlaced(text))) return whole("words", "remark");
  const from = scan.form === "forced" ? words?.from : 0;
  if (kind === "lyrics" && body !== "grid")
    return whole(BRACKET_IN_MARGIN.test(text.slice(-200)) ? "grid" : "words", "words", from);
  const isGrid = body !== "words" || (scan.form !== "forced" && looksPlaced(text.slice(label?.end)));
  const { style, lines } = whole(isGrid ? "grid" : "words", "text", from);
  return { style, lines: isGrid ? lines : lines.map(withoutBrackets) };
}

function transposed(line: SheetLine, setup: StaffSetup): SheetLine {
  const state = staffStateOf(setup);
  const move = (chord: Chord): Chord => printedChord(chord, { state, setup });
  return line.map((one) => {
    if (one.chord) return { ...one, chord: move(one.chord) };
    if (one.kind !== "remark" || state.chordInterval.fifths === 0) return one;
    return { ...one, text: renameChordsIn(one.text, chordsInWords(one.text, setup.style), move) };
  });
}

const printedLines = new Memo<PrintedLine>();

/** What a line prints. Its chords are named as the staff with that `setup` names them. */
export function printedLineOf(parsed: ParsedLine, setup: StaffSetup | undefined): PrintedLine {
  return printedLines.get(
    parsed.content,
    [parsed.kind, (parsed.content.music ?? parsed.kind !== "lyrics") && setup],
    () => {
      const { style, lines } = printLine(parsed);
      return {
        style,
        lines: lines.filter((line) => line.length > 0).map((line) => (setup ? transposed(line, setup) : line)),
      };
    },
  );
}
