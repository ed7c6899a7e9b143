// A long piano score for benchmarks. The same seed gives the same text, and no bar of a staff comes twice.
import fc from "fast-check";

export const TEMPO = 120;
/** Note values that fill half a bar of 4/4. A bar has about eight notes in the right hand, and three in the left. */
const BEATS = [[4], [4], [8, 8], [8, 8], [8, 8], [8, 16, 16], [16, 16, 16, 16]];
const RIGHT = [...Array(6).fill([2]), ...BEATS.flatMap((first) => BEATS.map((second) => [...first, ...second]))];
const LEFT = [[2], [4, 4]];

/** White keys are counted from C0. */
const keys = (from, to) => Array.from({ length: to - from + 1 }, (_, step) => from + step);
const pitch = (key, sign = "") => `${"CDEFGAB"[key % 7]}${sign}${Math.floor(key / 7)}`;
const oneIn = (count, pick) => pick(keys(1, count)) === 1;

function melodyNote(pick) {
  const key = pick(keys(28, 40));
  return pitch(key, key % 7 !== 2 && key % 7 !== 6 && oneIn(7, pick) ? "#" : "");
}

function bassNote(pick) {
  const root = pick(keys(14, 25));
  return oneIn(3, pick) ? `{${[root, root + 2, root + 4].map((key) => pitch(key))}}` : pitch(root);
}

function* numbers(seed) {
  for (let batch = 0; ; batch++) yield* fc.sample(fc.noBias(fc.nat(1e6)), { seed: seed * 1e6 + batch, numRuns: 4096 });
}

function staffOf(count, halves, note, dice) {
  const pick = (choices) => choices[dice.next().value % choices.length];
  const bars = new Set();
  while (bars.size < count) {
    const rhythm = [...pick(halves), ...pick(halves)];
    bars.add(rhythm.map((value) => `${value}${note(pick)}`).join(" "));
  }
  const texts = [...bars];
  const lines = Array.from({ length: Math.ceil(count / 4) }, (_, line) => texts.slice(line * 4, line * 4 + 4));
  let beat = 0;
  const starts = texts
    .join(" ")
    .split(" ")
    .flatMap((text) => {
      const start = beat;
      beat += 4 / parseInt(text);
      return text.split(",").map(() => start);
    });
  return { text: lines.map((line) => `${line.join(" | ")} |`).join("\n"), starts };
}

const DYNAMICS = ["p", "mf", "f", "pp", "mp"];

/** A slur over each bar of the right hand, and a hairpin and two dynamics on each line. The left hand has pedalling. */
export function withMarks(text) {
  const [right, left] = text.split("\n\n##");
  let count = 0;
  const dynamic = (bar) => bar.replace(/^\S+/, `$&!${DYNAMICS[count++ % DYNAMICS.length]}`);
  const inBars = (staff, mark) =>
    staff.replaceAll(/^(.*) \|$/gm, (_, line) => `${line.split(" | ").map(mark).join(" | ")} |`);
  return [
    inBars(right, (bar, at) => (at % 2 === 0 ? `(${dynamic(bar)})` : `((${bar}))!${at === 1 ? "cresc" : "staccato"}`)),
    inBars(left, (bar, at) => (at % 2 === 0 ? `(${bar})!pedal` : bar)),
  ].join("\n\n##");
}

/** Two staves, four bars to a line. `starts` has the time of every note, in order, in quarter notes. */
export function longScore({ bars = 3200, seed = 1 } = {}) {
  const dice = numbers(seed);
  const [right, left] = [staffOf(bars, RIGHT, melodyNote, dice), staffOf(bars, LEFT, bassNote, dice)];
  return {
    text: `{ tempo = ${TEMPO} }\n\n# Piano\n${right.text}\n\n## { clef = bass }\n${left.text}\n`,
    starts: [...right.starts, ...left.starts].sort((a, b) => a - b),
  };
}
