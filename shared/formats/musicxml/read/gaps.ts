// Makes each lane fill its bar with lengths that the language can write.
import {
  add,
  compare,
  fraction,
  max,
  min,
  subtract,
  toNumber,
  tupletFactor,
  ZERO,
  type Fraction,
} from "../../../music/fraction.ts";
import type { Losses } from "../../losses.ts";
import type { Frame } from "./bars.ts";
import { isWritable, rounded, tupletEdge } from "./clock.ts";
import { endOf, groupBy, plainSound, type Part, type Sound } from "./found.ts";

/** Gives a rest that stands for its bar the bar's length, and rounds the times of a bar that are too fine to write. */
export function fitToBars(part: Part, frames: readonly Frame[], losses: Losses): void {
  for (const [bar, sounds] of groupBy(part.sounds, (sound) => sound.bar)) {
    const whole = frames[bar]?.length ?? ZERO;
    for (const sound of sounds) if (sound.fillsBar) sound.length = whole;
    // The silence before and after a sound may have to be written too.
    const isExact = (sound: Sound): boolean =>
      isWritable(sound.length) &&
      sound.start.d <= 1024 &&
      compare(endOf(sound), whole) <= 0 &&
      subtract(whole, endOf(sound)).d <= 1024;
    if (sounds.every(isExact)) continue;
    losses.add("bars with lengths finer than Nifty's were rounded");
    for (const sound of sounds) {
      const end = min(rounded(toNumber(endOf(sound))), whole);
      sound.start = rounded(toNumber(sound.start));
      sound.length = max(subtract(end, sound.start), ZERO);
    }
  }
  const kept = part.sounds.filter(({ length }) => length.n > 0);
  losses.add("notes with no length were left out", part.sounds.length - kept.length);
  part.sounds = kept;
}

/** The points at which to cut a gap, so that it completes the tuplets on either side. */
function cutsOf(from: Fraction, to: Fraction, wanted: readonly Fraction[]): Fraction[] {
  const cuts = [tupletEdge(from, Math.ceil), tupletEdge(to, Math.floor), ...wanted];
  const inside = cuts.filter((cut) => compare(from, cut) < 0 && compare(cut, to) < 0).sort(compare);
  return [...inside, to].filter((cut, at, all) => at === 0 || compare(all[at - 1] as Fraction, cut) < 0);
}

/** A plain length ends a tuplet, unless it is a triplet's dotted note, so it is written as two of the tuplet's own. */
function inTuplet(sound: Sound): Sound[] {
  const factor = tupletFactor(sound.start);
  if (factor === 1 || sound.chord || tupletFactor(sound.length) > 1) return [sound];
  if (factor === 3 && toNumber(endOf(sound)) < 1) return [sound];
  const length = fraction(1, sound.length.d * factor);
  if (!isWritable(length)) return [sound];
  sound.length = subtract(sound.length, length);
  const rest = plainSound({ ...sound, start: endOf(sound), length });
  rest.heads = sound.heads.map((head) => ({ ...head, finger: undefined, tiedFrom: true }));
  for (const head of sound.heads) head.tie = true;
  return [sound, rest];
}

/** Fills the gaps of a lane with silence, which is cut wherever `wanted` needs something to stand on. */
export function fillLane(sounds: readonly Sound[], empty: Sound, wanted: readonly Fraction[]): Sound[] {
  const filled: Sound[] = [];
  let at = ZERO;
  const fillTo = (end: Fraction): void => {
    for (const cut of compare(at, end) < 0 ? cutsOf(at, end, wanted) : []) {
      filled.push(...inTuplet(plainSound({ ...empty, start: at, length: subtract(cut, at) })));
      at = cut;
    }
  };
  for (const sound of sounds) {
    fillTo(sound.start);
    at = add(sound.start, sound.length);
    filled.push(...inTuplet(sound));
  }
  fillTo(empty.length);
  return filled;
}
