// A saved web page as the chord sheet that it shows.
import { Parser } from "htmlparser2";
import { readWebsiteOption } from "../../syntax/index.ts";
import { checkLimit } from "../import/limits.ts";
import type { WrittenText } from "../losses.ts";
import { Refusal } from "../refusal.ts";

/** What a browser does not show, and the site's own furniture. */
const LEFT_OUT = /^(?:head|title|script|style|noscript|template|svg|nav|footer|aside|button|select)$/;
const PARAGRAPH = /^(?:p|pre|h[1-6]|ul|ol|table|blockquote)$/;
const ROW = /^(?:div|li|tr|section|article|header|main)$/;

interface Block {
  /** The element that opened it. */
  readonly tag: string;
  text: string;
}

/** The page's text, cut wherever a browser starts a new line by itself. */
function blocksOf(html: string): Block[] {
  const blocks: Block[] = [];
  let block: Block = { tag: "", text: "" };
  let [hidden, preformatted] = [0, 0];
  const start = (tag: string): unknown => blocks.push((block = { tag, text: "" }));
  const pass = (tag: string, step: 1 | -1): void => {
    if (LEFT_OUT.test(tag)) hidden += step;
    else if (hidden > 0) return;
    else if (tag === "br") block.text += step > 0 ? "\n" : "";
    else if (preformatted === 0 && (PARAGRAPH.test(tag) || ROW.test(tag))) start(step > 0 ? tag : "");
    else if (tag === "pre" && preformatted + step === 0) start("");
    if (tag === "pre" && hidden === 0) preformatted += step;
  };
  start("");
  new Parser({
    onopentagname: (tag) => pass(tag, 1),
    onclosetag: (tag) => pass(tag, -1),
    ontext(text) {
      if (hidden > 0) return;
      const shown = preformatted > 0 ? text : text.replace(/[ \t\n]+/g, " ");
      const startsLine = preformatted === 0 && (block.text === "" || block.text.endsWith("\n"));
      block.text += startsLine ? shown.replace(/^ /, "") : shown;
    },
  }).end(html);
  return blocks.filter(({ text }) => text !== "");
}

/** Where a page has preformatted text, that is the song, with the headings and options over it. */
function songBlocks(blocks: readonly Block[]): readonly Block[] {
  const last = blocks.findLastIndex(({ tag }) => tag === "pre");
  if (last < 0) return blocks;
  return blocks.slice(0, last + 1).filter(({ tag, text }) => /^(?:pre|h[1-6])$/.test(tag) || readWebsiteOption(text));
}

export function readHtml(html: string): WrittenText {
  const lines = songBlocks(blocksOf(html)).map(({ tag, text }, index, blocks) => {
    // Paragraphs of one line each are the lines of a stanza.
    const isStanza = (block: Block | undefined): boolean => block?.text.trim().includes("\n") ?? false;
    const gap = index > 0 && PARAGRAPH.test(tag) && (isStanza(blocks[index]) || isStanza(blocks[index - 1]));
    const own = (tag === "pre" ? text.replace(/^\n/, "") : text).replace(/\n$/, "").replaceAll("\u00a0", " ");
    return gap ? `\n${own}` : own;
  });
  const text = `${lines.join("\n")}\n`;
  if (text.trim() === "") throw new Refusal("this web page has no text; copy the song from the browser instead");
  checkLimit("textBytes", text.length);
  return { text, warnings: [] };
}
