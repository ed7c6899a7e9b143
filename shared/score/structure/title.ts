// Finds the title and the artist of a pasted sheet that has no heading.
import { isInstruction, isSmallLetterTune, readWebsiteOption } from "../../syntax/index.ts";
import type { TextLine } from "../model.ts";
import { isMusicStep, isTab, textsOf, type StaffStep } from "./passages.ts";

const LONGEST_TITLE = 120;

/** An address, markup, a credit, a date, advice on playing, a lead-in to what follows, or a line of the song that runs on. */
const NO_TITLE =
  /\w:\/\/|^(?:album|source|from|date|difficulty|strumming|(?:tabbed|transcribed) by) ?:|^(?:chords|tabs?|lyrics)$|^(?:capo|cejilla|strumming)\b|\S@\S{1,60}\.\w| = | \| [A-H]\S{0,9} \| |\d:\d\d:\d\d|^\||^<[!?/]|[:,]$/i;

/** A long line with three more straight under it is the song itself. */
function opensWithStanza(opening: readonly StaffStep[]): boolean {
  const lines = textsOf(opening).slice(0, 4);
  const runsOn = ({ text, gap }: TextLine, index: number): boolean =>
    index === 0
      ? text.split(" ").length > 5 && !/ (?:by|[-–]) |\(/.test(text)
      : !gap && text.split(" ").length > 3 && !text.includes(":");
  return lines.length === 4 && lines.every(runsOn);
}

/** A line without a wiki's or troff's markup for a title. */
const plain = (text: string): string =>
  text
    .replace(/^=+ |^\.[A-Z]+ "(.*)"$/, "$1")
    .replace(/ +/g, " ")
    .trim();

/** The opening without a web address at its top, if what is straight under that could be a title and is no tab's caption. */
function pastAddress(opening: readonly StaffStep[], next: StaffStep | undefined): readonly StaffStep[] {
  const [first, second, third] = textsOf(opening);
  const isCaption = !third && next?.type === "passage" && isTab(next.music);
  const fits = second && second.style !== "grid" && !second.text.includes(":") && !isCaption;
  return fits && /\w:\/\/|^www\./.test(first?.text ?? "")
    ? opening.filter((step) => step.type !== "text" || step.text !== first)
    : opening;
}

/** The small words of names. */
const PARTICLE = /^(?:[&+/-]|the|and|of|feat\.?|ft\.?|y|e|et|und|[ai]|и|d[aeio]s?|del|l[aeo]s?|v[ao]n|der)$/;
/** Words with a capital that describe a sheet, and name nobody. */
const NO_ARTIST =
  /\b(?:chords?|tabs?|lyrics|guitar|ukulele|version|tuning|capo|key|time|bpm|by|slow(?:ly)?|fast|moderate(?:ly)?|andante|moderato|allegro|waltz)\b|[:=|[\]]|\d{4}|\d\(|[,;!?…]$|\.\.$/i;

const isName = (name: string): boolean =>
  name.split(" ").length <= 8 &&
  !NO_ARTIST.test(name) &&
  /\p{Lu}/u.test(name) &&
  name.split(" ").every((word) => /^[("']?[\p{Lu}\d]/u.test(word) || PARTICLE.test(word));

/** The name on the line under a title: after "by", or written as names are, with a capital to each word. */
function artistIn({ text, style, gap }: TextLine): string | undefined {
  const line = plain(text).replace(/^\(([^()]+)\)$/, "$1");
  const credited = /^(?:[Bb]y:?|[-–—]{1,2}(?: [Bb]y)?) (\p{Lu}.*)$/u.exec(line)?.[1];
  const name = credited ?? line;
  if (style === "grid" || isInstruction(text)) return undefined;
  // A single word that starts a stanza is more likely a section's name.
  return isName(name) && (credited || !gap || name.includes(" ")) ? name : undefined;
}

/** Words alone, each between spaces, so that one phrase can be looked for in another. */
const wordsOnly = (text: string): string =>
  ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim()} `;

function wordsOfStep(step: StaffStep): string[] {
  if (step.type === "text") return [step.text.text];
  const words = step.type === "passage" ? step.words : undefined;
  return [words?.upbeat, ...(words?.byChord ?? [])].flatMap((one) => one?.text ?? []);
}

/**
 * The two halves of `Title - Artist`. Sheets have them in either order, so the line stays whole unless one half is
 * sung in the song, is in quotes, or is written as no name is.
 */
function splitTitle(line: string, song: readonly StaffStep[]): { title: string; artist: string } | undefined {
  const [first, second, ...more] = line.split(/ [-–—] /);
  if (!first || !second || more.length > 0) return undefined;
  const sung = wordsOnly(song.flatMap(wordsOfStep).join(" "));
  // Chords may part a word, so the spaces of a long phrase are not compared.
  const isSung = (half: string): boolean =>
    half.length > 9
      ? sung.replaceAll(" ", "").includes(wordsOnly(half).replaceAll(" ", ""))
      : sung.includes(wordsOnly(half));
  const isTitle = (half: string): boolean =>
    /^["“].*["”]$/.test(half) || (/^\p{Lu}/u.test(half) && !NO_ARTIST.test(half) && (isSung(half) || !isName(half)));
  const [title, artist] = isTitle(first) ? [first, second] : [second, first];
  return isTitle(title) && !isTitle(artist) && isName(artist) && /^\p{Lu}/u.test(artist)
    ? { title, artist }
    : undefined;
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
  const texts = textsOf(pastAddress(opening, steps[music])).flatMap(({ style, text }) =>
    style === "grid" ? [] : plain(text),
  );
  // "Capo: 1 or 2" is printed, since it says more than its option, but it is no title.
  const first = texts.find((text) => /[\p{L}\d]/u.test(text) && !readWebsiteOption(text));
  const fits =
    first &&
    first.length <= LONGEST_TITLE &&
    !NO_TITLE.test(first) &&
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
  const under = wantsArtist && given === undefined && repeat >= 0 ? opening[repeat + 1] : undefined;
  const artist =
    under?.type === "text" && !under.marked && !under.forced && !isShouted(opening) ? artistIn(under.text) : undefined;
  const mayHaveBoth = wantsArtist && given === undefined && !artist && music >= 0;
  const both = mayHaveBoth && title ? splitTitle(title, steps.slice(music)) : undefined;
  return {
    credits: both ?? { ...(title !== undefined && { title }), ...(artist && { artist }) },
    rest: steps.filter((step, index) => index !== repeat && !(artist && step === under)),
  };
}
