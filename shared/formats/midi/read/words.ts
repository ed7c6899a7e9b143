// The words in a file: its title, the names of tracks, markers and lyrics.
import { groupBy, sumOf } from "../../../util/lists.ts";
import { checkLimit } from "../../import/limits.ts";
import type { Losses } from "../../losses.ts";
import { decodeBytes } from "../../text/decode.ts";
import type { Encoding } from "../../text/encodings.ts";
import { encodingWarnings } from "../../text/read.ts";
import type { RawMidiEvent } from "./file.ts";
import type { Timed } from "./time.ts";

const [TEXT, COPYRIGHT, TRACK_NAME, INSTRUMENT_NAME, LYRIC, MARKER] = [1, 2, 3, 4, 5, 6];
const [SPACE, NEW_LINE] = [32, 10];
const LONGEST_TEXT = 2000;

export interface TimedSyllable extends Timed<string> {
  readonly hyphen: boolean;
}

export interface MidiWords {
  /** From the header of a .kar file: the title, and then the artist. */
  readonly titles: readonly string[];
  readonly copyright?: string;
  /** By track. */
  readonly names: ReadonlyMap<number, string>;
  readonly lyrics: ReadonlyMap<number, readonly TimedSyllable[]>;
  readonly markers: readonly Timed<string>[];
}

interface TextEvent extends Timed<string> {
  readonly track: number;
  readonly type: number;
}

/** A file names no encoding, and one syllable is too little to guess from, so all its words are read together. */
function decoded(events: readonly RawMidiEvent[], losses: Losses, encoding?: Encoding): TextEvent[] {
  const bytes = events.flatMap(({ data = new Uint8Array() }) => {
    const printed = [...data.subarray(0, LONGEST_TEXT)].filter((byte) => byte > 0);
    return [...printed.map((byte) => (byte < SPACE || byte === 127 ? SPACE : byte)), NEW_LINE];
  });
  const result = decodeBytes(Uint8Array.from(bytes), encoding);
  losses.warn(encodingWarnings(result));
  const lines = result.text.split("\n");
  return events.map(({ tick, track, first }, index) => ({ tick, track, type: first, value: lines[index] ?? "" }));
}

/** Karaoke files start a line with `/` and a verse with `\`. */
const startsLine = ({ value }: TextEvent): boolean => /^[/\\]\s*[\p{L}\d'"(¿¡]/u.test(value);

function syllablesOf(texts: readonly TextEvent[], isKaraoke: boolean): TimedSyllable[] {
  const hasLines = isKaraoke || texts.filter(startsLine).length > 1;
  const pieces = texts.map(({ value }) =>
    (hasLines ? value.replace(/^[/\\]+/, " ") : value).replace(/^\{@[A-Z]+\}/, ""),
  );
  // Where spaces end the words, a syllable without one goes on. Elsewhere only a hyphen says so.
  const hasSpaces = pieces.some((piece) => /^\s+\S|\S\s+$/.test(piece));
  return texts.flatMap(({ tick }, index) => {
    const [piece = "", next = " "] = [pieces[index], pieces[index + 1]];
    const isBroken = /[\p{L}\p{M}']-$/u.test(piece) || /[\p{L}\p{M}]- $/u.test(piece);
    const isWide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]$/u.test(piece);
    const value = isBroken ? piece.trim().slice(0, -1) : piece.trim();
    const hyphen = isBroken || (hasSpaces && !isWide && /\S$/.test(piece) && /^\S/.test(next));
    return value ? { tick, value, hyphen } : [];
  });
}

export function wordsOf(events: readonly RawMidiEvent[], losses: Losses, encoding?: Encoding): MidiWords {
  const size = sumOf(events, ({ data }) => (data?.length ?? 0) + 1);
  checkLimit("textBytes", size);
  losses.add("texts were cut to 2,000 bytes", events.filter(({ data }) => data && data.length > LONGEST_TEXT).length);
  const all = decoded(events, losses, encoding);
  const ofType = (type: number): TextEvent[] => all.filter((text) => text.type === type && text.value.trim());
  const plain = all.filter(({ type }) => type === TEXT);
  const isKaraoke = plain.some(({ value }) => /^@[KLT]/.test(value)) || plain.filter(startsLine).length > 1;
  // A karaoke file's header lines start with @.
  const body = plain.filter(({ value }) => !/^@[A-Z]/.test(value));
  const tracks = [...groupBy(body, ({ track }) => track).values()];
  const karaoke = isKaraoke ? (tracks.sort((a, b) => b.length - a.length)[0] ?? []) : [];
  // Many karaoke files have their words both ways.
  const useKaraoke = karaoke.length > 2 * ofType(LYRIC).length;
  const sung = useKaraoke ? karaoke : all.filter(({ type }) => type === LYRIC);
  losses.add("text events were left out", body.length - karaoke.length);
  const names = [...ofType(TRACK_NAME), ...ofType(INSTRUMENT_NAME)].reverse();
  return {
    titles: plain.filter(({ value }) => value.startsWith("@T")).map(({ value }) => value.slice(2).trim()),
    copyright: ofType(COPYRIGHT)[0]?.value.trim(),
    names: new Map(names.map(({ track, value }) => [track, value.trim()])),
    lyrics: new Map(
      [...groupBy(sung, ({ track }) => track)].map(([track, texts]) => [track, syllablesOf(texts, useKaraoke)]),
    ),
    markers: ofType(MARKER).map(({ tick, value }) => ({ tick, value: value.trim() })),
  };
}
