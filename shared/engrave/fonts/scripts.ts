// What differs between the world's scripts: which need shaping, which way they run, and where they may be cut.

/** Scripts whose letters change their shape, order or place with their neighbours. Each has a bundled font. */
const SHAPED_SCRIPTS = ["hebrew", "arabic", "devanagari", "thai"] as const;
export type ShapedScript = (typeof SHAPED_SCRIPTS)[number];

// By Unicode block, since a script's vowel signs and punctuation are often not counted as its own.
const BLOCKS: Readonly<Record<ShapedScript, string>> = {
  hebrew: "\\u0590-\\u05ff\\ufb1d-\\ufb4f",
  arabic: "\\u0600-\\u06ff\\u0750-\\u077f\\u0870-\\u08ff\\ufb50-\\ufdff\\ufe70-\\ufefc",
  devanagari: "\\u0900-\\u097f\\ua8e0-\\ua8ff",
  thai: "\\u0e00-\\u0e7f",
};

/** The characters of all shaped scripts, to go between the brackets of a pattern. */
export const SHAPED_CHARACTERS = Object.values(BLOCKS).join("");
/** Unseen. Text that starts with it runs from right to left, whatever its first letter. */
export const RIGHT_TO_LEFT_MARK = "\u200f";

const anyOf = (characters: string): RegExp => new RegExp(`[${characters}]`);
const PATTERNS = SHAPED_SCRIPTS.map((script) => ({ script, pattern: anyOf(BLOCKS[script]) }));
const SHAPED = anyOf(SHAPED_CHARACTERS + RIGHT_TO_LEFT_MARK);
const RIGHT_TO_LEFT = anyOf(BLOCKS.hebrew + BLOCKS.arabic);
const JOINED = anyOf(BLOCKS.arabic + BLOCKS.devanagari);
/** With its marks. A Thai vowel that is written first goes with its consonant, and so does half of a conjunct. */
const LETTER = /[เ-ไ]?\P{M}(?:\p{M}|ำ|\u200c|\u200d|(?<=\u094d)\p{L})*|\p{M}+/gu;

export const needsShaping = (text: string): boolean => SHAPED.test(text);

export const shapedScriptsIn = (text: string): ShapedScript[] =>
  PATTERNS.filter(({ pattern }) => pattern.test(text)).map(({ script }) => script);

export const hasRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);

/** Text runs the way of its first letter. */
export const isRightToLeft = (text: string): boolean =>
  hasRightToLeft(text) && hasRightToLeft(/\p{L}/u.exec(text)?.[0] ?? "");

/** Whether the letters touch, so that no space may be put between them. */
export const hasJoinedLetters = (text: string): boolean => JOINED.test(text);

/** The smallest parts of some text that can stand apart. */
export const lettersIn = (text: string): string[] => text.match(LETTER) ?? [];

/** The start of a word, in the shape that it has when the rest follows. */
export const asWordStart = (start: string): string => (/\p{scx=Arabic}$/u.test(start) ? `${start}\u200d` : start);

let thaiWords: Intl.Segmenter | undefined;

/** The words of text that has no spaces. It is one word, unless it is Thai, which is written without them. */
export function unspacedWords(text: string): string[] {
  if (!/[ก-๛]/.test(text)) return [text];
  thaiWords ??= new Intl.Segmenter("th", { granularity: "word" });
  const words: string[] = [];
  for (const { segment, isWordLike } of thaiWords.segment(text))
    words.push(isWordLike ? segment : (words.pop() ?? "") + segment);
  return words;
}
