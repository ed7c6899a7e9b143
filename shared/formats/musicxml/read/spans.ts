// Hangs slurs, dynamics, hairpins, pedals and octave lines on the notes of a staff.
import { compare } from "../../../music/fraction.ts";
import { DYNAMICS, isOneOf, type Span } from "../../../music/marks.ts";
import type { Losses } from "../../losses.ts";
import { carried, type Frame } from "./bars.ts";
import { byTime, countBefore, endOf, groupBy, timeOf, type PlacedSign, type Sound, type Spot } from "./found.ts";

export type Slur = readonly [from: Sound, to: Sound];

const LOOSE = "slurs and lines with only one end were left out";

/** The slurs of a part. `sounds` has the grace notes in their places. */
export function pairSlurs(sounds: readonly Sound[], losses: Losses): Slur[] {
  const slurs: Slur[] = [];
  const open = new Map<string, Sound[]>();
  for (const sound of sounds.filter((one) => one.slurs.length > 0).sort(byTime)) {
    for (const { number, starts } of sound.slurs.toSorted((a, b) => Number(a.starts) - Number(b.starts))) {
      const waiting = open.get(number) ?? [];
      open.set(number, waiting);
      // Voices may use the same number at once.
      const own = waiting.findLastIndex(({ voice }) => voice === sound.voice);
      if (starts) {
        if (own >= 0 || waiting.length > 32) losses.add(LOOSE, waiting.splice(Math.max(own, 0), 1).length);
        waiting.push(sound);
        continue;
      }
      const [from] = waiting.splice(own, 1);
      if (from) slurs.push([from, sound]);
      else losses.add(LOOSE);
    }
  }
  for (const waiting of open.values()) losses.add(LOOSE, waiting.length);
  return slurs;
}

/** `lanes` has each lane's sounds in order, grace notes among them. */
export function hangSlurs(slurs: readonly Slur[], lanes: readonly (readonly Sound[])[], losses: Losses): void {
  for (const lane of lanes) {
    const notes = lane.filter(({ kind }) => kind === "note");
    const places = new Map(notes.map((sound, index) => [sound, index]));
    const ends = slurs.flatMap(([from, to]) => {
      const first = places.get(from);
      // One that ends in another lane goes as far as it can in its own.
      return first === undefined ? [] : { first, last: places.get(to) ?? countBefore(notes, timeOf(to) + 1e-6) - 1 };
    });
    let reached = 0;
    for (const { first, last } of ends.sort((a, b) => a.first - b.first || b.last - a.last)) {
      if (last <= first) losses.add("slurs from one voice or staff to another were left out");
      else if (first < reached) losses.add("slurs inside another slur were left out");
      else {
        notes[first]?.opens.push("slur");
        notes[(reached = last)]?.closes.push("slur");
      }
    }
  }
}

/** The sound that starts nearest to a point, in its bar. Of two at once, a note comes before a rest. */
function nearest(
  sounds: readonly Sound[],
  spot: Spot,
  fits: (sound: Sound) => boolean = () => true,
): Sound | undefined {
  const time = timeOf(spot);
  const at = countBefore(sounds, time);
  const distance = (sound: Sound): number => Math.abs(timeOf(sound) - time) + (sound.kind === "note" ? 0 : 1e-4);
  const near = sounds.slice(Math.max(0, at - 16), at + 16).filter((sound) => sound.bar === spot.bar && fits(sound));
  return near.sort((a, b) => distance(a) - distance(b))[0];
}

/** `sounds` are in order of time, then of lane. */
export function hangDynamics(signs: readonly PlacedSign[], sounds: readonly Sound[], losses: Losses): void {
  for (const sign of signs.filter((one) => one.type === "dynamic")) {
    const { dynamic } = sign;
    const isFree = ({ marks }: Sound): boolean =>
      marks.includes(dynamic) || !marks.some((mark) => isOneOf(DYNAMICS, mark));
    const free = nearest(sounds, sign, isFree);
    const sound = free && compare(free.start, sign.start) >= 0 ? free : (free ?? nearest(sounds, sign));
    if (!sound) losses.add("dynamics with no note to stand on were left out");
    else if (!sound.marks.includes(dynamic)) sound.marks.push(dynamic);
  }
}

export interface Line {
  readonly span: Span;
  readonly from: PlacedSign;
  readonly to: Spot;
}

/** The hairpins, pedals and octave lines of a part. Each belongs to the staff where it starts. */
export function pairLines(signs: readonly PlacedSign[], frames: readonly Frame[], losses: Losses): Line[] {
  const lines: Line[] = [];
  const ends = signs.filter((sign) => sign.type === "span").map((sign) => carried(sign, frames));
  for (const same of groupBy(ends, ({ line }) => line).values()) {
    const open = new Map<number, { span: Span; from: PlacedSign }>();
    for (const sign of same.sort((a, b) => byTime(a, b) || Number(b.stops) - Number(a.stops))) {
      const staff = open.has(sign.staff) || !sign.stops ? sign.staff : ([...open.keys()][0] ?? 0);
      const begun = open.get(staff);
      if (begun && (sign.stops || begun.span === "pedal")) lines.push({ ...begun, to: sign });
      else if (begun ?? !sign.starts) losses.add(LOOSE);
      open.delete(staff);
      if (sign.starts) open.set(sign.staff, { span: sign.starts, from: sign });
    }
    losses.add(LOOSE, open.size);
  }
  return lines;
}

/** `sounds` are in order of time, then of lane, which is the order that spans are read in. */
export function hangLines(lines: readonly Line[], sounds: readonly Sound[], losses: Losses): void {
  const places = new Map(sounds.map((sound, index) => [sound, index]));
  for (const [span, all] of groupBy(lines, (line) => line.span)) {
    const isOctave = span === "8va" || span === "8vb";
    // An octave line over notes that were left out would move the next one.
    const same = all
      .filter(({ from, to }) => !isOctave || countBefore(sounds, timeOf(from)) < countBefore(sounds, timeOf(to)))
      .sort((a, b) => byTime(a.from, b.from));
    losses.add("octave lines over no note were left out", all.length - same.length);
    const starts = same.map(({ from, to }) => {
      const isInside = (sound: Sound): boolean => byTime(sound, to) < 0 && (!isOctave || byTime(sound, from) >= 0);
      return places.get(nearest(sounds, from, isInside) as Sound) ?? countBefore(sounds, timeOf(from));
    });
    let [reached, wasAlone] = [-1, false];
    same.forEach(({ to }, index) => {
      const [first = 0, next] = [starts[index], same[index + 1]];
      let last = Math.max(first, countBefore(sounds, timeOf(to)) - 1);
      // Of the sounds that start last, the line ends with one that is a note and does not outlast it.
      const overhang = (sound: Sound): number =>
        Number(sound.kind !== "note") + Number(timeOf({ bar: sound.bar, start: endOf(sound) }) > timeOf(to)) / 2;
      for (let at = last - 1; at >= first && byTime(sounds[at] as Sound, sounds[last] as Sound) === 0; at--)
        if (overhang(sounds[at] as Sound) <= overhang(sounds[last] as Sound)) last = at;
      if (span === "pedal" && next && byTime(next.from, to) === 0) last = Math.max(last, starts[index + 1] ?? 0);
      const [opener, closer] = [sounds[first], sounds[last]];
      if (!opener || !closer || first < reached || (first === reached && (wasAlone || first === last)))
        return losses.add("hairpins, pedals and octave lines that overlap were left out");
      opener.opens.push(span);
      closer.closes.push(span);
      [reached, wasAlone] = [last, first === last];
    });
  }
}
