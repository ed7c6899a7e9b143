// The working copy of a neutral score, which the steps of `neutralToNft` change in place.
import type { Chord } from "../../music/chords/chord.ts";
import type { Span } from "../../music/marks.ts";
import type { Bar, Head, Mutable, Syllable } from "../../score/index.ts";
import type { NeutralHead, NeutralNote, NeutralPart, PlacedSign } from "./form.ts";
import { checkBarTime } from "./time.ts";

export type DraftBar = Mutable<Omit<Bar, "staves">>;

export interface DraftPart extends NeutralPart {
  notes: DraftNote[];
  signs: PlacedSign[];
}

export interface DraftNote extends Required<Omit<NeutralNote, "stem">>, Pick<NeutralNote, "stem"> {
  heads: DraftHead[];
  graces: DraftNote[];
  readonly grace: boolean;
  /** The index of the voice that it is written in. */
  voice: number;
  /** The chord that a slash stands for. */
  chord?: Chord | undefined;
  opens: Span[];
  closes: Span[];
  /** By verse. */
  syllables?: (Syllable | undefined)[];
}

export interface DraftHead extends NeutralHead, Mutable<Pick<Head, "tie" | "tiedFrom">> {
  owner: DraftNote;
  /** The heads that it is tied to and from. */
  next?: DraftHead | undefined;
  previous?: DraftHead | undefined;
}

/** A note in the place and voice of `from`, with no heads and nothing on it. */
export const bareNote = (from: NeutralNote & Partial<Pick<DraftNote, "voice" | "grace">>): DraftNote => ({
  kind: from.kind,
  bar: from.bar,
  start: from.start,
  staff: from.staff,
  length: from.length,
  voiceId: from.voiceId,
  voice: from.voice ?? 0,
  stem: from.stem,
  grace: from.grace ?? false,
  fillsBar: from.fillsBar ?? false,
  isTied: from.isTied ?? false,
  heads: [],
  graces: [],
  marks: [],
  opens: [],
  closes: [],
  lyrics: [],
  slurs: [],
});

function draftNote(given: NeutralNote, grace: boolean): DraftNote {
  const { heads = [], graces = [], marks = [], lyrics = [], slurs = [] } = given;
  checkBarTime(given.start);
  const note = bareNote({ ...given, grace });
  note.heads = heads.map((head) => ({ ...head, owner: note }));
  note.graces = graces.map((one) => draftNote(one, true));
  return Object.assign(note, { marks: [...marks], lyrics: [...lyrics], slurs: [...slurs] });
}

export const draftPart = (part: NeutralPart): DraftPart => ({
  ...part,
  staves: part.staves.map((staff) => ({ ...staff })),
  notes: part.notes.map((note) => draftNote(note, false)),
  signs: part.signs.map((sign) => ({ ...sign })),
});

/** The notes with their grace notes in front of them. */
export const withGraces = (notes: readonly DraftNote[]): DraftNote[] => notes.flatMap((note) => [...note.graces, note]);
