// A line of a chart as rows of tab, spaced by time.
import { fretText, type ChartCell, type ChartLine } from "../../../engrave/index.ts";
import { toNumber, ZERO } from "../../../music/fraction.ts";
import { C_MAJOR, spellInKey } from "../../../music/pitch/key.ts";
import { pitchName } from "../../../music/pitch/pitch.ts";
import { runsOf } from "../../../util/lists.ts";

const WIDEST_ROW = 76;

const startOf = ({ notes, symbols, remarks }: ChartCell): number =>
  toNumber((notes[0]?.note ?? symbols[0] ?? remarks[0])?.start ?? ZERO);

/** The chords of a bar, and then each string. */
function barRows(cells: readonly ChartCell[], strings: number): string[] {
  const length = toNumber(cells[0]?.bar.length ?? ZERO);
  const times = cells.map((cell, index) => {
    const next = cells[index + 1];
    return (next ? startOf(next) : length) - startOf(cell);
  });
  const widest = Math.max(1, ...cells.flatMap(({ frets }) => frets.map((head) => fretText(head).length)));
  const shortest = Math.max(1 / 32, Math.min(1 / 8, ...times));
  let rows = [" ", ...Array<string>(strings).fill("-")];
  cells.forEach(({ frets, symbols }, index) => {
    const width = (rows[1]?.length ?? 0) + Math.max(1, Math.round((times[index] ?? 0) / shortest)) * (widest + 1);
    rows = rows.map((row, string) => {
      if (string === 0) return (row + symbols.map(({ chord }) => `${chord.name} `).join("")).padEnd(width);
      const head = frets.find((one) => one.string === string);
      const fret = head ? fretText(head) : "";
      // A sign that leads to a fret stands in the column before it.
      return ((/^[hp/]/.test(fret) ? row.slice(0, -1) : row) + fret).padEnd(width, "-");
    });
  });
  return rows.map((row, string) => (string === 0 ? row : `${row.slice(0, -1)}|`));
}

export function tabRowsOf({ cells }: ChartLine): string[] {
  const tuning = cells.flatMap(({ bar }) => bar.staves).find((staff) => staff.tuning)?.tuning ?? [];
  const names = tuning.map((midi) => pitchName(spellInKey(midi, C_MAJOR)).replace(/-?\d/, ""));
  const margin = Math.max(...names.map(({ length }) => length));
  const start = [" ".repeat(margin + 1), ...names.map((name) => `${name.padEnd(margin)}|`)];
  const systems: string[][] = [];
  for (const bar of runsOf(cells, ({ opensBar }) => !opensBar)) {
    const rows = barRows(bar, tuning.length);
    const last = systems.at(-1);
    const fits = last !== undefined && (last[1]?.length ?? 0) + (rows[1]?.length ?? 0) <= WIDEST_ROW;
    systems[systems.length - Number(fits)] = (fits ? last : start).map((row, index) => row + (rows[index] ?? ""));
  }
  return systems.flatMap(([chords = "", ...rows], index) => [
    ...(index > 0 ? [""] : []),
    ...(chords.trim() ? [chords.trimEnd()] : []),
    ...rows,
  ]);
}
