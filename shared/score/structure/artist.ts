// Finds the artist's name in a pasted sheet: under the title, or on its line.
import { isInstruction } from "../../syntax/index.ts";
import type { TextLine } from "../model.ts";
import type { StaffStep } from "./passages.ts";

/** A line without a wiki's or troff's markup for a title. */
export const plain = (text: string): string =>
  text
    .replace(/^=+ |^\.[A-Z]+ "(.*)"$|^\.[A-Z]{4,} (?=\p{Lu}\p{Ll})/u, "$1")
    .replace(/ +/g, " ")
    .trim();

/** The small words of names. */
const PARTICLE = /^(?:[&+/-]|the|and|of|feat\.?|ft\.?|y|e|et|und|[ai]|и|d[aeio]s?|del|l[aeo]s?|v[ao]n|der)$/;
/** Words with a capital that describe a sheet, and name nobody. */
const NO_ARTIST =
  /\b(?:chords?|tabs?|lyrics|guitar|ukulele|version|tuning|capo|key|time|bpm|by|slow(?:ly)?|fast|moderate(?:ly)?|andante|moderato|allegro|waltz)\b|[:=|[\]]|\d{4}|\d\(|[,;!?…]$|\.\.$/i;
/** What titles have, and names hardly ever: a pronoun, a short form such as `don't`, a question, or a site's suffix. */
const OF_TITLES =
  /\b(?:I|me|my|you|your|we|it|is|are)\b(?!\.)|n['’]t\b|in['’](?: |$)|['’](?:ll|re|ve)\b|\?$| (?:chords|tabs?|lyrics)$/i;
/** What names have, and titles hardly ever: a guest, an initial, or a word for a band. */
const OF_NAMES =
  /\b(?:feat|ft)\b|(?:^| )\p{Lu}\. ?\p{Lu}\p{Ll}| (?:&|and) the | (?:band|brothers|trio|quartet|orchestra)$/iu;

export const isName = (name: string): boolean =>
  name.split(" ").length <= 8 &&
  !NO_ARTIST.test(name) &&
  /\p{Lu}/u.test(name) &&
  name.split(" ").every((word) => /^[("']?[\p{Lu}\d]/u.test(word) || PARTICLE.test(word));

/** A short line in a script that has no capitals. */
const isCaseless = (name: string): boolean =>
  /^[\p{Lo}\p{Lm}\p{M}・]{2,10}(?: [\p{Lo}\p{Lm}\p{M}]{1,10}){0,2}$/u.test(name);

/** Words alone, each between spaces, so that one phrase can be looked for in another. */
const wordsOnly = (text: string): string =>
  ` ${text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\p{M}'’]/gu, "")
    .replace(/[^\p{L}\d]+/gu, " ")
    .replace(/ing\b/g, "in")
    .trim()} `;

function wordsOfStep(step: StaffStep): string[] {
  if (step.type === "text") return [step.text.text];
  const words = step.type === "passage" ? step.words : undefined;
  return [words?.upbeat, ...(words?.byChord ?? [])].flatMap((one) => one?.text ?? []);
}

/** The words of a song, which are gathered only if they are asked for. */
export class SungText {
  private words: string | undefined;

  constructor(private readonly steps: readonly StaffStep[]) {}

  /** Whether a phrase is sung, but for its article and anything in brackets. */
  has(phrase: string): boolean {
    this.words ??= wordsOnly(this.steps.flatMap(wordsOfStep).join(" "));
    const sought = wordsOnly(phrase.replace(/ ?\([^()]*\)/g, "").replace(/^(?:the|an?) /i, ""));
    // Chords may part a word, so the spaces of a long phrase are not compared. Some scripts have none.
    const isRunOn = sought.length > 11 || isCaseless(phrase);
    return isRunOn ? this.words.replaceAll(" ", "").includes(sought.replaceAll(" ", "")) : this.words.includes(sought);
  }
}

/** What stands before an artist's name. */
const LEAD = /^(?:[-–—*•]{1,2} )?(?:(?:as )?(?:performed|recorded|sung|played) )?by:? |^[-–—]{1,2} (?=\p{Lu})/iu;
/** What may follow it: a year, an album, or more credits. */
const TAIL = /,? \(?\d{4}\)?$|, \p{Ll}.*| (?:from|on) (?:the|his|her|their) .*/u;

/**
 * The name on the line under a title: after "by", or written as names are, with a capital to each word. In a script
 * with no capitals, it must be the last line of its paragraph, and not be sung.
 */
export function artistIn(
  { text, style, gap }: TextLine,
  endsParagraph: boolean,
  song: SungText,
): { name: string; isWholeLine: boolean } | undefined {
  if (style === "grid" || isInstruction(text)) return undefined;
  const line = plain(text).replace(/^\(([^()]+)\)$/, "$1");
  const whole = line.replace(LEAD, "");
  const isCredited = whole !== line;
  const name = isCredited || /\d{4}\)?$/.test(whole) ? whole.replace(TAIL, "") : whole;
  // A single word that starts a stanza is more likely a section's name.
  const fits = isCaseless(name)
    ? isCredited || (!gap && endsParagraph && !song.has(name))
    : isName(name) && (isCredited ? /^(?:the )?\p{Lu}/u.test(name) : !gap || name.includes(" "));
  return fits ? { name, isWholeLine: name === whole } : undefined;
}

interface Credits {
  readonly title: string;
  readonly artist: string;
}

/** `Title by Artist`, unless `by` belongs to the title: `Stand by Me`, `Down by the Riverside`. */
function splitAtBy(line: string, song: SungText): Credits | undefined {
  const [, title, artist] = /^(.+) by (.+)$/.exec(line) ?? [];
  if (!title || !artist || !isName(artist) || OF_TITLES.test(artist) || song.has(`by ${artist}`)) return undefined;
  const isSure = /^\p{Lu}\S* \p{Lu}/u.test(artist) || OF_TITLES.test(title) || (title.includes(" ") && song.has(title));
  return isSure && !/\b(?:words|music|written|transcribed|tabbed|arranged)$/i.test(title)
    ? { title, artist }
    : undefined;
}

/**
 * The two halves of `Title - Artist`. Sheets have them in either order, so the line stays whole unless something
 * tells them apart. `others` are the other lines over the song, and `named` is an artist that one of them names.
 */
export function splitTitle(
  line: string,
  song: SungText,
  others: readonly TextLine[],
  named: string | undefined,
): Credits | undefined {
  const [first, second, ...more] = line.split(/ [-–—] /);
  if (!first || !second || more.length > 0) return named ? undefined : splitAtBy(line, song);
  const credits = wordsOnly(others.map(({ text }) => text).join(" "));
  const isCredited = (half: string): boolean => half === named || credits.includes(wordsOnly(`by ${half}`));
  // The surest evidence comes first. Each says whether a half is the title, beside the other.
  const tests: ((half: string, other: string) => boolean)[] = [
    (half) => /^["“].*["”]$/.test(half),
    (_, other) => isCredited(other),
    (half) => !named && !NO_ARTIST.test(half) && song.has(half),
    (half) => !named && /^\p{Lu}/u.test(half) && (OF_TITLES.test(half) || (!NO_ARTIST.test(half) && !isName(half))),
    (_, other) => !named && OF_NAMES.test(other),
  ];
  const decides = tests.find((test) => test(first, second) !== test(second, first));
  const [title, artist] = decides?.(first, second) ? [first, second] : [second, first];
  return decides && ((isName(artist) && /^\p{Lu}/u.test(artist)) || isCaseless(artist)) ? { title, artist } : undefined;
}
