// Puts the syllables of a staff on the notes of its first voice, which is where the language sings them.
import { NOWHERE } from "../../../syntax/index.ts";
import { groupBy, maxOf } from "../../../util/lists.ts";
import { withGraces, type NeutralLyric, type NeutralNote, type NeutralPart, type PlacedSign } from "../form.ts";
import { timeOf } from "../time.ts";
import { MOST_VERSES } from "../../../score/index.ts";

const takesSyllable = ({ kind, heads }: NeutralNote): boolean =>
  kind === "slash" || (kind === "note" && !heads.every(({ tiedFrom }) => tiedFrom));

const isNumber = (verse: string): boolean => /^[1-9]\d?$/.test(verse);

/** Numbers the verses from 1 with no gap, since one that nobody sings would be printed as an empty row. */
export function closeVerseGaps(parts: readonly NeutralPart[]): void {
  const numbered = parts
    .flatMap(({ notes }) => withGraces(notes).flatMap(({ lyrics }) => lyrics))
    .filter(({ verse }) => isNumber(verse));
  // Numbers that the file prints are meant, gap or not.
  if (numbered.some(({ verse, text }) => verse !== "1" && text.startsWith(`${verse}.`))) return;
  const sung = [...new Set(numbered.map(({ verse }) => verse))].sort((a, b) => Number(a) - Number(b));
  // Notes may share one syllable, which must be renumbered once.
  for (const lyric of new Set(numbered)) lyric.verse = `${sung.indexOf(lyric.verse) + 1}`;
}

/** The index of each verse. A file may call them "1" and "2", or "part1verse2", or "chorus". */
function numberVerses(lyrics: readonly NeutralLyric[]): Map<string, number> {
  const names = [...new Set(lyrics.map(({ verse }) => verse))];
  if (names.every(isNumber)) return new Map(names.map((name) => [name, Number(name) - 1]));
  const numberIn = (name: string): number => Number(/(?<!\d)\d{1,9}$/.exec(name)?.[0] ?? 1e9);
  return new Map(names.sort((a, b) => numberIn(a) - numberIn(b)).map((name, index) => [name, index]));
}

/** Holds a syllable over the notes up to the next, if a hyphen or a line says so. */
function holdOver(voice: readonly NeutralNote[], from: number, verse: number): void {
  let end = from + 1;
  while (voice[end]?.kind === "note" && !voice[end]?.syllables?.[verse]) end++;
  const notes = voice.slice(from + 1, end);
  // A verse that stops here is not held over the words that go on without it.
  const other =
    voice[end]?.kind === "note" ? -1 : notes.findIndex(({ syllables }) => syllables?.some((one) => one?.text));
  for (const note of notes.slice(0, other < 0 ? undefined : other).filter(takesSyllable))
    (note.syllables ??= [])[verse] = { text: "", place: NOWHERE };
}

/** `voice` is the first, without grace notes. Gives the syllables that found no note, as words over the staff. */
export function attachVerses(notes: readonly NeutralNote[], voice: readonly NeutralNote[]): PlacedSign[] {
  const sung = notes.flatMap((host) =>
    [host, ...host.graces].flatMap(({ lyrics }) => lyrics.map((lyric) => ({ host, lyric }))),
  );
  const verses = numberVerses(sung.map(({ lyric }) => lyric));
  const count = maxOf([...verses.values()], (verse) => verse + 1);
  const places = new Map(voice.flatMap((note, index) => (takesSyllable(note) ? [[timeOf(note), index]] : [])));
  const held: [number, number][] = [];
  const byFirstVoice = groupBy(sung, ({ host }) => voice[places.get(timeOf(host)) ?? -1] === host);
  const unplaced = [...(byFirstVoice.get(true) ?? []), ...(byFirstVoice.get(false) ?? [])].filter(({ host, lyric }) => {
    const at = places.get(timeOf(host)) ?? -1;
    const note = voice[at];
    if (!note) return true;
    const syllables = (note.syllables ??= []);
    let verse = verses.get(lyric.verse) ?? 0;
    // The number in front of a verse is printed without being sung.
    const text =
      count > 1
        ? lyric.text.replace(/^(\d+)\. ?(?=\D)/, (all, number) => (Number(number) === verse + 1 ? "" : all))
        : lyric.text;
    if (syllables[verse]?.text === text) return false;
    while (syllables[verse]) verse += count;
    if (verse >= MOST_VERSES) return true;
    syllables[verse] = { text, place: NOWHERE, hyphen: lyric.hyphen };
    if (lyric.hyphen ?? lyric.extended) held.push([at, verse]);
    return false;
  });
  for (const [at, verse] of held) holdOver(voice, at, verse);
  return unplaced.map(({ host: { bar, start, staff }, lyric: { text } }) => ({
    type: "words",
    text,
    bar,
    start,
    staff,
  }));
}
