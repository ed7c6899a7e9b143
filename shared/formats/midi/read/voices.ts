// Sorts stacks that overlap into voices.
import { byTick } from "../../../perform/time.ts";
import type { Losses } from "../../losses.ts";
import { topOf, type Stack } from "./quantise.ts";
import { cheapest, mean, runsOf } from "./time.ts";

const lastOf = (voice: readonly Stack[]): Stack => voice.at(-1) as Stack;

function untangle(stacks: readonly Stack[], most: number, losses: Losses): Stack[][] {
  const voices: Stack[][] = [];
  for (const together of runsOf(stacks, (stack, last) => stack.tick === last.tick)) {
    together.forEach((stack, index) => {
      const leap = (voice: readonly Stack[], to = stack): number => Math.abs(topOf(lastOf(voice)) - topOf(to));
      const free = voices.filter((voice) => lastOf(voice).end <= stack.tick);
      const lower = together[index + 1];
      // A voice would sooner go straight on than come back after a rest, and leaves a lower line to the lower stack.
      const cost = (voice: readonly Stack[]): number =>
        leap(voice) + (lastOf(voice).end < stack.tick ? 5 : 0) - (lower ? leap(voice, lower) : 0);
      if (free.length > 0) cheapest(free, cost).push(stack);
      else if (voices.length < most) voices.push([stack]);
      else {
        const voice = cheapest(voices, leap);
        const held = lastOf(voice);
        const isJoined = held.tick === stack.tick;
        losses.add(
          "notes changed their length, to keep the voices of a staff few",
          (isJoined ? stack : held).notes.length,
        );
        if (isJoined) {
          const added = stack.notes.filter(({ midi }) => held.notes.every((note) => note.midi !== midi));
          losses.add("notes that were struck twice at once were written once", stack.notes.length - added.length);
          held.notes = [...held.notes, ...added].sort((a, b) => a.midi - b.midi);
        } else {
          held.end = stack.tick;
          voice.push(stack);
        }
      }
    });
  }
  const heights = new Map(voices.map((voice) => [voice, mean(voice.map(topOf))]));
  return voices.sort((a, b) => (heights.get(b) ?? 0) - (heights.get(a) ?? 0));
}

/** Stretches of stacks, which are in order of time, with nothing held over from one stretch to the next. */
function tanglesOf(stacks: readonly Stack[]): Stack[][] {
  let reach = 0;
  return runsOf(stacks, (stack, last) => stack.tick < (reach = Math.max(reach, last.end)));
}

function joined(stretches: readonly (readonly Stack[])[][]): Stack[][] {
  const count = stretches.reduce((most, { length }) => Math.max(most, length), 1);
  return Array.from({ length: count }, (_, index) => stretches.flatMap((voices) => voices[index] ?? []));
}

/** At most `most` voices, the highest first. Wherever nothing is held over, the music goes back to the first. */
export const voicesOf = (stacks: readonly Stack[], most: number, losses: Losses): Stack[][] =>
  joined(tanglesOf(stacks).map((tangle) => untangle(tangle, most, losses)));

/** Only the first voice can have words, so in each stretch the one that is sung most comes first. */
export function withTuneFirst(voices: readonly (readonly Stack[])[], isSung: (stack: Stack) => boolean): Stack[][] {
  const places = new Map(voices.flatMap((voice, index) => voice.map((stack) => [stack, index] as const)));
  const sungIn = (voice: readonly Stack[]): number => voice.filter(isSung).length;
  return joined(
    tanglesOf(voices.flat().sort(byTick)).map((tangle) =>
      voices
        .map((_, index) => tangle.filter((stack) => places.get(stack) === index))
        .sort((a, b) => sungIn(b) - sungIn(a)),
    ),
  );
}
