// A staff's words as MIDI lyric events.
import { timeVoice, type PlayedBar } from "../../../perform/index.ts";
import type { Note } from "../../../score/index.ts";
import { utf8Characters, type FileEvent } from "./encode.ts";

/** Each time through a bar takes the next verse that has words there, and then the first again. */
function verseFor(voice: readonly Note[], pass: number): number | undefined {
  const verses = new Set(voice.flatMap(({ lyrics = [] }) => lyrics.flatMap((one, verse) => (one ? verse : []))));
  return [...verses].sort((a, b) => a - b)[pass % verses.size];
}

/** A staff's words as they are sung. A space follows the last syllable of a word, as karaoke players expect. */
export function lyricEvents(bars: readonly PlayedBar[], staff: number): FileEvent[] {
  return bars.flatMap((played) => {
    const staffBar = played.bar.staves[staff];
    const voice = staffBar?.voices[0] ?? [];
    const verse = verseFor(voice, played.pass);
    if (!staffBar || verse === undefined) return [];
    return timeVoice(played, staffBar, voice).flatMap(({ note, tick }): FileEvent[] => {
      const { text, hyphen } = note.lyrics?.[verse] ?? {};
      return text ? [{ tick, event: { type: "lyrics", text: utf8Characters(hyphen ? text : `${text} `) } }] : [];
    });
  });
}
