// Fills the neutral form from a file of Guitar Pro 3 to 8. alphaTab parses it, and read/ goes through alphaTab's model.
import type { model } from "@coderline/alphatab";
import { checkLimit } from "../import/limits.ts";
import type { Losses } from "../losses.ts";
import type { NeutralScore } from "../neutral/form.ts";
import type { Encoding } from "../text/encodings.ts";
import { readBars, readBarSigns } from "./read/bars.ts";
import { readShapes } from "./read/chords.ts";
import { openScore } from "./read/file.ts";
import { readTrack } from "./read/track.ts";

function readCredits(score: model.Score): Pick<NeutralScore, "credits" | "otherCredits"> {
  const { title, subTitle: subtitle, artist, music: composer, words: lyricist, copyright } = score;
  const given = Object.entries({ title, subtitle, artist, composer, lyricist, copyright });
  return {
    credits: Object.fromEntries(given.filter(([, text]) => text.trim())),
    otherCredits: [score.album, score.tab, score.instructions, score.notices].filter((text) => text.trim()),
  };
}

/** It throws a `Refusal` if the file is cut off, of another kind or past a limit. */
export function readGuitarPro(bytes: Uint8Array, losses: Losses, encoding?: Encoding): NeutralScore {
  const score = openScore(bytes, losses, encoding);
  checkLimit("bars", score.masterBars.length);
  checkLimit("staves", score.tracks.length);
  const parts = score.tracks.map((track) => readTrack(track, losses));
  const bars = readBars(score.masterBars, parts, losses);
  for (const [index, part] of parts.entries())
    part.signs = part.signs.concat(readBarSigns(score.masterBars, index === 0, losses));
  const isSolo = score.tracks.some(({ playbackInfo }) => playbackInfo.isSolo);
  const unheard = score.tracks.filter(({ playbackInfo }) => playbackInfo.isMute || (isSolo && !playbackInfo.isSolo));
  losses.add("tracks that the file mutes are heard", unheard.length);
  losses.add("recorded backing tracks were left out", Number(Boolean(score.backingTrack)));
  return { ...readCredits(score), bars, parts, shapes: readShapes(score, losses) };
}
