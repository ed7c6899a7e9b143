// Weighs two phrases over a song, to tell which is the title and which the artist.
import { isName, mayBeName, mentionsSheet, withoutBrackets, withoutSuffix, wordCount } from "./names.ts";
import type { SungText } from "./sung-text.ts";

/** What titles have, and names hardly ever: a pronoun, a short form such as `don't`, a question, or a kind of song. */
export const OF_TITLES =
  /(?<![\p{L}.])(?:I|me|my|you|your|we|it|is|are|to|te|tu|mi|que|qué|je|ich|du|eu|você|não|я|ты|не)(?![\p{L}.])|n['’]t\b|in['’](?: |$)|['’](?:ll|re|ve)\b|\?$| (?:song|blues|rag|theme)$/iu;
/** What names have, and titles hardly ever: a guest, an initial, a word for a band, or one for no author. */
const OF_NAMES =
  /\b(?:feat|ft)\b|(?:^| )\p{Lu}\. ?\p{Lu}\p{Ll}| (?:&|and) the | (?:band|brothers|trio|quartet|orchestra)$|^(?:trad|an[oó]n)(?:\.|$|i[tcz]ion\p{L}+$|[iy]m\p{L}*$)/iu;
/** What names have more often than titles: a plural with its article, or two joined by a sign. */
const OF_BANDS = /^(?:the|los|las|les|os) (?:\S+ )?\S+s$| [&+] /i;

export interface Clues {
  readonly song: SungText;
  /** Whether another line gives a phrase as somebody's name. */
  readonly isCredited: (phrase: string) => boolean;
}

/** How much speaks for a phrase being the title. Under zero, it is more like a name. */
function titleWeight(phrase: string, { song, isCredited }: Clues): number {
  const own = withoutSuffix(phrase);
  const words = wordCount(own);
  const signs: [boolean, number][] = [
    [/^["“«„].*["”»“]$/.test(own), 12],
    [isCredited(phrase), -12],
    [song.has(own), 4],
    [song.hasMostOf(own), 2],
    [mentionsSheet(phrase) || !mayBeName(own), 3],
    [OF_TITLES.test(own), 2],
    [OF_NAMES.test(own), -3],
    [OF_BANDS.test(own), -2],
    // Most names are two words with capitals.
    [words === 2 && isName(own), -1],
    [words > 3, 1],
    [!isName(own), 1],
    [withoutBrackets(phrase) !== phrase, 1],
  ];
  return signs.reduce((sum, [holds, weight]) => sum + (holds ? weight : 0), 0);
}

/** By how much the first phrase is more like a title than the second. */
export const titleLead = (first: string, second: string, clues: Clues): number =>
  titleWeight(first, clues) - titleWeight(second, clues);

/** A lead that overrules the usual order. */
export const CLEAR_LEAD = 2;
/** A lead that needs no mark of a guess. */
export const SURE_LEAD = 4;
