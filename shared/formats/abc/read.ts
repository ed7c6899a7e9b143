// Reads ABC 2.1. read/tunes.ts splits the file, read/voices.ts has abcjs parse each voice, read/voice-reader.ts makes
// bars of that, and read/bars.ts and read/parts.ts fill the neutral form with them.
import { joinPieces } from "../../score/index.ts";
import { checkLimit } from "../import/limits.ts";
import { Losses, type WrittenText } from "../losses.ts";
import type { NeutralScore } from "../neutral/form.ts";
import { neutralToNft } from "../neutral/to-nft.ts";
import { oneLine, wordsLine } from "../nft/words.ts";
import { Refusal } from "../refusal.ts";
import { HEADER_NOTES } from "./header-notes.ts";
import { inPartOrder, joinVoices, neutralBars } from "./read/bars.ts";
import { neutralParts } from "./read/parts.ts";
import { joinSplitBars } from "./read/split-bars.ts";
import { unescapeText } from "./read/text.ts";
import { splitTunes, type Line } from "./read/tunes.ts";
import { VoiceReader } from "./read/voice-reader.ts";
import { readVoices } from "./read/voices.ts";

const valuesOf = (lines: readonly Line[], letter: string): string[] =>
  lines.flatMap(({ field, value }) => (field === letter && oneLine(unescapeText(value))) || []);

const directive = (lines: readonly Line[], name: string): string | undefined =>
  valuesOf(lines, "I")
    .map((value) => new RegExp(`^(?:${name}) (.*)`).exec(value)?.[1])
    .findLast(Boolean);

function creditsOf(lines: readonly Line[]): NeutralScore["credits"] {
  const [title, ...others] = valuesOf(lines, "T");
  const subtitle = others.join("; ") || undefined;
  return {
    title,
    subtitle,
    composer: valuesOf(lines, "C").join(", ") || undefined,
    copyright: directive(lines, "abc-copyright"),
  };
}

/** The verses and other text of a tune, and then the notes in its header, as lines of .nft text. */
function textOf(lines: readonly Line[], more: readonly string[] = []): string {
  const verses = lines.filter(({ field }) => field === "W").map(({ value }) => oneLine(unescapeText(value)));
  const notes = Object.entries(HEADER_NOTES).flatMap(([letter, label]) =>
    valuesOf(lines, letter).map((value) => label + value),
  );
  const text = [...verses, "", ...notes, ...more].map((line) => line && wordsLine(line, true)).join("\n");
  return text.replace(/\n{3,}/g, "\n\n").trim();
}

/** Nothing if the tune has no notes. */
function tuneToNft(lines: readonly Line[], losses: Losses): string | undefined {
  const voices = new Map(
    [...readVoices(lines, losses)].map(([name, items], at) => [name, new VoiceReader(items, at, losses)]),
  );
  const typed = joinVoices([...voices.values()].map(({ bars }) => bars));
  if (typed.length === 0) return undefined;
  const [order] = valuesOf(
    lines.slice(
      0,
      Math.max(
        0,
        lines.findIndex(({ field }) => field === "K"),
      ),
    ),
    "P",
  );
  const ordered = order === undefined ? undefined : inPartOrder(typed, order);
  const bars = ordered ?? typed;
  const parts = neutralParts(voices, directive(lines, "score|staves") ?? "", bars);
  const joined = joinSplitBars(neutralBars(bars, losses), parts, losses);
  const music = neutralToNft({ credits: creditsOf(lines), bars: joined, parts }, losses);
  const text = textOf(lines, order && !ordered ? [`Parts: ${order}`] : []);
  return text ? `${music}\n${text}\n` : music;
}

/** A file of one tune as a song, and of several as a book. It throws a `Refusal` if there is none, or past a limit. */
export function readAbc(text: string): WrittenText {
  const losses = new Losses();
  const { header, tunes } = splitTunes(text);
  checkLimit("pieces", tunes.length);
  const isBook = tunes.length > 1;
  const defaults = header.filter(({ field }) => !isBook || "CILMUm".includes(field));
  const pieces = tunes.flatMap((lines) => tuneToNft([...defaults, ...lines], losses) ?? []);
  if (pieces[0] === undefined) throw new Refusal("this ABC has no tune with any notes");
  losses.add("tunes with no notes were left out", tunes.length - pieces.length);
  return { text: isBook ? joinPieces(pieces, textOf(header)) : pieces[0], warnings: losses.warnings };
}

/**
 * One tune as lines to stand in another song, without its title and credits. It needs no `X:`. The first line sets
 * its key and meter unless they are C and 4/4. Nothing if it has no notes. It throws a `Refusal` past a limit.
 */
export function abcBlockToLines(block: string, losses: Losses): string[] | undefined {
  const { header, tunes } = splitTunes(block);
  const lines = [...header, ...tunes.flat()].filter(({ field }) => field !== "T" && field !== "C");
  return tuneToNft(lines, losses)?.trim().split("\n");
}
