// A long piano score for benchmarks. The same seed gives the same text, and no bar of a staff comes twice.
import fc from "fast-check";

export const TEMPO = 120;
/** Note values that fill a bar of 4/4. */
const RIGHT = [
  [8, 8, 8, 8, 8, 8, 8, 8],
  [4, 8, 8, 4, 8, 8],
  [8, 8, 4, 16, 16, 16, 16, 4],
  [4, 4, 8, 8, 8, 8],
];
const LEFT = [
  [4, 4, 4, 4],
  [4, 8, 8, 4, 4],
  [8, 8, 8, 8, 2],
];

function* numbers(seed) {
  for (let batch = 0; ; batch++) yield* fc.sample(fc.noBias(fc.nat(1e6)), { seed: seed * 1e6 + batch, numRuns: 4096 });
}

function staffOf(count, rhythms, octave, dice) {
  const pick = (choices) => choices[dice.next().value % choices.length];
  const bars = new Map();
  while (bars.size < count) {
    const rhythm = pick(rhythms);
    bars.set(rhythm.map((value) => `${value}${pick("CDEFGAB")}${octave}`).join(" "), rhythm);
  }
  const texts = [...bars.keys()];
  const lines = Array.from({ length: Math.ceil(count / 4) }, (_, line) => texts.slice(line * 4, line * 4 + 4));
  let beat = 0;
  const starts = [...bars.values()].flat().map((value) => (beat += 4 / value) - 4 / value);
  return { text: lines.map((line) => `${line.join(" | ")} |`).join("\n"), starts };
}

/** Two staves, four bars to a line. `starts` has the time of every note, in order, in quarter notes. */
export function longScore({ bars = 3200, seed = 1 } = {}) {
  const dice = numbers(seed);
  const [right, left] = [staffOf(bars, RIGHT, 5, dice), staffOf(bars, LEFT, 3, dice)];
  return {
    text: `{ tempo = ${TEMPO} }\n\n# Piano\n${right.text}\n\n## { clef = bass }\n${left.text}\n`,
    starts: [...right.starts, ...left.starts].sort((a, b) => a - b),
  };
}
