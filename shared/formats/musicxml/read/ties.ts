// Joins tied notes. The language ties a note only to the next of its voice, so a chord whose notes are tied to
// different chords is taken apart.
import { compare, ZERO } from "../../../music/fraction.ts";
import type { Losses } from "../../losses.ts";
import type { Frame } from "./bars.ts";
import { endOf, groupBy, plainSound, timeOf, type FoundHead, type Part, type Sound } from "./found.ts";

export const nextOf = ({ heads }: Sound): Sound | undefined => heads.find(({ next }) => next)?.next?.owner;
export const previousOf = ({ heads }: Sound): Sound | undefined =>
  heads.find(({ previous }) => previous)?.previous?.owner;

function link(sounds: readonly Sound[], frames: readonly Frame[]): void {
  const starting = groupBy(
    sounds.flatMap(({ heads }) => heads),
    ({ owner, midi }) => `${timeOf(owner as Sound)} ${midi}`,
  );
  // The likeliest pairs are made first.
  const tests = [
    (from: Sound, to: FoundHead) => to.stopsTie && to.owner?.voice === from.voice,
    (from: Sound, to: FoundHead) => to.stopsTie && to.owner?.staff === from.staff,
    (from: Sound, to: FoundHead) => to.stopsTie || to.owner?.voice === from.voice,
  ];
  const tying = sounds.filter(({ heads }) => heads.some(({ startsTie }) => startsTie));
  for (const fits of tests) {
    for (const sound of tying) {
      const { bar } = sound;
      const isLast = compare(endOf(sound), frames[bar]?.length ?? ZERO) >= 0;
      const end = timeOf(isLast ? { bar: bar + 1, start: ZERO } : { bar, start: endOf(sound) });
      for (const head of sound.heads.filter(({ startsTie, next }) => startsTie && !next)) {
        const others = starting.get(`${end} ${head.midi}`)?.slice(0, 64);
        head.next = others?.find((one) => !one.previous && fits(sound, one));
        if (head.next) head.next.previous = head;
      }
    }
  }
}

/** A syllable needs a note that is struck, so a slur takes the place of its tie. */
function untieSung(sounds: readonly Sound[], losses: Losses): void {
  for (const sound of sounds) {
    if (sound.lyrics.length === 0 || sound.kind !== "note" || !sound.heads.every(({ previous }) => previous)) continue;
    previousOf(sound)?.slurs.push({ number: "tie", starts: true });
    sound.slurs.push({ number: "tie", starts: false });
    for (const head of sound.heads) {
      if (head.previous) Object.assign(head.previous, { next: undefined, startsTie: false });
      head.previous = undefined;
    }
    losses.add("ties to a note with a syllable of its own became slurs");
  }
}

/** A grace note cannot be tied, so a slur joins it to the note that holds it on. */
function slurTiedGraces(sounds: readonly Sound[], losses: Losses): void {
  for (const sound of sounds) {
    const isHeld = ({ startsTie, midi }: FoundHead): boolean =>
      startsTie && sound.heads.some((one) => one.midi === midi);
    const tied = sound.graces.filter(({ heads }) => heads.some(isHeld));
    if (tied.length === 0) continue;
    for (const head of tied.flatMap(({ heads }) => heads).filter(isHeld)) Object.assign(head, { startsTie: false });
    tied[0]?.slurs.push({ number: "tie", starts: true });
    sound.slurs.push({ number: "tie", starts: false });
    losses.add("ties from grace notes became slurs");
  }
}

/** Afterwards all the ties that leave a sound reach one sound, and all that reach it come from one. */
function takeApart(sounds: Sound[]): void {
  const waiting = sounds.filter(({ heads }) => heads.length > 1);
  for (let sound = waiting.pop(); sound; sound = waiting.pop()) {
    const [to, from] = [nextOf(sound), previousOf(sound)];
    const strays = (side: "next" | "previous", usual: Sound | undefined): FoundHead[] =>
      sound.heads.filter((head) => head[side] && head[side].owner !== usual);
    const moved = strays("next", to).length > 0 ? strays("next", to) : strays("previous", from);
    if (moved.length === 0) continue;
    const other = { ...plainSound(sound), heads: moved };
    sound.heads = sound.heads.filter((head) => !moved.includes(head));
    for (const head of moved) head.owner = other;
    sounds.push(other);
    waiting.push(
      sound,
      other,
      ...moved.flatMap(({ next, previous }) => [next?.owner ?? [], previous?.owner ?? []].flat()),
    );
  }
}

export function joinTies({ sounds }: Part, frames: readonly Frame[], losses: Losses): void {
  link(sounds, frames);
  untieSung(sounds, losses);
  slurTiedGraces(sounds, losses);
  takeApart(sounds);
  for (const head of sounds.flatMap((sound) => [sound, ...sound.graces]).flatMap(({ heads }) => heads)) {
    if (head.next) head.tie = head.next.tiedFrom = true;
    else if (head.startsTie) losses.add("ties that do not reach the very next note were left out");
  }
}
