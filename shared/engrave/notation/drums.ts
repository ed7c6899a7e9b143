// Where each drum stands on a percussion staff.

export type DrumHead = "normal" | "cross" | "circled" | "diamond";

interface DrumPlace {
  /** Lines and spaces above the middle line. */
  readonly step: number;
  readonly head: DrumHead;
}

const KIT: readonly (readonly [step: number, head: DrumHead, ...drums: number[]])[] = [
  [-5, "cross", 44],
  [-4, "normal", 35],
  [-3, "normal", 36],
  [-2, "normal", 41],
  [-1, "normal", 43],
  [0, "normal", 45],
  [0, "cross", 39],
  [1, "normal", 38, 40],
  [1, "cross", 37],
  [2, "normal", 47, 48],
  [2, "diamond", 54],
  [3, "normal", 50],
  [3, "diamond", 56],
  [4, "cross", 51, 59],
  [4, "diamond", 53],
  [5, "cross", 42],
  [5, "circled", 46],
  [6, "cross", 49],
  [7, "cross", 52, 55, 57],
];

const PLACES = new Map(KIT.flatMap(([step, head, ...drums]) => drums.map((midi) => [midi, { step, head }] as const)));

/** The place of a General MIDI drum. Those outside the drum kit are diamonds, spread over the staff. */
export const drumPlace = (midi: number): DrumPlace => PLACES.get(midi) ?? { step: (midi % 9) - 4, head: "diamond" };
