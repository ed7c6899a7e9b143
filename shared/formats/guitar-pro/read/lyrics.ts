// The words of a voice. A file has up to five lines of them, which may be verses or may follow one another.
import type { model } from "@coderline/alphatab";
import { maxOf, range } from "../../../util/lists.ts";
import type { NeutralNote } from "../../neutral/form.ts";

/** Puts each beat's syllables on its note. A line takes the first verse that has ended before it starts. */
export function putLyrics(voice: readonly (readonly [model.Beat, NeutralNote])[]): void {
  const verseEnds: number[] = [];
  const lineCount = maxOf(voice, ([{ lyrics }]) => lyrics?.length ?? 0);
  for (const line of range(0, lineCount)) {
    const syllables = voice.flatMap(([{ lyrics }, note], at) => {
      const [, text, dash] = /^(.*?)(-*)$/s.exec(lyrics?.[line]?.trim() ?? "") ?? [];
      return text ? { at, note, text, dash } : [];
    });
    const [first, last] = [syllables[0], syllables.at(-1)];
    if (!first || !last) continue;
    const free = verseEnds.findIndex((end) => end < first.at);
    const verse = free < 0 ? verseEnds.length : free;
    verseEnds[verse] = last.at;
    for (const { note, text, dash } of syllables)
      note.lyrics.push({ verse: `${verse + 1}`, text, ...(dash && { hyphen: true }) });
  }
}
