// What the wording of a phrase over a song says: is it a name, a title, or about the sheet?
import { isMadeOfSectionWords, readWebsiteOption, SHEET_WORDS, wordingOf } from "../../../syntax/index.ts";

/** A line without the markup or the rules that set a title off. */
export const plain = (text: string): string =>
  text
    .trim()
    .replace(/^(?:[-=]{2}|[*~_])[-=*~_]* ?(.{0,200}?[^-=*~_ ]) ?[-=*~_]+$/, "$1")
    .replace(/^\[([^[\]]+)\]$|^'{2,3}(.+?)'{2,3}$|^\\(?:beginsong|title|section)\{([^{}]+)\}$/, "$1$2$3")
    .replace(/^\\beginsong\{([^{}]+)\} ?\[by=\{([^{}]+)\}\]$/, "$1 by $2")
    .replace(/^=+ | =+$|^\.[A-Z]+ "(.*)"$|^\.[A-Z]{4,} (?=\p{Lu}\p{Ll})/gu, "$1")
    .replace(/ +/g, " ")
    .trim();

export const withoutBrackets = (text: string): string => text.replace(/ ?[([][^()[\]]*[)\]]/g, "");
export const wordCount = (text: string): number => text.split(" ").length;
export const startsSmall = (text: string): boolean => /^\p{Ll}/u.test(text);

/** The small words of names. */
const PARTICLE = /^(?:[&+/|-]|the|and|of|n'|feat\.?|ft\.?|y|e|et|und|[ai]|и|d[aeio]s?|del|l[aeo]s?|v[ao]n|der)$/;
/** Words with a capital that describe a sheet, and name nobody. */
const NO_ARTIST =
  /^(?:from|with) |\b(?:album|chords?|guitar|tuning|capo|key|time|bpm|by|slow(?:ly)?|fast|moderate(?:ly)?|andante|moderato|allegro|waltz)\b|[:=[\]]|\d{4}|\d\(|[,;?…]$|\.\.$| .*!$/i;
/** What says which recording, or which of several songs, a sheet has. */
const OF_SHEETS = /^(?:live|easy|simple|full|original|guitar|bass|piano|part|no|nr|vol|lesson|hymn|and|with|[iv]+)$/;

const wordsOf = (text: string): string[] => wordingOf(text).words.match(/\S+/g) ?? [];

export const mentionsSheet = (text: string): boolean => wordsOf(text).some((word) => SHEET_WORDS.has(word));

/** A title without what a site puts after it: `Chords`, `tab (ver 2)`. */
export const withoutSuffix = (text: string): string =>
  withoutBrackets(text).replace(/(?: (?:\p{L}+|&|\d)){1,4}$/u, (end) => {
    const words = end.split(" ");
    const first = words.findIndex(mentionsSheet);
    return first < 0 ? end : words.slice(0, first).join(" ");
  });

/** Whether a phrase only says what sort of sheet this is: `Version 1`, `Guitar chords`, `Key of G`, `Intro`, `211`. */
export const describesSheet = (text: string): boolean =>
  wordsOf(text).every((word) => SHEET_WORDS.has(word) || OF_SHEETS.test(word) || word === "bpm") ||
  isMadeOfSectionWords(text) ||
  readWebsiteOption(text) !== undefined;

/** A few words that could be somebody's name, whatever their capitals. */
export const mayBeName = (name: string): boolean =>
  wordCount(name) <= 8 && /\p{L}/u.test(name) && !NO_ARTIST.test(name) && !mentionsSheet(name);

/** Written as names are, with a capital to each word. */
export const isName = (name: string): boolean =>
  mayBeName(name) &&
  /\p{Lu}/u.test(name) &&
  name.split(" ").every((word) => /^[("']?[\p{Lu}\d]/u.test(word) || PARTICLE.test(word));

/** A short line in a script that has no capitals. */
export const isCaseless = (name: string): boolean =>
  /^[\p{Lo}\p{Lm}\p{M}・]{2,10}(?: [\p{Lo}\p{Lm}\p{M}]{1,10}){0,2}$/u.test(name);

/** Whether most words after the first are in small letters, as in a sentence. */
export function isSentenceCase(text: string): boolean {
  const words = withoutBrackets(text).split(" ").slice(1);
  return 2 * words.filter(startsSmall).length > words.length;
}
