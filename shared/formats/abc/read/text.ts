import { decodeHTMLStrict } from "entities";

/** TeX's accents, as combining characters. */
const ACCENTS: Readonly<Record<string, string>> = {
  "`": "\u0300",
  "'": "\u0301",
  "^": "\u0302",
  "~": "\u0303",
  '"': "\u0308",
  c: "\u0327",
  u: "\u0306",
  v: "\u030c",
  H: "\u030b",
  ",": "\u0327",
  "=": "\u0304",
  ".": "\u0307",
  ";": "\u0328",
};
const LETTERS: Readonly<Record<string, string>> = {
  ss: "ß",
  AE: "Æ",
  ae: "æ",
  OE: "Œ",
  oe: "œ",
  AA: "Å",
  aa: "å",
  "/O": "Ø",
  "/o": "ø",
  O: "Ø",
  o: "ø",
  DH: "Ð",
  dh: "ð",
  TH: "Þ",
  th: "þ",
};
/** `{\aa}`, `\c{c}` and `\ss{}`. */
const TEX_BRACES = /\{(\\[^\s{}]{1,2})\}|(\\[^\s{}\\]{1,2})\{([A-Za-z])?\}/g;
const ESCAPE =
  /\\u([\da-fA-F]{4})|\\([`'^~"cuvH,=.;])([A-Za-z])|\\(ss|AE|ae|OE|oe|AA|aa|\/?[Oo]|DH|dh|TH|th)|\\([^A-Za-z])|&#?\w+;/g;

/** Words as they are printed: `\'e`, `&eacute;` and `\u00e9` are all é. */
export const unescapeText = (text: string): string =>
  text
    .replace(TEX_BRACES, (_, whole?: string, accent?: string, letter?: string) => whole ?? `${accent}${letter ?? ""}`)
    .replace(ESCAPE, (all, code?: string, accent?: string, letter?: string, name?: string, itself?: string) => {
      if (code) return String.fromCharCode(parseInt(code, 16));
      if (accent) return `${letter}${ACCENTS[accent]}`.normalize();
      return itself ?? LETTERS[name ?? ""] ?? decodeHTMLStrict(all);
    })
    .trim();
