// Takes a choir's bar apart into its singers, and puts singers together again.
import { equal } from "../../music/fraction.ts";
import type { Note, SpanRef, StaffBar } from "../model.ts";
import { MOST_VOICES, slursOf } from "../spans.ts";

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

/** The lower singer's words, where they differ from the upper one's, go in rows under those. */
function withWordsUnder(upper: StaffBar, lower: StaffBar): StaffBar {
  if (hasWords(upper) && ["", wordsOf(upper)].includes(wordsOf(lower))) return withoutWords(lower);
  const rows = Math.max(0, ...upper.voices.flat().map(({ lyrics }) => lyrics?.length ?? 0));
  return withNotes(lower, ({ lyrics }) => ({
    lyrics: lyrics && [...Array.from({ length: rows }, () => undefined), ...lyrics],
  }));
}

/** Two singers on one staff. The hairpins are the upper one's. */
export function joinSingers(upper: StaffBar, lower: StaffBar): StaffBar {
  const own = <Ref extends SpanRef>(spans: readonly Ref[] | undefined): Ref[] | undefined => {
    const slurs = slursOf(spans).map((slur) => ({ ...slur, id: slur.id + LOWER_SLURS }));
    return slurs.length > 0 ? slurs : undefined;
  };
  const { voices } = withNotes(withWordsUnder(upper, lower), ({ opens, closes }) => ({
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

const isTiedOutside = (notes: readonly Note[]): boolean =>
  Boolean(notes[0]?.heads.some(({ tiedFrom }) => tiedFrom) || notes.at(-1)?.heads.some(({ tie }) => tie));

/** Whether a voice can be played as stacks with another. A tie over a bar line needs its voice on both sides. */
const movesWith = (lead: readonly Note[], notes: readonly Note[]): boolean =>
  lead.length === notes.length &&
  !isTiedOutside(notes) &&
  notes.every(
    ({ kind, length, grace }, at) =>
      kind === lead[at]?.kind && grace === lead[at].grace && equal(length, lead[at].length),
  );

/** Moves the heads of `notes` to the stacks of `lead`. */
const stacked = (lead: readonly Note[], notes: readonly Note[]): Note[] =>
  lead.map((note, at) => {
    const added = notes[at]?.heads.filter(({ midi }) => !note.heads.some((head) => head.midi === midi)) ?? [];
    return changed(note, { heads: [...added, ...note.heads] });
  });

/** Singers for one hand of a pianist: two voices, in whose stacks any more singers are while they have the same rhythm. */
export function joinForHand(singers: readonly StaffBar[]): StaffBar {
  const half = Math.ceil(singers.length / 2);
  const further: (readonly Note[])[] = [];
  const leads = [singers.slice(0, half), singers.slice(half)].flatMap(([lead, ...others]): StaffBar | [] => {
    if (!lead) return [];
    let [first = []] = lead.voices;
    for (const notes of others.flatMap(({ voices }) => voices)) {
      const joins = movesWith(first, notes);
      if (joins) first = stacked(first, notes);
      const plain = { opens: undefined, closes: undefined, ottava: undefined };
      // A silent voice keeps the numbers of those after it, which their ties go by.
      const silent = { kind: "silence", heads: [], marks: undefined } as const;
      further.push(
        notes.flatMap((note) => (joins && note.grace ? [] : changed(note, { ...plain, ...(joins && silent) }))),
      );
    }
    return { ...lead, voices: lead.voices.with(0, first) };
  });
  const hand = leads.reduce(joinSingers);
  return { ...hand, voices: [...hand.voices, ...further].slice(0, MOST_VOICES) };
}

/** Even a syllable that is only held on counts. */
export const hasWords = ({ voices }: StaffBar): boolean => voices.some((notes) => notes.some(({ lyrics }) => lyrics));

export const wordsOf = ({ voices }: StaffBar): string =>
  voices.flatMap((notes) => notes.flatMap(({ lyrics = [] }) => lyrics.flatMap((one) => one?.text || []))).join(" ");

export const withoutWords = (bar: StaffBar): StaffBar => withNotes(bar, () => ({ lyrics: undefined }));

const isSung = ({ kind, grace, heads }: Note): boolean =>
  kind === "note" && !grace && !heads.every(({ tiedFrom }) => tiedFrom);

/**
 * A singer with no words in a bar sings the leader's. With as many notes as syllables they are taken in turn, and
 * otherwise each goes to the note that starts with it.
 */
export function withWordsOf(leader: StaffBar | undefined, bar: StaffBar): StaffBar {
  if (!leader || hasWords(bar)) return bar;
  const worded = leader.voices[0]?.filter(({ lyrics }) => lyrics) ?? [];
  const notes = bar.voices[0]?.filter(isSung) ?? [];
  const partnerOf = (note: Note): Note | undefined =>
    worded.length === notes.length ? worded[notes.indexOf(note)] : worded.find(({ start }) => equal(start, note.start));
  return withNotes(bar, (note) => (notes.includes(note) ? { lyrics: partnerOf(note)?.lyrics } : {}));
}
