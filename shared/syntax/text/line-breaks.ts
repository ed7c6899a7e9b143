/** Word and TextEdit end a line inside a paragraph with a vertical tab or U+2028. */
const SOFT_BREAK = /[\v\u2028\u2029]/g;

/** A text with its soft line breaks as ordinary ones. Every other character stays in its place. */
export const withPlainBreaks = (text: string): string => text.replace(SOFT_BREAK, "\n");
