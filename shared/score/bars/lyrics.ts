// Puts words under the notes and chords that have just been written.
import {
  flattenGroups,
  isWide,
  quote,
  readVerse,
  warning,
  type ChordWords,
  type Phrase,
  type Problem,
  type WordRange,
} from "../../syntax/index.ts";
import { checkUnsplitWords } from "../checks/unsplit-words.ts";
import type { Syllable } from "../model.ts";
import type { Passage } from "../structure/passages.ts";
import type { Mutable, UnfinishedNote } from "./bar-draft.ts";
import type { TextAnchor } from "./item-writer.ts";

export const MOST_VERSES = 99;

function setSyllable(note: Mutable<UnfinishedNote>, verse: number, syllable: Syllable): void {
  const { lyrics = [] } = note;
  note.lyrics = Array.from({ length: Math.max(lyrics.length, verse + 1) }, (_, index) =>
    index === verse ? syllable : lyrics[index],
  );
}

const isSung = ({ kind, grace, heads }: UnfinishedNote): boolean =>
  kind === "note" && !grace && !heads.every((head) => head.tiedFrom);

/** Gives each syllable of each verse the next note. */
export function putVerses(verses: readonly WordRange[], anchors: readonly TextAnchor[], problems: Problem[]): void {
  const notes = anchors.map(({ note }) => note).filter(isSung);
  const used = new Set<number>();
  for (const words of verses) {
    const { number, syllables } = readVerse(words);
    const verse = number === undefined || used.has(number - 1) ? Math.max(-1, ...used) + 1 : number - 1;
    const room = verse < MOST_VERSES ? notes.length : 0;
    if (room > 0) used.add(verse);
    const labelled = number === undefined ? -1 : syllables.findIndex(({ kind }) => kind === "sung");
    syllables.slice(0, room).forEach(({ kind, text, place, hyphen }, index) => {
      const held = syllables[index + 1]?.kind === "hold" && index + 1 < room;
      const label = index === labelled && `${number}.`;
      const note = notes[index];
      const syllable = { text, place, ...(hyphen && { hyphen }), ...(held && { held }), ...(label && { label }) };
      if (note && kind !== "skip") setSyllable(note, verse, syllable);
    });
    problems.push(...checkUnsplitWords(words, syllables.length, room));
    const extra = syllables.slice(room).filter(({ kind }) => kind === "sung");
    const [first, last] = [extra[0], extra.at(-1)];
    if (!first || !last) continue;
    const message = `${extra.length === 1 ? "a syllable has" : `${extra.length} syllables have`} no note, from ${quote(first.text)} on`;
    const hint =
      "add notes, join two words with ~ to sing them on one note, or leave a blank line above words that are not sung";
    problems.push(warning("syllables-left-over", { ...first.place, to: last.place.to }, message, hint));
  }
}

type ChordShare = ChordWords & Pick<Syllable, "chordBack">;

/** Gives a word that has several chords over it to the first of them. `byChord` gives it to the last. */
function startWordsEarly(byChord: readonly (ChordWords | undefined)[]): (ChordShare | undefined)[] {
  const shares: (ChordShare | undefined)[] = [...byChord];
  let first = -1;
  byChord.forEach((own, last) => {
    if (own?.text === "" && first < 0) first = last;
    const opening = byChord[first];
    if (!own?.text || !opening) return;
    const [character = ""] = own.text;
    const word = isWide(character) ? character : (own.text.split(" ", 1)[0] ?? "");
    const rest = own.text.slice(word.length).trimStart();
    shares[first] = { ...opening, text: word };
    for (let index = first + 1; index <= last; index++) {
      const chordBack = Math.max(1, word.length - (byChord[index]?.chordAt ?? 0));
      const from = opening.place.to + own.text.length - word.length - rest.length;
      const words = index === last && rest ? { text: rest, place: { ...own.place, from } } : { text: "" };
      shares[index] = { place: opening.place, ...words, chordAt: 0, chordBack };
    }
    first = -1;
  });
  return shares;
}

function joinWords(before?: ChordWords, own?: ChordShare, after?: ChordWords): Syllable | undefined {
  const place = (own ?? before ?? after)?.place;
  if (!place) return undefined;
  const line = [before?.text, own?.text].filter(Boolean).join(" ");
  const text = [line, after?.text].filter(Boolean).join(" ");
  const chordAt = (before ? before.text.length + Number(Boolean(own?.text)) : 0) + (own?.chordAt ?? 0);
  return {
    text,
    place,
    ...(chordAt > 0 && { chordAt }),
    ...(own?.chordBack && { chordBack: own.chordBack }),
    ...(after && { nextLineAt: text.length - after.text.length }),
  };
}

/** Gives each chord of a line its words. */
export function putChordWords(
  { music, words, upbeatTaken, nextUpbeat }: Passage & { music: Phrase },
  anchors: readonly TextAnchor[],
): void {
  const notes = new Map(anchors.toReversed().map(({ note }) => [note.place, note]));
  const chords = flattenGroups(music.items).filter((item) => item.type === "chord");
  const first = anchors[0]?.note;
  if (first) first.startsLine = true;
  const shares = startWordsEarly(words?.byChord ?? []);
  chords.forEach(({ place }, index) => {
    const before = index === 0 && !upbeatTaken ? words?.upbeat : undefined;
    const syllable = joinWords(before, shares[index], index === chords.length - 1 ? nextUpbeat : undefined);
    const note = notes.get(place);
    if (note && syllable) note.lyrics = [syllable];
  });
}
