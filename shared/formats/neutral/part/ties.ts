// Joins tied notes. The language ties a note only to the next of its voice, so a chord whose notes are tied to
// different chords is taken apart.
import { compare, ZERO } from "../../../music/fraction.ts";
import { groupBy } from "../../../util/lists.ts";
import type { Losses } from "../../losses.ts";
import {
  bareNote,
  withGraces,
  type MeasuredBar,
  type NeutralHead,
  type NeutralNote,
  type NeutralPart,
} from "../form.ts";
import { endOf, soundOf, timeOf } from "../time.ts";

export const nextTied = ({ heads }: NeutralNote): NeutralNote | undefined =>
  heads.find(({ next }) => next)?.next?.owner;
export const previousTied = ({ heads }: NeutralNote): NeutralNote | undefined =>
  heads.find(({ previous }) => previous)?.previous?.owner;

function pairTiedHeads(notes: readonly NeutralNote[], scoreBars: readonly MeasuredBar[]): void {
  const all = notes.flatMap(({ heads }) => heads);
  const starting = groupBy(all, soundOf);
  // The likeliest pairs are made first.
  const tests = [
    (from: NeutralNote, to: NeutralHead) => to.stopsTie && to.owner.voiceId === from.voiceId,
    (from: NeutralNote, to: NeutralHead) => to.stopsTie && to.owner.staff === from.staff,
    (from: NeutralNote, to: NeutralHead) => to.stopsTie || to.owner.voiceId === from.voiceId,
  ];
  const tying = all.filter(({ startsTie }) => startsTie);
  for (const fits of tests) {
    for (const head of tying.filter(({ next }) => !next)) {
      const { owner } = head;
      const { bar } = owner;
      const isLast = compare(endOf(owner), scoreBars[bar]?.length ?? ZERO) >= 0;
      const end = isLast ? { bar: bar + 1, start: ZERO } : { bar, start: endOf(owner) };
      const others = starting.get(`${timeOf(end)} ${head.midi}`)?.slice(0, 64);
      head.next = others?.find((one) => !one.previous && fits(owner, one));
      if (head.next) head.next.previous = head;
    }
  }
}

/** A syllable needs a note that is struck, so a slur takes the place of its tie. */
function untieSung(notes: readonly NeutralNote[], losses: Losses): void {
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
function slurTiedGraces(notes: readonly NeutralNote[], losses: Losses): void {
  for (const note of notes) {
    const isHeld = ({ startsTie, midi }: NeutralHead): boolean =>
      startsTie === true && note.heads.some((one) => one.midi === midi);
    const tied = note.graces.filter(({ heads }) => heads.some(isHeld));
    if (tied.length === 0) continue;
    for (const head of tied.flatMap(({ heads }) => heads).filter(isHeld)) head.startsTie = false;
    tied[0]?.slurs.push({ id: "tie", starts: true });
    note.slurs.push({ id: "tie", starts: false });
    losses.add("ties from grace notes became slurs");
  }
}

/** Afterwards all the ties that leave a note reach one note, and all that reach it come from one. */
function splitTiedChords(notes: NeutralNote[]): void {
  const waiting = notes.filter(({ heads }) => heads.length > 1);
  for (let note = waiting.pop(); note; note = waiting.pop()) {
    const [to, from] = [nextTied(note), previousTied(note)];
    const strays = (side: "next" | "previous", usual: NeutralNote | undefined): NeutralHead[] =>
      note.heads.filter((head) => head[side] && head[side].owner !== usual);
    const moved = strays("next", to).length > 0 ? strays("next", to) : strays("previous", from);
    if (moved.length === 0) continue;
    const other = { ...bareNote(note), heads: moved };
    note.heads = note.heads.filter((head) => !moved.includes(head));
    for (const head of moved) head.owner = other;
    notes.push(other);
    const partners = moved.flatMap(({ next, previous }) => [next?.owner ?? [], previous?.owner ?? []].flat());
    waiting.push(note, other, ...partners);
  }
}

export function joinTies({ notes }: NeutralPart, scoreBars: readonly MeasuredBar[], losses: Losses): void {
  pairTiedHeads(notes, scoreBars);
  untieSung(notes, losses);
  slurTiedGraces(notes, losses);
  splitTiedChords(notes);
  for (const head of withGraces(notes).flatMap(({ heads }) => heads)) {
    const { owner } = head;
    const bar = scoreBars[owner.bar];
    const endsRepeat = bar?.repeatTimes && !owner.grace && compare(endOf(owner), bar.length) >= 0;
    if (head.next) head.tie = head.next.tiedFrom = true;
    else if (head.startsTie && endsRepeat) head.tie = true;
    else if (head.startsTie) losses.add("ties that do not reach the very next note were left out");
    const isAfterJump = (bar?.ending?.first ?? bar?.repeatStart) && owner.start.n === 0 && !owner.grace;
    if (head.stopsTie && !head.previous && isAfterJump && owner.lyrics.length === 0) {
      head.tiedFrom = true;
      head.marks = [...(head.marks ?? []), "tied"];
    }
  }
}
