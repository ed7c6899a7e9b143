// Finds which of the lines over a pasted song has its title.
import { isSmallLetterTune, readWebsiteOption, wordingOf } from "../../../syntax/index.ts";
import type { TextLine } from "../../model.ts";
import { isTab, textsOf, type StaffStep } from "../passages.ts";
import { describesSheet, isName, isSentenceCase, mentionsSheet, plain, withoutBrackets, wordCount } from "./names.ts";
import type { SungText } from "./sung-text.ts";

const LONGEST_TITLE = 120;

/** An address, markup, a source, a date, advice on playing, a lead-in to what follows, or a line of the song that runs on. */
const NO_TITLE =
  /\w:\/\/|^(?:album|source|from|date|difficulty) ?:|^(?:capo|cejilla|strumming)\b|\S@\S{1,60}\.\w| = | \| [A-H]\S{0,9} \| |\d:\d\d:\d\d|^\||^<[!?/]|[:,]$/i;
/** A field in capitals, a list of sections, or several sentences. */
const ABOUT_SONG = /^\p{Lu}{4,}: |: .* - .* - |^(?=.{40}).*\p{Ll}{3}[.!?] \p{Lu}.*\.$/u;
/** A header of a mail, or an HTML tag. */
const HEADER = /^>?\p{Lu}[\p{L}-]+(?: to)?: |^From \S+@|^<.*>$/u;
const HALVES = / (?:by|[-–—]) /;

/** A title without the options that are given after it, which the title block shows by themselves. */
export function withoutOptions(text: string): string {
  const title = readWebsiteOption(text)?.lead ?? "";
  // In front of a capo with no colon, small letters are more likely advice.
  const isTitle = text.includes(":") || title.split(HALVES).every(isName);
  return isTitle && !/^(?:in \S+|standard)$/i.test(title) && !describesSheet(title) ? title : text;
}

/** `Tabbed by Anna Wit`, but not `Wet Week Chords by Anna Wit`, as a site heads its page. */
const isCredit = (text: string): boolean =>
  wordingOf(text).isNeverSung && /^(?:\S+ ){1,3}by\b/i.test(text) && !/^\p{Lu}.* Chords by /u.test(text);

/** Words that are too many for a title that is not sung. */
const isSentence = (text: string): boolean =>
  wordCount(withoutBrackets(text)) >= 8 && isSentenceCase(text) && !HALVES.test(text);

const mayBeTitle = (text: string): boolean =>
  text.length <= LONGEST_TITLE &&
  !NO_TITLE.test(text) &&
  !ABOUT_SONG.test(text) &&
  !isSmallLetterTune(text) &&
  !(mentionsSheet(text) && describesSheet(text)) &&
  !isCredit(text);

/** Whether a line goes on with the sentence above it, and says nothing about the song. */
function goesOn(line: TextLine | undefined): boolean {
  if (!line || line.gap || !/^(?!by |from )\p{Ll}+(?: [\p{Ll}'’,.]+){4,}$/u.test(line.text)) return false;
  const { terms, hasTalk } = wordingOf(line.text);
  return terms === 0 && !hasTalk;
}

/** A sentence that goes on, or a line with three more like it, each as far from the next, is the song itself. */
function opensWithStanza(opening: readonly StaffStep[]): boolean {
  const [first, ...others] = textsOf(opening).slice(0, 4);
  if (!first || / (?:by|[-–]) |\(/.test(first.text)) return false;
  const words = wordCount(plain(first.text));
  if (words > 4 && isSentenceCase(plain(first.text)) && goesOn(others[0])) return true;
  if (others.length < 3) return false;
  const isSpaced = others.every(({ gap }) => gap);
  const isLikeVerse = isSentenceCase(plain(first.text)) ? words > (isSpaced ? 4 : 2) : words > 5 && !isSpaced;
  const runsOn = ({ text, gap }: TextLine): boolean =>
    Boolean(gap) === isSpaced &&
    wordCount(plain(text)) > 2 &&
    !isName(plain(text)) &&
    !/:|^ *(?:[-*•]|[Bb]y) /.test(text);
  return isLikeVerse && others.every(runsOn);
}

/** The first line under the headers of a mail, if it starts a paragraph and is written as a title is. */
function pastHeaders(texts: readonly TextLine[]): string | undefined {
  const at = texts.findIndex(({ text }) => !HEADER.test(text));
  const line = at > 1 && texts[at]?.gap ? plain(texts[at].text) : "";
  return line.split(HALVES).every(isName) ? line : undefined;
}

/** The opening without a web address at its top, if what is straight under that could be a title and is no tab's caption. */
function pastAddress(opening: readonly StaffStep[], next: StaffStep | undefined): readonly StaffStep[] {
  const [first, second, third] = textsOf(opening);
  const isCaption = !third && next?.type === "passage" && isTab(next.music);
  const fits = second && second.style !== "grid" && !second.text.includes(":") && !isCaption;
  return fits && /\w:\/\/|^www\./.test(first?.text ?? "")
    ? opening.filter((step) => step.type !== "text" || step.text !== first)
    : opening;
}

/** Under a greeting or a credit, a title must show itself: by its capitals, and by being sung or having two halves. */
function laterTitle(texts: readonly TextLine[], song: SungText): string | undefined {
  const standsOut = (text: string): boolean => {
    const halves = text.split(HALVES);
    const hasCapitals = halves.every((half) => /^["“]?\p{Lu}/u.test(half) && !isSentenceCase(half));
    return (
      hasCapitals &&
      !wordingOf(text).isNeverSung &&
      mayBeTitle(text) &&
      (halves.length === 2 || (wordCount(text) > 1 && song.has(text)))
    );
  };
  return texts
    .slice(1, 12)
    .map(({ text }) => plain(text))
    .find((text) => !HEADER.test(text) && standsOut(text));
}

/** The first line over the music, or under a mail's headers, that has words and is no option. */
export function firstLine(opening: readonly StaffStep[], next: StaffStep | undefined): string | undefined {
  const texts = textsOf(pastAddress(opening, next)).filter(({ style }) => style !== "grid");
  // "Capo: 1 or 2" is printed, since it says more than its option, but it is no title.
  return (
    pastHeaders(texts) ??
    texts
      .map(({ text }) => withoutOptions(plain(text)))
      .find((text) => /[\p{L}\d]/u.test(text) && !readWebsiteOption(text))
  );
}

/** The text of the line that has the title. `first` is the one that usually does. */
export function titleLine(opening: readonly StaffStep[], first: string, song: SungText): string | undefined {
  const steps = opening.filter((step) => step.type === "text");
  // Where a mark says that the first line is no title, the second does not take its place.
  if (steps[0]?.marked || opensWithStanza(opening)) return undefined;
  // One line with a colon may be a title, and several are a list of fields.
  const isField = HEADER.test(first) && steps.filter(({ text }) => HEADER.test(plain(text.text))).length > 1;
  if (mayBeTitle(first) && !isField && (!isSentence(first) || song.has(first))) return first;
  const remarks = steps.filter((step, at) => at === 0 || (step.isRemark && !step.marked && step.text.style !== "grid"));
  return laterTitle(textsOf(remarks), song);
}
