// The four edits that are timed. Each gives the place to select and what to put there, anew for each `turn`.

/** The notes of the right hand from its middle bar on. */
export function* middleNotes(lines) {
  const isMusic = (line) => line.endsWith("|");
  const first = lines.findIndex(isMusic);
  const count = lines.slice(first).findIndex((line) => !isMusic(line));
  for (let line = first + Math.floor(count / 2); line < first + count; line++) {
    for (const { 0: text, 1: value, 2: letter, index } of lines[line].matchAll(/(\d+)([A-G])\S*/g))
      yield { line, column: index, text, value, letter };
  }
}

const quarters = (lines) => [...middleNotes(lines)].filter(({ value }) => value === "4");

export const EDITS = {
  pitch: {
    name: "change a pitch",
    at(lines) {
      const [{ line, column, value, letter }] = middleNotes(lines);
      return { line, column: column + value.length, length: 1, text: "BCDEFGA"["ABCDEFG".indexOf(letter)] };
    },
  },
  overfill: {
    name: "overfill a bar",
    undone: true,
    at(lines, turn) {
      const found = quarters(lines);
      const { line, column } = found[turn % found.length];
      return { line, column, length: 1, text: "2" };
    },
  },
  // The splits add up, and only those that push a bar to another system are counted.
  split: {
    name: "split a quarter",
    rebreaks: true,
    at(lines) {
      const [note] = quarters(lines);
      return note && { line: note.line, column: note.column, length: 1, text: `8${note.text.slice(1)} 8` };
    },
  },
  line: { name: "insert a line at the top", at: () => ({ line: 0, column: 0, length: 0, text: "\n" }) },
};

export function applied(lines, { line, column, length, text }) {
  const changed = lines[line].slice(0, column) + text + lines[line].slice(column + length);
  return lines.toSpliced(line, 1, ...changed.split("\n"));
}
