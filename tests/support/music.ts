import { readChordQuality } from "../../shared/music/chords/chord-quality.ts";
import { formatFraction } from "../../shared/music/fraction.ts";

/** What a format must keep of a score, bar by bar: its time and signs, and each staff's notes, symbols and syllables. */
export const musicOf = ({ bars }) =>
  bars.map(({ meter, length, repeatStart, repeatTimes, staves }) => ({
    time: `${meter.name} ${formatFraction(length)} ${repeatStart ?? ""} ${repeatTimes ?? ""}`,
    staves: staves.map(({ voices, symbols }) => ({
      notes: voices
        .flat()
        .filter(({ heads }) => heads.length > 0)
        .map(({ start, length, heads, grace, lyrics = [] }) => {
          const words = lyrics.map((syllable) => syllable?.text ?? "");
          const pitches = heads.map(({ midi, tiedFrom }) => (tiedFrom ? `~${midi}` : midi));
          return `${formatFraction(start)}+${grace ? 0 : formatFraction(length)} ${pitches.sort()} ${words.join(" ")}`.trim();
        }),
      symbols: [
        ...new Map(symbols.map(({ start, chord }) => [formatFraction(start), readChordQuality(chord.quality)])),
      ].flatMap(([start, known]) => (known ? start : [])),
    })),
  }));

/** Random text can make lengths finer than any that can be typed, and ties over the rests that pad a short bar. */
export function isPlausible({ bars, staves }) {
  const isSound = (note, index, notes) =>
    note.length.d <= 1024 && !(notes[index - 1]?.filler && note.heads.some(({ tiedFrom }) => tiedFrom));
  return staves.every((_, staff) =>
    [0, 1, 2, 3].every((voice) => bars.flatMap((bar) => bar.staves[staff].voices[voice] ?? []).every(isSound)),
  );
}
