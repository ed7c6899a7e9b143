// A word takes one note unless it has hyphens, which a newcomer cannot know.
import { info, type Problem, type WordRange } from "../../syntax/index.ts";

const VOWELS = "aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüаеёиоуыэюя";
const [VOWEL, CONSONANT] = [`[${VOWELS}]`, `(?:(?![${VOWELS}])\\p{L})`];
/** What may begin a syllable: one consonant, or a pair that is sounded together. */
const ONSET = `(?:[cpstw]h|ck|qu|[bcdfgpt]r|[bcfgp]l|${CONSONANT}le(?=s?(?!\\p{L}))|${CONSONANT})`;
/** The ends of "love", "loves" and "loved" are not sung, unlike those of "little" and "wanted". */
const SILENT_END = `(?<!${CONSONANT}l|[dt](?=ed)|[cgsxz](?=es))e[ds]?(?!\\p{L})`;
const SYLLABLE = new RegExp(
  `${VOWEL}+${CONSONANT}{0,4}?(?=${ONSET}(?:(?<=${CONSONANT}le)|(?!${SILENT_END})${VOWEL}))`,
  "giu",
);

/** A hint for words that have no hyphens, and run out before their notes. The fix guesses syllables from the vowels. */
export function checkUnsplitWords({ line, from, to }: WordRange, syllables: number, notes: number): Problem[] {
  const typed = line.text.slice(from, to);
  if (syllables >= notes || typed.length > 500 || /[-_*\\]/.test(typed)) return [];
  const split = typed.replace(SYLLABLE, "$&-");
  const added = split.length - typed.length;
  if (added === 0) return [];
  const message = `these words reach only ${syllables} of their ${notes} notes`;
  const hint = "each syllable takes a note: put - between those of a word, as in twin-kle, or _ to hold one";
  return [
    info("too-few-syllables", line.place(from, to), message, hint, syllables + added > notes ? undefined : split),
  ];
}
