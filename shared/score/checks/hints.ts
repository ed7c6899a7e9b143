// Remarks on texts that are valid, but seldom what a newcomer meant. They are looked for after each edit, so each check
// goes by a staff's opening, and touches the text only once it has found something.
import {
  flattenGroups,
  hasMusic,
  info,
  isSmallLetterTune,
  isSound,
  quote,
  withPlainBreaks,
  type Fix,
  type LineId,
  type ParsedLine,
  type Place,
  type Problem,
} from "../../syntax/index.ts";
import { PIECE_MARK } from "../book/split-book.ts";
import { isMusicStep, isTab, type Passage } from "../structure/passages.ts";
import type { PlannedStaff } from "../structure/plan-staves.ts";
import type { ScorePlan } from "../structure/score-plan.ts";
import { commentsInSheet } from "./sheet-comments.ts";
import { isSecondSong, titlesInSheet } from "./second-titles.ts";

/** The lines of a text as they were read, and as they were typed. */
interface Source {
  readonly lines: readonly ParsedLine[];
  readonly typed: (index: number) => string;
}

const indexOf = ({ lines }: Source, id: LineId | undefined): number =>
  lines.findIndex(({ content }) => content.scan.line.id === id);

/** A hint on a whole line, whose fix rewrites that line and perhaps others, by their indexes. */
function lineHint(
  source: Source,
  code: string,
  [message, hint, title]: readonly [message: string, hint: string, title: string],
  [first, ...others]: readonly (readonly [index: number, text: string])[],
): Problem[] {
  const id = first && source.lines[first[0]]?.content.scan.line.id;
  if (!first || id === undefined) return [];
  const place: Place = { line: id, from: 0, to: source.typed(first[0]).length };
  const also = others.map(([index, text]) => ({ below: index - first[0], length: source.typed(index).length, text }));
  const fix: Fix = { title, text: first[1], ...(also.length > 0 && { also }) };
  return [{ ...info(code, place, message, hint), fix }];
}

/** A hint on a staff's heading, whose fix gives it one more option. */
function optionHint(source: Source, { place }: PlannedStaff, code: string, message: string, option: string): Problem[] {
  const index = indexOf(source, place.line);
  const heading = source.lines[index]?.content.scan.heading;
  if (!heading) return [];
  const [typed, brace] = [source.typed(index), heading.list?.place.from];
  const text =
    brace === undefined
      ? `${typed.slice(0, heading.place.to)} { ${option} }${typed.slice(heading.place.to)}`
      : `${typed.slice(0, brace)}{ ${option},${typed.slice(brace + 1)}`;
  return lineHint(source, code, [message, `add { ${option} } to its heading`, `Add ${option}`], [[index, text]]);
}

const lineOf = ({ music }: Passage): LineId | undefined => (isTab(music) ? undefined : music.items[0]?.place.line);
const isBareTune = ({ kind, above, verses, beside }: Passage): boolean =>
  kind === "notes" && !above && !verses?.length && !beside?.length;

/** Lines of notes, and then chords over words, are played one after the other. */
function wordsAfterTune({ steps }: PlannedStaff, source: Source): Problem[] {
  const start = steps.findIndex(isMusicStep);
  const end = steps.findIndex((step, index) => index >= start && !(step.type === "passage" && isBareTune(step)));
  const next = steps[end];
  if (end <= start || next?.type !== "passage" || !next.words || steps[start - 1]?.type === "section") return [];
  const tunes = steps.slice(start, end).flatMap((step) => (isMusicStep(step) ? indexOf(source, lineOf(step)) : []));
  const { lines } = source;
  const [top = -1] = tunes;
  if (!lines[top]?.content.music?.notes.evidence.lengths) return [];

  const order: number[] = [];
  let at = indexOf(source, lineOf(next));
  let bottom = at;
  for (const tune of tunes) {
    while (lines[at]?.kind === "blank") at++;
    const isPair = lines[at]?.kind === "chords" && lines[at + 1]?.kind === "lyrics";
    order.push(...(isPair ? [at, tune, (bottom = at + 1)] : [tune]));
    if (isPair) at += 2;
  }
  if (order.length === tunes.length) return [];
  const range = Array.from({ length: bottom - top + 1 }, (_, index) => top + index);
  const moved = new Set(order);
  order.push(...range.filter((index) => !moved.has(index)));
  const words = [
    "this tune has no words, and the chords and words below are played after it",
    "to sing them to it, put each line of notes between its chords and its words",
    "Put the notes between the chords and the words",
  ] as const;
  const rewritten = range.map((index, nth) => [index, source.typed(order[nth] ?? index)] as const);
  return lineHint(source, "words-after-tune", words, rewritten);
}

const RIGHT_HAND = /^(?:right(?: hand)?|r\.? ?h\.?)$/i;
const LEFT_HAND = /^(?:left(?: hand)?|l\.? ?h\.?)$/i;

/** `# Right hand` and `# Left hand` are two players, or a title and a player. */
function handsAsParts(planned: PlannedStaff, source: Source): Problem[] {
  const { staff, setup, place } = planned;
  if (!LEFT_HAND.test(staff.partName) || setup.options.clef || setup.clef !== "treble") return [];
  const left = indexOf(source, place.line);
  const right = source.lines.findLastIndex(({ kind }, index) => index < left && kind === "heading");
  const heading = source.lines[right]?.content.scan.heading;
  if (heading?.level !== 1 || !RIGHT_HAND.test(heading.name))
    return optionHint(source, planned, "hands-as-parts", "the left hand has a treble clef", "clef = bass");
  const words = [
    "these hands are not one piano, so the left has a treble clef",
    "under # Piano, start each hand with ##",
    "Make them the staves of a piano",
  ] as const;
  const asStaff = (index: number): string => source.typed(index).replace("#", "##");
  return lineHint(source, "hands-as-parts", words, [
    [right, `# Piano\n${asStaff(right)}`],
    [left, asStaff(left)],
  ]);
}

const hasChords = ({ steps }: PlannedStaff): boolean =>
  steps.some((step) => step.type === "passage" && (step.kind === "chords" || step.above));

/** A bass or drums join in unasked, and other instruments do not. */
function silentPart(planned: PlannedStaff, source: Source, all: readonly PlannedStaff[]): Problem[] {
  const { staff, setup } = planned;
  const own = all.filter((other) => other.staff.part === staff.part);
  const isSilent = own.every(({ steps, follows }) => !follows && !steps.some(isMusicStep));
  const canAccompany = setup.instrument.family === "harmony" || setup.instrument.family === "fretted";
  if (own[0] !== planned || !isSilent || !canAccompany || !all.some(hasChords)) return [];
  const message = `${quote(staff.name)} has no music of its own, and does not play the song's chords`;
  return optionHint(source, planned, "silent-part", message, "role = chords");
}

/** A tenor's clef is printed an octave above its sound, and a note with no octave is in the fourth. */
function highTenor(planned: PlannedStaff, source: Source): Problem[] {
  const { instrument, options, clef } = planned.setup;
  if (instrument.family !== "voice" || clef !== "treble8" || options.octave !== undefined) return [];
  const start = planned.steps.findIndex((step) => step.type === "passage" && step.kind === "notes");
  const step = planned.steps[start];
  if (step?.type !== "passage" || isTab(step.music)) return [];
  const items = flattenGroups(step.music.items);
  const heads = items.filter(isSound).flatMap((sound) => sound.heads);
  const choosesOctaves =
    heads.some(({ octave }) => octave !== undefined && octave < 4) ||
    items.some((item) => item.type === "options" && item.options.octave !== undefined);
  if (choosesOctaves || !heads.some(({ octave, step }) => octave === undefined && step >= 4)) return [];
  const message = "these notes sound above middle C, an octave higher than a tenor usually sings";
  return optionHint(source, planned, "high-tenor", message, "octave = 3");
}

function newPieceHint(source: Source, index: number, message: string): Problem[] {
  const hint = `to make it a song of its own, put ${PIECE_MARK} on the line before`;
  const text = `${PIECE_MARK}\n${source.typed(index)}`;
  return lineHint(source, "second-title", [message, hint, "Start a new piece here"], [[index, text]]);
}

function songAsPart(planned: PlannedStaff, source: Source, [first = planned]: readonly PlannedStaff[]): Problem[] {
  if (!isSecondSong(planned, first, ({ place }) => source.lines[indexOf(source, place.line)])) return [];
  const message = `${quote(planned.staff.partName)} is read as a part, and is played on top of the song above`;
  return newPieceHint(source, indexOf(source, planned.place.line), message);
}

const songsInSheet = (source: Source): Problem[] =>
  titlesInSheet(source.lines).flatMap(([index, title]) =>
    newPieceHint(source, index, `the sheet under ${quote(title)} is read as more of the song above`),
  );

/** In a text with no music, small letters are a first try at a tune. */
function smallLetters(source: Source): Problem[] {
  const { lines } = source;
  const index = lines.some(hasMusic)
    ? -1
    : lines.findIndex(({ content: { scan } }) => scan.form === "music-or-words" && isSmallLetterTune(scan.line.text));
  if (index < 0) return [];
  const text = source.typed(index).replace(/(?<![^\s|])[a-g]/g, (letter) => `4${letter.toUpperCase()}`);
  const words = [
    "small letters are read as words",
    "a note has its length in front, as in 4C",
    "Make them notes",
  ] as const;
  return lineHint(source, "small-letters", words, [[index, text]]);
}

/** The hints for a planned score, and the text that it was read from. */
export function findHints({ lines, plannedStaves }: ScorePlan, text: string): Problem[] {
  let typedLines: string[] | undefined;
  const source: Source = {
    lines,
    typed: (index) => (typedLines ??= withPlainBreaks(text).split(/\r\n|\r|\n/))[index] ?? "",
  };
  const comments = /\/[/*]|<!--/.test(text) ? commentsInSheet(lines, source.typed) : [];
  const checks = [wordsAfterTune, handsAsParts, silentPart, highTenor, songAsPart];
  const ofStaves = plannedStaves.flatMap((planned) => checks.flatMap((check) => check(planned, source, plannedStaves)));
  return [...smallLetters(source), ...songsInSheet(source), ...comments, ...ofStaves];
}
