// What lasts over several beats: dynamics, hairpins, octave lines and the pedal.
import { model } from "@coderline/alphatab";
import { add } from "../../../music/fraction.ts";
import { DYNAMICS, isOneOf, type Dynamic, type Span } from "../../../music/marks.ts";
import { runsOf } from "../../../util/lists.ts";
import type { PlacedSign } from "../../neutral/form.ts";
import { timeAt } from "./bars.ts";
import { isGrace, type TimedBeat } from "./beats.ts";

const { CrescendoType, DynamicValue, Ottavia, SustainPedalMarkerType } = model;

/** A file marks every beat that a line covers. */
const LINES: readonly (readonly [Span, covers: (beat: model.Beat) => boolean])[] = [
  ["cresc", ({ crescendo }) => crescendo === CrescendoType.Crescendo],
  ["dim", ({ crescendo }) => crescendo === CrescendoType.Decrescendo],
  ["8va", ({ ottava }) => ottava === Ottavia._8va || ottava === Ottavia._15ma],
  ["8vb", ({ ottava }) => ottava === Ottavia._8vb || ottava === Ottavia._15mb],
];

export function lineSigns(voice: readonly TimedBeat[], staff: number, voiceId: string): PlacedSign[] {
  const beats = voice.filter(({ beat }) => !isGrace(beat));
  return LINES.flatMap(([span, covers]) => {
    const sign = { type: "span", id: `${span} ${voiceId}`, staff } as const;
    const runs = runsOf(beats, (one, last) => covers(one.beat) === covers(last.beat) && one.bar - last.bar <= 1);
    return runs.flatMap((run): PlacedSign[] => {
      const [first, last] = [run[0], run.at(-1)];
      if (!first || !last || !covers(first.beat)) return [];
      return [
        { ...sign, bar: first.bar, start: first.start, starts: span, stops: false },
        { ...sign, bar: last.bar, start: add(last.start, last.length), starts: undefined, stops: true },
      ];
    });
  });
}

function dynamicOf({ dynamics }: model.Beat): Dynamic {
  const name = DynamicValue[dynamics].toLowerCase().replace(/^(pppp|ffff).+/, "$1");
  return isOneOf(DYNAMICS, name) ? name : "sfz";
}

/** Every beat has a dynamic, so only the changes are marked. Forte throughout is a file in which none was set. */
export function dynamicSigns(voice: readonly TimedBeat[], staff: number): PlacedSign[] {
  const struck = voice.filter(({ beat }) => !isGrace(beat) && beat.notes.some((note) => !note.isTieDestination));
  const signs = struck.map(({ beat, bar, start }) => ({ bar, start, staff, dynamic: dynamicOf(beat) }));
  if (signs.every(({ dynamic }) => dynamic === "f")) return [];
  const changes = signs.filter(({ dynamic }, at) => dynamic !== signs[at - 1]?.dynamic);
  return changes.map((sign) => ({ ...sign, type: "dynamic" }));
}

export function pedalSigns({ bars, index: staff }: model.Staff): PlacedSign[] {
  return bars.flatMap(({ sustainPedals, masterBar, index: bar }) =>
    sustainPedals.flatMap(({ pedalType, ratioPosition }): PlacedSign[] => {
      if (pedalType === SustainPedalMarkerType.Hold) return [];
      const start = timeAt(masterBar, ratioPosition);
      const stops = pedalType === SustainPedalMarkerType.Up;
      return [{ type: "span", id: "pedal", bar, start, staff, stops, starts: stops ? undefined : "pedal" }];
    }),
  );
}
