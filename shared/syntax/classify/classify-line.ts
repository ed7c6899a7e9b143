// Decides whether a scanned line is music, words, options or a drawing.
import { Memo } from "../../util/memo.ts";
import type { Problem } from "../diagnostic.ts";
import { optionsPhrase, type Phrase } from "../notes/phrase.ts";
import type { Options } from "../options/options.ts";
import type { ChordLine } from "../sheet/chords/chord-line.ts";
import { opensWithShape, readShapeRow, SHAPE_TAG, shapesInText, type ChordShape } from "../sheet/chords/chord-shape.ts";
import { countAtEnd } from "../sheet/repeat-count.ts";
import type { SectionLabel } from "../sheet/section-label.ts";
import { wordRangeOf, type WordRange } from "../sheet/words.ts";
import type { Dialect } from "./dialect.ts";
import { classifyMarked } from "./marked-line.ts";
import { readMusicLine, type MusicLine } from "./music-line.ts";
import { asChords, asInlineChords, type ScannedLine } from "./scan-line.ts";

/** What a line holds, read in a dialect but without regard to its neighbours. */
export interface LineContent {
  readonly scan: ScannedLine;
  /**
   * What the line holds after any label. `nothing` is a comment, a rule or a label alone.
   * `shapes` are chords with their frets, `frets` a row of frets alone, `count` a repeat count such as `x2`, and a
   * `grid` is text that is printed in fixed width and never sung. A `remark` is other text that is never sung.
   */
  readonly body:
    "blank" | "nothing" | "heading" | "options" | "shapes" | "frets" | "count" | "music" | "words" | "remark" | "grid";
  readonly label?: SectionLabel;
  readonly music?: MusicLine;
  /** The words after any label, and those of the whole line. */
  readonly words?: WordRange;
  readonly allWords?: WordRange;
  readonly times?: number;
  readonly options?: Partial<Options>;
  /** An option line as music, for where it stands between bars. */
  readonly phrase?: Phrase;
  readonly shapes?: readonly ChordShape[];
  readonly problems?: readonly Problem[];
  /** What a marked line would hold with no mark. */
  readonly unmarked?: LineContent;
}

const skipSpaces = (scan: ScannedLine, from: number): number =>
  from + Math.max(0, scan.line.text.slice(from).search(/\S/));

function wordsContent(scan: ScannedLine, body: "words" | "grid", start = 0): LineContent {
  const allWords = wordRangeOf(scan.line, skipSpaces(scan, 0), body === "grid");
  return { scan, body, allWords, words: start ? wordRangeOf(scan.line, skipSpaces(scan, start), false) : allWords };
}

/** Shapes high on the neck are typed in ways that cannot be read for sure: `x910910x`, `AxA98x`. */
const shapesTyped = ({ shapes, items }: ChordLine): number =>
  shapes.length +
  items.filter((item) => item.type === "remark" && /^(?=\S*x)[x\dA-C]{6,12}(?: |$)/.test(item.text)).length;

function musicContent(scan: ScannedLine, music: MusicLine): LineContent {
  const { notes, chords, options } = music;
  if (options && notes.items.every((item) => item.type === "options") && music.readsAsNotes) {
    return { scan, body: "options", options, phrase: notes, problems: notes.problems };
  }
  // "G(320003)" over words is played as well as shown.
  const played = (chords?.chords.length ?? 0) > 1 && /\S\([xX\d]{6}\)/.test(scan.line.text);
  if (chords?.shapes.length && shapesTyped(chords) >= Math.min(chords.chords.length, chords.votes.chords) && !played) {
    const shapes = chords.shapes.filter(
      ({ chord, place }) => !SHAPE_TAG.test(scan.line.music.charAt(scan.line.indexOf(place.from) + chord.name.length)),
    );
    const printed = shapes.length < chords.shapes.length || chords.items.some((item) => item.type === "remark");
    return { ...(printed && wordsContent(scan, "grid")), scan, body: "shapes", shapes };
  }
  // What follows the frets is about them, even if it names chords: `G7-5 (xx3423) aka Db7b5`.
  const isAbout = music.words ?? (!played && scan.line.text.endsWith(")"));
  if (chords && opensWithShape(scan.line.text) && (isAbout || chords.votes.words > 0 || chords.chords.length === 1))
    return wordsContent(scan, "grid");
  return { scan, body: "music", music, options, shapes: chords?.shapes };
}

/** Classifies what follows index `start`, where any label ends. */
function classifyFrom(scan: ScannedLine, start: number, dialect: Dialect): LineContent {
  const { text } = scan.line;
  const count = countAtEnd(text);
  const ownCount = count && count.from >= start ? count : undefined;
  const lead = text.slice(start, ownCount?.from);
  if (start > 0 ? /^[ :,}-]*$/.test(lead) : count && /^[ }]*(?:(?:repeat|play)(?: this)? )?$/i.test(lead)) {
    if (!ownCount) return { scan, body: "nothing" };
    return { ...wordsContent(scan, "grid", start), body: "count", times: ownCount.times };
  }
  // A row of tab that stands alone starts with a letter, but is no chord.
  if (
    (scan.row?.name ? /^ *\S{1,2} {0,3}\|[-–—]{2}|^ *[a-g]--|^ *[A-H][#b]?-\S*-\d\S*-/ : /^ *[A-H]\|-[\dx]/).test(
      text.slice(0, 200),
    )
  )
    return wordsContent(scan, "grid");
  const music = readMusicLine(scan, start || (/^ *\/{2,4}/.exec(text)?.[0].length ?? 0), dialect);
  if (music) return musicContent(scan, music);
  if (readShapeRow(text)) return { ...wordsContent(scan, "grid"), body: "frets" };
  const isGrid = (scan.row?.fretted ?? false) || opensWithShape(text) || !/[\p{L}]/u.test(text.slice(start));
  return wordsContent(scan, isGrid && (start > 0 || !/^[ \d_*|~-]+$/.test(text) || scan.row) ? "grid" : "words", start);
}

/** Square brackets hold a chord, and not a section's name, beside words or other such chords, or in a file of them. */
function bracketsHoldChords(scan: ScannedLine, label: SectionLabel, dialect: Dialect): boolean {
  const { chords, votes, items } = asChords(scan, 0, dialect.style);
  const inside = chords.filter(({ place }) => place.from < label.place.to);
  const inline = asInlineChords(scan, 0, dialect.style);
  if (!inline && items.some((item) => item.type === "remark" && item.place.from < label.place.to)) return false;
  const first = inline?.chords.chords[0];
  if (first) return first.place.from < label.place.to;
  const others = scan.line.text.includes("[", label.end) && chords.length > 1;
  return votes.words === 0 && inside.length > 0 && (inside.length > 1 || others || dialect.squareBrackets);
}

function classifyMusicOrWords(scan: ScannedLine, dialect: Dialect): LineContent {
  const { label } = scan;
  if (!label || (label.form === "brackets" && bracketsHoldChords(scan, label, dialect)))
    return classifyFrom(scan, 0, dialect);
  const content = classifyFrom(scan, label.end, dialect);
  const aside = /^ *(?:[-–:] )? *[([].*[)\]]:?$|^ +[-–=] /.test(scan.line.text.slice(label.end, label.end + 200));
  // A name in capitals stands out from the words after it.
  const inCapitals =
    /^\p{Lu}{3}[^\p{Ll}]*$/u.test(label.name) &&
    /^ [^\p{L}]{0,9}(?:x\S* )?\p{Lu}\p{Ll}/u.test(scan.line.text.slice(label.end, label.end + 40));
  if (label.form === "bare" && content.words && content.body !== "count" && !aside && !inCapitals)
    return classifyFrom(scan, 0, dialect);
  const isList = /\bx\d\)?,/i.test(scan.line.text);
  const times = content.body === "count" ? content.times : isList ? undefined : content.words?.times;
  const counted = times && times > 1 ? { ...label, times } : label;
  return content.body === "count" ? { scan, body: "nothing", label: counted } : { ...content, label: counted };
}

function classifyByForm(scan: ScannedLine, dialect: Dialect): LineContent {
  const { form, line, website, mark, label } = scan;
  if (mark) {
    const unmarked = classifyByForm(mark.unmarked, dialect);
    return { ...classifyMarked(scan, mark, unmarked, dialect), unmarked };
  }
  if (form === "music-or-words") return classifyMusicOrWords(scan, dialect);
  if (form === "forced") {
    const words = wordRangeOf(line, line.text.indexOf(">") + (line.text.trimStart().startsWith("> ") ? 2 : 1), true);
    return { scan, body: "words", words, allWords: words };
  }
  if (website) {
    const { options } = website;
    const phrase = optionsPhrase(options, line.place(0, line.text.length));
    return { ...wordsContent(scan, "words", label?.end), body: "options", options, phrase, label };
  }
  if (form === "grid") return wordsContent(scan, "grid");
  if (form === "remark") return { ...wordsContent(scan, "grid"), body: "remark" };
  return { scan, body: form === "blank" || form === "heading" ? form : "nothing" };
}

/** Text that is printed as typed may give shapes too. In fixed width, it is a row of their table. */
function withShapes(content: LineContent, { style }: Dialect): LineContent {
  const { scan, body } = content;
  if (scan.mark || scan.form === "forced" || !["words", "remark", "grid"].includes(body)) return content;
  const shapes = shapesInText(scan.line, style);
  if (body === "grid" && !scan.row && (shapes.length > 0 || opensWithShape(scan.line.text)))
    return { ...content, body: "shapes", shapes };
  return shapes.length > 0 ? { ...content, shapes } : content;
}

const contents = new Memo<LineContent>();

/** The same line in the same dialect gives the same object, so later stages can tell by identity what has changed. */
export const classifyLine = (scan: ScannedLine, dialect: Dialect): LineContent =>
  contents.get(scan, [dialect], () => withShapes(classifyByForm(scan, dialect), dialect));
