// Joins tied notes. The language ties a note only to the next of its voice, so a chord whose notes are tied to
// different chords is taken apart.
import { compare, ZERO } from "../../../music/fraction.ts";
import { groupBy } from "../../import/group-by.ts";
import type { Losses } from "../../losses.ts";
import { bareNote, type DraftBar, type DraftHead, type DraftNote, type DraftPart } from "../draft.ts";
import { endOf, timeOf } from "../time.ts";

export const nextTied = ({ heads }: DraftNote): DraftNote | undefined => heads.find(({ next }) => next)?.next?.owner;
export const previousTied = ({ heads }: DraftNote): DraftNote | undefined =>
  heads.find(({ previous }) => previous)?.previous?.owner;

function pairTiedHeads(notes: readonly DraftNote[], scoreBars: readonly DraftBar[]): void {
  const starting = groupBy(
    notes.flatMap(({ heads }) => heads),
    ({ owner, midi }) => `${timeOf(owner)} ${midi}`,
  );
  // The likeliest pairs are made first.
  const tests = [
    (from: DraftNote, to: DraftHead) => to.stopsTie && to.owner.voiceId === from.voiceId,
    (from: DraftNote, to: DraftHead) => to.stopsTie && to.owner.staff === from.staff,
    (from: DraftNote, to: DraftHead) => to.stopsTie || to.owner.voiceId === from.voiceId,
  ];
  const tying = notes.filter(({ heads }) => heads.some(({ startsTie }) => startsTie));
  for (const fits of tests) {
    for (const note of tying) {
      const { bar } = note;
      const isLast = compare(endOf(note), scoreBars[bar]?.length ?? ZERO) >= 0;
      const end = timeOf(isLast ? { bar: bar + 1, start: ZERO } : { bar, start: endOf(note) });
      for (const head of note.heads.filter(({ startsTie, next }) => startsTie && !next)) {
        const others = starting.get(`${end} ${head.midi}`)?.slice(0, 64);
        head.next = others?.find((one) => !one.previous && fits(note, one));
        if (head.next) head.next.previous = head;
      }
    }
  }
}

/** A syllable needs a note that is struck, so a slur takes the place of its tie. */
function untieSung(notes: readonly DraftNote[], losses: Losses): void {
  for (const note of notes) {
    if (note.lyrics.length === 0 || note.kind !== "note" || !note.heads.every(({ previous }) => previous)) continue;
    previousTied(note)?.slurs.push({ id: "tie", starts: true });
    note.slurs.push({ id: "tie", starts: false });
    for (const head of note.heads) {
      if (head.previous) Object.assign(head.previous, { next: undefined, startsTie: false });
      head.previous = undefined;
    }
    losses.add("ties to a note with a syllable of its own became slurs");
  }
}

/** A grace note cannot be tied, so a slur joins it to the note that holds it on. */
function slurTiedGraces(notes: readonly DraftNote[], losses: Losses): void {
  for (const note of notes) {
    const isHeld = ({ startsTie, midi }: DraftHead): boolean =>
      startsTie === true && note.heads.some((one) => one.midi === midi);
    const tied = note.graces.filter(({ heads }) => heads.some(isHeld));
    if (tied.length === 0) continue;
    for (const head of tied.flatMap(({ heads }) => heads).filter(isHeld)) Object.assign(head, { startsTie: false });
    tied[0]?.slurs.push({ id: "tie", starts: true });
    note.slurs.push({ id: "tie", starts: false });
    losses.add("ties from grace notes became slurs");
  }
}

/** Afterwards all the ties that leave a note reach one note, and all that reach it come from one. */
function splitTiedChords(notes: DraftNote[]): void {
  const waiting = notes.filter(({ heads }) => heads.length > 1);
  for (let note = waiting.pop(); note; note = waiting.pop()) {
    const [to, from] = [nextTied(note), previousTied(note)];
    const strays = (side: "next" | "previous", usual: DraftNote | undefined): DraftHead[] =>
      note.heads.filter((head) => head[side] && head[side].owner !== usual);
    const moved = strays("next", to).length > 0 ? strays("next", to) : strays("previous", from);
    if (moved.length === 0) continue;
    const other = { ...bareNote(note), heads: moved };
    note.heads = note.heads.filter((head) => !moved.includes(head));
    for (const head of moved) head.owner = other;
    notes.push(other);
    waiting.push(
      note,
      other,
      ...moved.flatMap(({ next, previous }) => [next?.owner ?? [], previous?.owner ?? []].flat()),
    );
  }
}

export function joinTies({ notes }: DraftPart, scoreBars: readonly DraftBar[], losses: Losses): void {
  pairTiedHeads(notes, scoreBars);
  untieSung(notes, losses);
  slurTiedGraces(notes, losses);
  splitTiedChords(notes);
  for (const head of notes.flatMap((note) => [note, ...note.graces]).flatMap(({ heads }) => heads)) {
    if (head.next) head.tie = head.next.tiedFrom = true;
    else if (head.startsTie) losses.add("ties that do not reach the very next note were left out");
  }
}
