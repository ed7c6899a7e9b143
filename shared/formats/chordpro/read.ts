// A ChordPro file as a chord sheet.
import { joinPieces } from "../../score/index.ts";
import { checkLimit } from "../import/limits.ts";
import { Losses, type WrittenText } from "../losses.ts";
import { oneLine } from "../nft/words.ts";
import { Refusal } from "../refusal.ts";
import { isChords, readBrackets } from "./brackets.ts";
import { isKnownDirective, readDirective } from "./directives.ts";
import { withoutMarkup } from "./markup.ts";
import { sectionIn, type SheetBlock } from "./read/blocks.ts";
import { SongBody } from "./read/body.ts";
import type { SongHeader } from "./read/header.ts";
import { joinedLines } from "./read/lines.ts";
import { readWithinLimits, sheetText } from "./read/sheet-text.ts";
import { SongReader } from "./read/song.ts";
import type { AbcReader } from "./read/tune.ts";

const OTHER_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^%PDF-/, "a PDF file"],
  [/^\{\\rtf/, "an RTF file"],
  [/^(?:<\?xml|<!doctype|<html|<score-|<svg|<RVPresentation)/i, "XML or a web page"],
  [/^(?:\[\s*)?\{\s*"/, "JSON"],
  [/^(?:MThd\0|PK\p{Cc})|\0/u, "a binary file"],
];

function linesOf(text: string): string[] {
  checkLimit("textBytes", text.length);
  const start = text.trimStart();
  if (!start) throw new Refusal("the file is empty");
  const other = OTHER_KINDS.find(([pattern]) => pattern.test(start))?.[1];
  if (other) throw new Refusal(`this is ${other}, and not ChordPro`);
  const lines = text.replace(/^\uFEFF/, "").split(/\r\n|[\r\n\v\u2028\u2029]/);
  checkLimit("lines", lines.filter(Boolean).length);
  const last = lines.at(-1) ?? "";
  const endsInDirective = !last.includes("}") && isKnownDirective(`${last}}`);
  if (endsInDirective || (!last.startsWith("#") && /\[[A-H][\w#/]{0,9}$/.test(last)))
    throw new Refusal(`the file is cut off in the middle of line ${lines.length}`);
  return lines;
}

/** Whether the chords stand over the words, as in most files that are called .crd. */
function isSheet(lines: readonly string[]): boolean {
  const hasBrackets = (line: string): boolean => {
    const { words, brackets } = readBrackets(withoutMarkup(line.slice(0, 500)));
    return brackets.some(({ kind }) => kind === "chord") && (words.trim() !== "" || brackets.length > 1);
  };
  let [sheet, brackets, inBlock] = [0, 0, false];
  for (const line of lines) {
    const name = readDirective(line.trim())?.name ?? "";
    if (/_of_(?:tab|grid|abc|ly)$/.test(name)) inBlock = name.startsWith("start");
    if (inBlock || line.startsWith("#")) continue;
    if (line.includes("[") && hasBrackets(line)) brackets++;
    else if (/\S\s+\S|^\s*\S\S/.test(line) && isChords(oneLine(line)) && !/^(?:[A-Z][aeio]l? ?)+$/.test(line)) sheet++;
  }
  return sheet > brackets * 4;
}

/**
 * Whether a song with chords in brackets was typed as a plain sheet, but for stray directives. None of them gives its
 * title, and it names a section without one, or opens with text that does not lead straight into chords.
 */
function isMixed(lines: readonly string[]): boolean {
  const typed = lines.map((line) => line.trim());
  const directives = typed.filter(isKnownDirective);
  if (directives.length === 0 || directives.some((one) => readDirective(one)?.name === "title")) return false;
  const first = typed.findIndex(Boolean);
  const hasTitleLine = /^[^#[{]+$/.test(typed[first] ?? "") && !/\[[A-H][^\] ]*\]\S/.test(typed[first + 1] ?? "");
  return hasTitleLine || typed.some((line) => !/[#{]/.test(line) && sectionIn(line) !== undefined);
}

/** The reader drops an opening line that repeats the title, unless it has a `>`. */
function keepingTitle(blocks: readonly SheetBlock[], { metadata }: SongHeader): SheetBlock[] {
  const title = metadata.get("title")?.toLowerCase();
  const isTitle = ({ rows: [first] }: SheetBlock): boolean =>
    first?.kind === "words" && first.text.toLowerCase() === title;
  return blocks.map((block) => (isTitle(block) ? (block.fallback?.() ?? block) : block));
}

function splitSongs(lines: readonly string[]): string[][] {
  const songs: string[][] = [[]];
  for (const line of lines) {
    if (readDirective(line.trim())?.name === "new_song") songs.push([]);
    else songs.at(-1)?.push(line);
  }
  return songs;
}

/** The text of each song. Each starts afresh, with none of the settings of the one before. */
function readSongs(songs: readonly string[][], asSheet: boolean, losses: Losses, readAbc?: AbcReader): string[] {
  const [unknown, written] = [new Set<string>(), { size: 0 }];
  const filled = songs.filter((own) => own.some((line) => /^(?!#)\s*\S/.test(line)));
  if (filled.length === 0) throw new Refusal("the file has no song in it");
  checkLimit("pieces", filled.length);
  return filled.map((own, index) => {
    const body = new SongBody(written);
    const style = asSheet ? "sheet" : isMixed(own) ? "mixed" : "chordpro";
    const song = new SongReader(own, body, losses, unknown, style, readAbc);
    // Comments before the first song stay with it.
    for (const line of index === 0 ? songs.slice(0, songs.indexOf(own) + 1).flat() : own) song.line(line);
    const header = song.finish();
    return sheetText(header, keepingTitle(body.blocks, header), style !== "chordpro");
  });
}

/** A ChordPro file as the text of a chord sheet, or of a book of them. It throws a `Refusal` if it is cut off, of another kind or too big. */
export function chordProToNft(text: string, readAbc?: AbcReader): WrittenText {
  const lines = linesOf(text);
  const asSheet = isSheet(lines);
  if (asSheet && !lines.some((line) => isKnownDirective(line.trim()))) {
    const sheet = `${lines.join("\n").trimEnd()}\n`;
    readWithinLimits(sheet);
    return { text: sheet, warnings: [] };
  }
  const losses = new Losses();
  const songs = readSongs(splitSongs(joinedLines(lines)), asSheet, losses, readAbc);
  return { text: songs.length > 1 ? joinPieces(songs) : songs.join(""), warnings: losses.warnings };
}

/** The same, with the reader of ABC loaded if the file has a block of it. */
export async function readChordPro(text: string): Promise<WrittenText> {
  const hasAbc = /\{\s*start_of_abc/i.test(text);
  return chordProToNft(text, hasAbc ? (await import("../abc/read.ts")).abcBlockToLines : undefined);
}
