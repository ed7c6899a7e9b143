// Finds the title and the artist of a pasted sheet that has no heading.
import { isSmallLetterTune, readWebsiteOption } from "../../syntax/index.ts";
import type { TextLine } from "../model.ts";
import { artistIn, isName, plain, splitTitle, SungText } from "./artist.ts";
import { isMusicStep, isTab, textsOf, type StaffStep } from "./passages.ts";

const LONGEST_TITLE = 120;

/** An address, markup, a credit, a date, advice on playing, a lead-in to what follows, or a line of the song that runs on. */
const NO_TITLE =
  /\w:\/\/|^(?:album|source|from|date|difficulty|strumming|(?:tabbed|transcribed) by) ?:|^(?:chords|tabs?|lyrics)$|^(?:capo|cejilla|strumming)\b|\S@\S{1,60}\.\w| = | \| [A-H]\S{0,9} \| |\d:\d\d:\d\d|^\||^<[!?/]|[:,]$/i;

/** A long line with three more straight under it, which are no list of remarks, is the song itself. */
function opensWithStanza(opening: readonly StaffStep[]): boolean {
  const lines = textsOf(opening).slice(0, 4);
  const runsOn = ({ text, gap }: TextLine, index: number): boolean =>
    index === 0
      ? text.split(" ").length > 5 && !/ (?:by|[-–]) |\(/.test(text)
      : !gap && text.split(" ").length > 3 && !/:|^[-*•] /.test(text);
  return lines.length === 4 && lines.every(runsOn);
}

/** A field in capitals, a list of sections, or several sentences. */
const ABOUT_SONG = /^\p{Lu}{4,}: |: .* - .* - |^(?=.{50}).*\p{Ll}{3}[.!?] \p{Lu}.*\.$/u;
/** A header of a mail, or an HTML tag. */
const HEADER = /^>?\p{Lu}[\p{L}-]+(?: to)?: |^From \S+@|^<.*>$/u;

/** The first line under the headers of a mail, if it starts a paragraph and is written as a title is. */
function pastHeaders(texts: readonly TextLine[]): string | undefined {
  const at = texts.findIndex(({ text }) => !HEADER.test(text));
  const line = at > 1 && texts[at]?.gap ? plain(texts[at].text) : "";
  return line.split(/ (?:by|[-–]) /).every(isName) ? line : undefined;
}

/** An album and whose it is, as the first line: `ALBUM: Ferry Band/Wet Week`. */
const ALBUM_FIELD = /^\p{Lu}{4,}: \p{Lu}[^/:]*\/[^/]+$/u;

/** The opening without a web address at its top, if what is straight under that could be a title and is no tab's caption. */
function pastAddress(opening: readonly StaffStep[], next: StaffStep | undefined): readonly StaffStep[] {
  const [first, second, third] = textsOf(opening);
  const isCaption = !third && next?.type === "passage" && isTab(next.music);
  const fits = second && second.style !== "grid" && !second.text.includes(":") && !isCaption;
  return fits && /\w:\/\/|^www\./.test(first?.text ?? "")
    ? opening.filter((step) => step.type !== "text" || step.text !== first)
    : opening;
}

/** In a sheet that is all in capitals, they say nothing of a name. */
const isShouted = (opening: readonly StaffStep[]): boolean =>
  opening.length > 3 && textsOf(opening).every(({ text }) => !/\p{Ll}/u.test(text));

/** What the opening lines name, and the steps that are left without those lines. */
interface TitleLines {
  readonly credits: { readonly title?: string; readonly artist?: string };
  readonly rest: StaffStep[];
}

/**
 * With no title given, the first line of text before any music is the title. Such a line that repeats the title
 * is dropped, unless `>` says that it is words. In a plain sheet, a name under that first line is the artist.
 */
export function takeTitle(steps: readonly StaffStep[], given: string | undefined, wantsArtist: boolean): TitleLines {
  const music = steps.findIndex((step) => step.type === "section" || isMusicStep(step));
  const opening = music < 0 ? steps : steps.slice(0, music);
  const texts = textsOf(pastAddress(opening, steps[music])).filter(({ style }) => style !== "grid");
  // "Capo: 1 or 2" is printed, since it says more than its option, but it is no title.
  const first =
    pastHeaders(texts) ??
    texts.map(({ text }) => plain(text)).find((text) => /[\p{L}\d]/u.test(text) && !readWebsiteOption(text));
  const fits =
    first &&
    first.length <= LONGEST_TITLE &&
    !NO_TITLE.test(first) &&
    !ABOUT_SONG.test(first) &&
    !isSmallLetterTune(first) &&
    !opensWithStanza(opening);
  // Where a mark says that the first line is no title, the second does not take its place.
  const isMarked = opening.find((step) => step.type === "text")?.marked;
  const title = given ?? (fits && !isMarked ? first : undefined);
  const isTitle = (step: StaffStep): boolean =>
    step.type === "text" &&
    !step.marked &&
    !(given && step.forced) &&
    plain(step.text.text).toLowerCase() === title?.toLowerCase();
  // Past the opening lines, the title's words are a line of the song.
  const repeat = opening.findIndex(isTitle);
  const isAlbum = (step: StaffStep): boolean =>
    step.type === "text" && !step.marked && plain(step.text.text) === first && ALBUM_FIELD.test(first);
  const head = repeat >= 0 ? repeat : opening.findIndex(isAlbum);
  const under = wantsArtist && given === undefined && head >= 0 ? opening[head + 1] : undefined;
  const song = new SungText(music < 0 ? [] : steps.slice(music));
  const isFree = under?.type === "text" && !under.marked && !under.forced && !isShouted(opening);
  const next = opening[head + 2];
  const artist = isFree ? artistIn(under.text, next?.type !== "text" || next.text.gap === true, song) : undefined;
  const mayHaveBoth = wantsArtist && given === undefined && music >= 0;
  const others = textsOf(opening.filter((_, index) => index !== repeat));
  const both = mayHaveBoth && title ? splitTitle(title, song, others, artist?.name) : undefined;
  const isMoved = (step: StaffStep): boolean => step === under && artist?.isWholeLine === true && !both;
  return {
    credits: both ?? { ...(title !== undefined && { title }), ...(artist && { artist: artist.name }) },
    rest: steps.filter((step, index) => index !== repeat && !isMoved(step)),
  };
}
