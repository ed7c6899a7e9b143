// A ChordPro file as a chord sheet.
import { LIMIT_MESSAGES, LIMITS } from "../../syntax/limits.ts";
import type { Imported } from "../imports.ts";
import { Losses } from "../losses.ts";
import { optionsText } from "../nft/options.ts";
import { oneLine } from "../nft/words.ts";
import { Refusal } from "../refusal.ts";
import { BLANK, row, sectionBlock, wordsBlock, type Block } from "./blocks.ts";
import { Body } from "./body.ts";
import { isChords, readBrackets } from "./brackets.ts";
import { isSureDirective, readDirective } from "./directives.ts";
import { headLines, type Head } from "./head.ts";
import { readWithinLimits, settle } from "./settle.ts";
import { capitalised, Song } from "./song.ts";

const OTHER_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^%PDF-/, "a PDF file"],
  [/^\{\\rtf/, "an RTF file"],
  [/^(?:<\?xml|<!doctype|<html|<score-|<svg|<RVPresentation)/i, "XML or a web page"],
  [/^(?:\[\s*)?\{\s*"/, "JSON"],
  [/^(?:MThd\0|PK\p{Cc})|\0/u, "a binary file"],
];

function linesOf(text: string): string[] {
  if (text.length > LIMITS.textBytes) throw new Refusal(LIMIT_MESSAGES.textBytes[0]);
  const start = text.trimStart();
  if (!start) throw new Refusal("the file is empty");
  const other = OTHER_KINDS.find(([pattern]) => pattern.test(start))?.[1];
  if (other) throw new Refusal(`this is ${other}, and not ChordPro`);
  const lines = text.replace(/^\uFEFF/, "").split(/\r\n|[\r\n\u2028\u2029]/);
  if (lines.filter(Boolean).length > LIMITS.lines) throw new Refusal(LIMIT_MESSAGES.lines[0]);
  const last = lines.at(-1) ?? "";
  if (
    (!last.includes("}") && isSureDirective(`${last}}`)) ||
    (!last.startsWith("#") && /\[[A-H][\w#/]{0,9}$/.test(last))
  )
    throw new Refusal(`the file is cut off in the middle of line ${lines.length}`);
  return lines;
}

/** Whether the chords stand over the words, as in most files that are called .crd. */
function isSheet(lines: readonly string[]): boolean {
  const hasBrackets = (line: string): boolean => {
    const { words, over } = readBrackets(line.slice(0, 500));
    return over.some(({ kind }) => kind === "chord") && (words.trim() !== "" || over.length > 1);
  };
  let [sheet, brackets, inBlock] = [0, 0, false];
  for (const line of lines) {
    const name = readDirective(line.trim())?.name ?? "";
    if (/_of_(?:tab|grid)$/.test(name)) inBlock = name.startsWith("start");
    if (inBlock || line.startsWith("#")) continue;
    if (line.includes("[") && hasBrackets(line)) brackets++;
    else if (/\S\s+\S|^\s*\S\S/.test(line) && isChords(oneLine(line)) && !/^(?:[A-Z][aeio]l? ?)+$/.test(line)) sheet++;
  }
  return sheet > brackets * 4;
}

/** The top of a song that is not the file's first, where a score has no place for another title. */
function laterHead({ conventions, settings }: Head, before: readonly Block[]): Block[] {
  const credits = [...conventions].flatMap(([name, value]) =>
    name === "title" ? [] : wordsBlock(name === "subtitle" ? value : `${capitalised(name)}: ${value}`),
  );
  const hasMusic = before.some(({ rows }) => rows[0]?.kind === "chords");
  const title = conventions.get("title");
  const top = [BLANK, ...(title ? [sectionBlock(title)] : []), ...credits];
  return [
    ...(hasMusic ? [row("options", "!page")] : []),
    ...top,
    ...(optionsText(settings) ? [row("options", optionsText(settings))] : []),
  ];
}

/** The reader drops an opening line that repeats the title, unless it has a `>`. */
function keepingTitle(blocks: readonly Block[], { conventions }: Head): Block[] {
  const title = conventions.get("title")?.toLowerCase();
  const isTitle = ({ rows: [first] }: Block): boolean => first?.kind === "words" && first.text.toLowerCase() === title;
  return blocks.map((block) => (isTitle(block) ? (block.otherwise?.() ?? block) : block));
}

/** What a later song has unless it says otherwise. */
const AFRESH = { time: "4/4", tempo: "100", capo: "0", transpose: "0", tuning: "standard", swing: "false" };

export function readChordPro(text: string): Imported {
  const lines = linesOf(text);
  const asSheet = isSheet(lines);
  if (asSheet && !lines.some((line) => isSureDirective(line.trim()))) {
    const sheet = `${lines.join("\n").trimEnd()}\n`;
    readWithinLimits(sheet);
    return { text: sheet, warnings: [] };
  }
  const songs: string[][] = [[]];
  for (const line of lines) {
    if (readDirective(line.trim())?.name === "new_song") songs.push([]);
    else songs.at(-1)?.push(line);
  }
  const [losses, unknown, written] = [new Losses(), new Set<string>(), { size: 0 }];
  const blocks: Block[] = [];
  const used: Record<string, string> = {};
  let first: Head | undefined;
  let before: readonly Block[] = [];
  for (const own of songs) {
    const body = new Body(written);
    const song = new Song(body, losses, unknown, asSheet);
    for (const line of own) song.line(line);
    const head = song.finish();
    if (own.some((line) => /^(?!#)\s*\S/.test(line))) {
      if (first) {
        losses.add("later songs follow the first in one score, each on a new page");
        const settings = { ...used, ...head.settings };
        for (const block of laterHead({ ...head, settings }, before)) blocks.push(block);
        for (const shape of head.shapes) first.shapes.add(shape);
      }
      first ??= head;
      for (const [name, value] of Object.entries(AFRESH)) if (song.given.has(name)) used[name] = value;
    }
    for (const block of (before = body.blocks)) blocks.push(block);
  }
  const head = first;
  if (!head) throw new Refusal("the file has no song in it");
  return { text: settle((needed) => headLines(head, needed), keepingTitle(blocks, head)), warnings: losses.warnings };
}
