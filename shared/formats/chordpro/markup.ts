// What ChordPro gives a meaning to inside any text: tags such as `<b>`, and escapes such as `\u00e9`.
import { findEmphasis, writeEmphasis, type TextPiece } from "../../util/emphasis.ts";
import { runsOf } from "../../util/lists.ts";
import type { Losses } from "../losses.ts";

const TAG_NAMES = "span|b|big|i|s|sub|sup|small|tt|u|strut|sym|img";
const TAG = new RegExp(`<(/?)(${TAG_NAMES})((?:\\s[^<>]*)?/?)>`, "gi");
const SPECIAL = new RegExp(`<(?=/?(?:${TAG_NAMES})[\\s/>])|%(?=\\{)|\\\\(?=u[\\da-f{]|$)`, "gi");
/** It prints as nothing, so it can part the two letters that would start a tag or an escape. */
const WORD_JOINER = "\u2060";

const STYLES_LOST = "styles of marked-up text were left out";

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
    if (name !== "sym" && name !== "img") losses?.add(STYLES_LOST);
    else if (!symbol) losses?.add("pictures and symbols among the words were left out");
    return symbol ?? "";
  });
  return plain.replace(/(?<=[<%\\])\u2060/g, "");
}

/** The emphasis that an opening tag asks for, and whether that is all it asks. */
function styleOf(name: string, attributes: string): { emphasis: TextPiece["emphasis"]; isWhole: boolean } {
  const asked = name === "span" ? (attributes.match(/[\w-]+=(?:"[^"]*"|'[^']*'|\S+)/g) ?? []) : [name];
  const isBold = asked.some((one) => /^b$|^(?:font|weight).*\bbold\b/i.test(one));
  const isItalic = asked.some((one) => /^i$|^(?:font|style).*\b(?:italic|oblique)\b/i.test(one));
  return {
    emphasis: isBold ? "bold" : isItalic ? "italic" : undefined,
    isWhole: asked.length === 1 && isBold !== isItalic,
  };
}

/** A text with stars for its bold and italics, and without its other tags. What is in brackets has a style of its own. */
export function withStars(text: string, losses: Losses): string {
  if (!text.includes("<")) return withoutMarkup(text);
  const open: TextPiece["emphasis"][] = [];
  const pieces: TextPiece[] = [];
  const brackets: { text: string; at: number }[] = [];
  let plain = "";
  for (const token of text.split(/(\[[^[\]]*\]|<[^<>]*>)/)) {
    const [tag, closes, typed = "", attributes = ""] = [...token.matchAll(TAG)][0] ?? [];
    const name = typed.toLowerCase();
    if (/^\[.*\]$/.test(token)) {
      const own = token.startsWith("[*") ? `[*${withStars(token.slice(2, -1), losses)}]` : withoutMarkup(token, losses);
      brackets.push({ text: own, at: plain.length });
    } else if (!tag || /^(?:strut|sym|img)$/.test(name)) {
      const words = withoutMarkup(token, losses);
      pieces.push({ text: words, emphasis: open.at(-1) });
      plain += words;
    } else if (closes) open.pop();
    else {
      const [{ emphasis, isWhole }, outer] = [styleOf(name, attributes), open.at(-1)];
      // Stars do not nest, so the outer style stands.
      losses.add(STYLES_LOST, Number(!isWhole || (outer !== undefined && outer !== emphasis)));
      open.push(outer ?? emphasis);
    }
  }
  const runs = runsOf(
    pieces.filter((piece) => piece.text),
    (piece, last) => piece.emphasis === last.emphasis,
  ).map((run) => ({ text: run.map((piece) => piece.text).join(""), emphasis: run[0]?.emphasis }));
  const starred = writeEmphasis(runs);
  if (starred === plain) losses.add(STYLES_LOST, runs.filter((run) => run.emphasis && run.text.trim()).length);
  return withBrackets(starred, plain, brackets);
}

/** Puts each bracket back before its letter. Its `at` counts in `plain`, which is `starred` without the added stars. */
function withBrackets(starred: string, plain: string, brackets: readonly { text: string; at: number }[]): string {
  let [line, from, to, letter] = ["", 0, 0, 0];
  for (const { text, at } of brackets) {
    for (; to < starred.length && (letter < at || starred[to] !== plain[letter]); to++)
      if (starred[to] === plain[letter]) letter++;
    line += starred.slice(from, to) + text;
    from = to;
  }
  return line + starred.slice(from);
}

/** Writes any part of a text, with tags for the stars of its bold and italics. `escape` is for the words between them. */
export function tagWriter(text: string, escape: (words: string) => string): (from?: number, to?: number) => string {
  const tags = findEmphasis(text).flatMap(({ from, to, width, emphasis }) => [
    { at: from, width, tag: `<${emphasis.charAt(0)}>` },
    { at: to - width, width, tag: `</${emphasis.charAt(0)}>` },
  ]);
  return (from = 0, to = text.length) => {
    let [written, done] = ["", from];
    for (const { at, width, tag } of tags) {
      if (at + width <= from || at >= to) continue;
      written += escape(text.slice(done, at)) + (at >= from ? tag : "");
      done = at + width;
    }
    return written + escape(text.slice(done, to));
  };
}

export const withoutEscapes = (text: string): string =>
  text.replace(/\\u(?:([\da-f]{4})|\{([\da-f]{1,5})\})/gi, (_, short?: string, long?: string) =>
    String.fromCodePoint(parseInt(short ?? long ?? "", 16)).replace(/[\p{Cc}\u2028\u2029]/u, " "),
  );

/** Keeps words from being read as a tag, an escape, metadata or a line that goes on. */
export const escapeMarkup = (text: string): string => text.replace(SPECIAL, `$&${WORD_JOINER}`);
