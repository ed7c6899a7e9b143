// In a chord sheet, the words before a line's first chord are sung in the bar before, and the score has them there.
// They are printed with the line that they were typed on.
import type { Note, StaffBar, Syllable } from "../../score/index.ts";

/** The note that words which lead in to a bar stand in front of. There is none in a bar that only holds a chord on. */
export const leadInNote = ({ voices }: StaffBar): Note | undefined =>
  voices[0]?.find(({ startsLine, lyrics }) => startsLine ?? lyrics);

/** The words that wait for the next line after a bar. `leadIn` are those that waited before it. */
export function leadInAfter(bar: StaffBar, leadIn: string): string {
  const last = bar.voices[0]?.findLast(({ lyrics }) => lyrics)?.lyrics?.[0];
  if (last?.nextLineAt !== undefined) return last.text.slice(last.nextLineAt);
  return leadIn && !leadInNote(bar) ? leadIn : "";
}

/** A note's syllables as printed: with `leadIn` in front, and without the words of the next line. */
export function printedLyrics({ lyrics = [], place }: Note, leadIn: string): readonly (Syllable | undefined)[] {
  const [own, ...others] = lyrics;
  if (!leadIn && own?.nextLineAt === undefined) return lyrics;
  const lead = leadIn && `${leadIn} `;
  const text = (lead + (own?.text.slice(0, own.nextLineAt) ?? "")).trimEnd();
  return [text ? { place, ...own, text, chordAt: lead.length + (own?.chordAt ?? 0) } : undefined, ...others];
}

/** The whole words of a syllable that come before its chord. */
export const wordsBeforeChord = ({ text, chordAt = 0 }: Syllable): string =>
  chordAt >= text.length ? text && `${text} ` : text.slice(0, text.lastIndexOf(" ", chordAt) + 1);
