// From the bytes of a file to alphaTab's model of it.
import { importer, Logger, LogLevel, Settings, type model } from "@coderline/alphatab";
import { LIMITS } from "../../../syntax/index.ts";
import { range } from "../../../util/lists.ts";
import { checkLimit } from "../../import/limits.ts";
import type { Losses } from "../../losses.ts";
import { Refusal } from "../../refusal.ts";
import { decodeBytes } from "../../text/decode.ts";
import { decoderFor, type Encoding } from "../../text/encodings.ts";
import { encodingWarnings } from "../../text/read.ts";
import { beatsOf } from "./beats.ts";

/** It has a letter of its own for every byte, so text that was read in it can be turned back into its bytes. */
const LOSSLESS: Encoding = "koi8-r";

function load(bytes: Uint8Array, encoding: Encoding): model.Score {
  const settings = new Settings();
  settings.importer.encoding = encoding;
  settings.importer.maxDecodingBufferSize = LIMITS.unpackedBytes;
  // It would print its errors as well as throw them.
  Logger.logLevel = LogLevel.None;
  try {
    return importer.ScoreLoader.loadScoreFromBytes(bytes, settings);
  } catch (error) {
    if (/^Zip.*maxDecodingBufferSize/.test((error as Error).message)) checkLimit("unpackedBytes", Infinity);
    throw new Refusal("this Guitar Pro file is cut off, damaged or locked with a password");
  }
}

function wordsIn(score: model.Score): string {
  const { title, subTitle, artist, album, words, music, copyright, notices, tracks, masterBars } = score;
  const beats = tracks.flatMap(({ staves }) => staves.flatMap(beatsOf));
  return [title, subTitle, artist, album, words, music, copyright, notices]
    .concat(
      tracks.map(({ name }) => name),
      masterBars.flatMap(({ section }) => section?.text ?? []),
      beats.flatMap(({ text, lyrics, chord }) => [text ?? "", chord?.name ?? "", ...(lyrics ?? [])]),
    )
    .filter(Boolean)
    .join(" ");
}

/** Versions 3 to 5 have their words in the code page of the computer that saved them, and do not name it. */
function loadInCodePage(bytes: Uint8Array, losses: Losses): model.Score {
  const score = load(bytes, LOSSLESS);
  const letters = decoderFor(LOSSLESS)(Uint8Array.from(range(0, 256)));
  const words = Uint8Array.from(wordsIn(score), (letter) => letters.indexOf(letter));
  if (words.every((byte) => byte < 128)) return score;
  const decoded = decodeBytes(words);
  losses.warn(encodingWarnings(decoded));
  return load(bytes, decoded.form.encoding);
}

export function openScore(bytes: Uint8Array, losses: Losses, encoding?: Encoding): model.Score {
  if (bytes.length === 0) throw new Refusal("the file is empty");
  checkLimit("unpackedBytes", bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 32));
  if (/^(?:BCF[ZS]|PK)/.test(start)) return load(bytes, "utf-8");
  const version = /^.FICHIER GUITARE? PRO [vL](\d)/s.exec(start)?.[1];
  if (version === undefined) throw new Refusal("this is not a Guitar Pro file: it does not begin as one");
  if (Number(version) < 3) throw new Refusal(`this file is of Guitar Pro ${version}, and only 3 to 8 can be opened`);
  return encoding ? load(bytes, encoding) : loadInCodePage(bytes, losses);
}
