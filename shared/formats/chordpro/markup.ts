// What ChordPro gives a meaning to inside any text: tags such as `<b>`, and escapes such as `\u00e9`.
import type { Losses } from "../losses.ts";

const TAG_NAMES = "span|b|big|i|s|sub|sup|small|tt|u|strut|sym|img";
const TAG = new RegExp(`<(/?)(${TAG_NAMES})((?:\\s[^<>]*)?/?)>`, "gi");
const SPECIAL = new RegExp(`<(?=/?(?:${TAG_NAMES})[\\s/>])|%(?=\\{)|\\\\(?=u[\\da-f{]|$)`, "gi");
/** It prints as nothing, so it can part the two letters that would start a tag or an escape. */
const WORD_JOINER = "\u2060";

const SYMBOLS = new Map(
  Object.entries({
    sharp: "♯",
    flat: "♭",
    natural: "♮",
    delta: "Δ",
    "arrow-up": "↑",
    "arrow-down": "↓",
    bar: "|",
    "double-bar": "||",
    "repeat-start": "|:",
    "repeat-end": ":|",
  }),
);

/** The words of a text without its tags. */
export function withoutMarkup(text: string, losses?: Losses): string {
  const plain = text.replace(TAG, (_, closes: string, typed: string, attributes: string) => {
    const name = typed.toLowerCase();
    if (closes) return "";
    if (name === "strut") return /\bw(?:idth)?=/.test(attributes) ? " " : "";
    const symbol = name === "sym" ? SYMBOLS.get(/[\w-]+/.exec(attributes)?.[0] ?? "") : undefined;
    if (name !== "sym" && name !== "img") losses?.add("styles of marked-up text were left out");
    else if (!symbol) losses?.add("pictures and symbols among the words were left out");
    return symbol ?? "";
  });
  return plain.replace(/(?<=[<%\\])\u2060/g, "");
}

export const withoutEscapes = (text: string): string =>
  text.replace(/\\u(?:([\da-f]{4})|\{([\da-f]{1,5})\})/gi, (_, short?: string, long?: string) =>
    String.fromCodePoint(parseInt(short ?? long ?? "", 16)).replace(/[\p{Cc}\u2028\u2029]/u, " "),
  );

/** Keeps words from being read as a tag, an escape, metadata or a line that goes on. */
export const escapeMarkup = (text: string): string => text.replace(SPECIAL, `$&${WORD_JOINER}`);
