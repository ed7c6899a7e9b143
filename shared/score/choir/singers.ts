// Takes a choir's bar apart into soprano, alto, tenor and bass, and puts singers together again.
import { equal } from "../../music/fraction.ts";
import type { Note, SpanRef, StaffBar } from "../model.ts";
import { slursOf } from "../spans.ts";

/** Where a note of a rearranged score stands in the score as typed. */
export interface TypedNote {
  readonly note: Note;
  readonly staff: number;
  readonly voice: number;
}

const typedNotes = new WeakMap<Note, TypedNote>();
export const typedNoteOf = (note: Note): TypedNote | undefined => typedNotes.get(note);

function changed(note: Note, change: Partial<Note>): Note {
  const [copy, typed] = [{ ...note, ...change }, typedNotes.get(note)];
  if (typed) typedNotes.set(copy, typed);
  return copy;
}

const withNotes = (bar: StaffBar, change: (note: Note) => Partial<Note>): StaffBar => ({
  ...bar,
  voices: bar.voices.map((notes) => notes.map((note) => changed(note, change(note)))),
});

/** A copy whose notes know where they were typed, so that the cursor finds them on any staff. */
export function traced(bar: StaffBar, staff: number): StaffBar {
  const trace = (note: Note, voice: number): Note => {
    const copy = { ...note };
    typedNotes.set(copy, { note, staff, voice });
    return copy;
  };
  return { ...bar, voices: bar.voices.map((notes, voice) => notes.map((note) => trace(note, voice))) };
}

const isWritten = (notes: readonly Note[]): boolean => notes.some(({ kind }) => kind !== "silence");

/** The two singers of a staff. With no second voice, the upper has the top of each stack, and both sing a lone note. */
export function splitSingers(bar: StaffBar): StaffBar[] {
  const [first = [], ...others] = bar.voices;
  const lower = { ...bar, symbols: [], remarks: [] };
  if (others.some(isWritten))
    return [
      { ...bar, voices: [first], openSpans: bar.openSpans.filter(({ voice }) => voice === 0) },
      {
        ...lower,
        voices: others,
        openSpans: bar.openSpans.flatMap((span) => (span.voice > 0 ? { ...span, voice: span.voice - 1 } : [])),
      },
    ];
  const fromTop = ({ heads }: Note): Note["heads"] => heads.toSorted((a, b) => b.midi - a.midi);
  return [
    withNotes({ ...bar, voices: [first] }, (note) => ({ heads: fromTop(note).slice(0, 1) })),
    withNotes({ ...lower, voices: [first] }, (note) => ({ heads: fromTop(note).slice(Number(note.heads.length > 1)) })),
  ];
}

/** Added to the ids of a lower singer's slurs, to keep them apart from the upper one's. */
const LOWER_SLURS = 200;

/** Two singers on one staff. The hairpins are the upper one's. */
export function joinSingers(upper: StaffBar, lower: StaffBar): StaffBar {
  const own = <Ref extends SpanRef>(spans: readonly Ref[] | undefined): Ref[] | undefined => {
    const slurs = slursOf(spans).map((slur) => ({ ...slur, id: slur.id + LOWER_SLURS }));
    return slurs.length > 0 ? slurs : undefined;
  };
  const { voices } = withNotes(lower, ({ opens, closes }) => ({
    opens: own(opens),
    closes: own(closes),
    ottava: undefined,
  }));
  const open = (own(lower.openSpans) ?? []).map((slur) => ({ ...slur, voice: slur.voice + upper.voices.length }));
  return {
    ...upper,
    voices: [...upper.voices, ...voices],
    openSpans: [...upper.openSpans, ...open],
    symbols: upper.symbols.length > 0 ? upper.symbols : lower.symbols,
    remarks: [...upper.remarks, ...lower.remarks.filter(({ text }) => !upper.remarks.some((one) => one.text === text))],
  };
}

export const wordsOf = ({ voices }: StaffBar): string =>
  voices.flatMap((notes) => notes.flatMap(({ lyrics = [] }) => lyrics.flatMap((one) => one?.text ?? []))).join(" ");

export const withoutWords = (bar: StaffBar): StaffBar => withNotes(bar, () => ({ lyrics: undefined }));

const isSung = ({ kind, grace, heads }: Note): boolean =>
  kind === "note" && !grace && !heads.every(({ tiedFrom }) => tiedFrom);

/**
 * A singer with no words in a bar sings the leader's. With as many notes as syllables they are taken in turn, and
 * otherwise each goes to the note that starts with it.
 */
export function withWordsOf(leader: StaffBar | undefined, bar: StaffBar): StaffBar {
  if (!leader || wordsOf(bar)) return bar;
  const worded = leader.voices[0]?.filter(({ lyrics }) => lyrics) ?? [];
  const notes = bar.voices[0]?.filter(isSung) ?? [];
  const partnerOf = (note: Note): Note | undefined =>
    worded.length === notes.length ? worded[notes.indexOf(note)] : worded.find(({ start }) => equal(start, note.start));
  return withNotes(bar, (note) => (notes.includes(note) ? { lyrics: partnerOf(note)?.lyrics } : {}));
}
