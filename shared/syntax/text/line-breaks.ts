/** Word and TextEdit end a line inside a paragraph with a vertical tab or U+2028. */
const SOFT_BREAKS = ["\v", "\u2028", "\u2029"];

/** A text with its soft line breaks as ordinary ones. Every other character stays in its place. */
export const withPlainBreaks = (text: string): string =>
  SOFT_BREAKS.reduce((plain, soft) => plain.replaceAll(soft, "\n"), text);
