// The benchmark's table. A row with no goal, or with no peer to hold it against, is neither met nor missed.
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const figure = (value) => value.toLocaleString("en", { maximumFractionDigits: value < 100 ? 1 : 0 });
export const ms = (value) => `${figure(value)} ms`;

/** Our time beside a peer's, which is to be `times` as long if that is given. */
export function against(measure, ours, peer, times) {
  const row = { measure, ours: ms(ours), goal: times ? `${times}× faster` : "" };
  if (peer === undefined) return row;
  return { ...row, peer: ms(peer), ratio: `${figure(peer / ours)}×`, met: times ? peer / ours >= times : undefined };
}

/** Our time beside a smaller one, of which it is to be at `most` a multiple if that is given. */
export function beside(measure, ours, name, base, most) {
  const row = { measure, ours: ms(ours), peer: `${name} ${ms(base)}`, ratio: `${(ours / base).toFixed(2)}×` };
  return most ? { ...row, goal: `at most ${most}×`, met: ours <= most * base } : row;
}

/** In milliseconds: a longer task is felt as a stall. */
const LONGEST_TASK = 50;

export const longestTask = (measure, { longestMs, longestCpuMs }) => ({
  measure: `${measure}: longest task`,
  ours: `${ms(longestMs)} (CPU ${ms(longestCpuMs)})`,
  goal: `at most ${LONGEST_TASK} ms`,
  met: longestMs <= LONGEST_TASK,
});

export function table(rows) {
  const cells = [
    ["Measure", "Nifty", "Peer", "Ratio", "Goal", "Result"],
    ...rows.map(({ measure, ours, peer = "", ratio = "", goal = "", met }) => {
      const judged = goal !== "" && met !== undefined;
      return [measure, ours, peer, ratio, goal, judged ? (met ? "met" : "MISSED") : ""];
    }),
  ];
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  return [cells[0], widths.map((width) => "-".repeat(width)), ...cells.slice(1)].map(line).join("\n");
}
