// The edits that are timed. Each gives the place to select and what to put there, anew for each `turn`.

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

/** The chords of the stanza in the middle of the song. Its notes and words are the next two lines. */
function middleChords(lines) {
  const chords = lines.flatMap((text, line) => (text && lines[line + 1]?.endsWith("|") ? line : []));
  return chords[chords.length >> 1];
}

/** Types one of two letters over the start of a line. */
const retyped = (lines, line, [one, other]) => ({
  line,
  column: 0,
  length: 1,
  text: lines[line][0] === one ? other : one,
});

export const SONG_EDITS = {
  chord: { name: "change a chord", at: (lines) => retyped(lines, middleChords(lines), "AE") },
  words: { name: "change a word", at: (lines) => retyped(lines, middleChords(lines) + 2, "bd") },
  newLine: {
    name: "add a line of music",
    at: (lines, turn) => ({ line: middleChords(lines) + 3, column: 0, length: 0, text: `\n1${"CDEFGAB"[turn]} |\n` }),
  },
  option: {
    name: "change an option",
    at(lines, turn) {
      const line = lines.findIndex((text) => text.startsWith("{ tempo"));
      if (turn === 0) return { line: middleChords(lines) - 1, column: 0, length: 0, text: "\n{ tempo = 90 }" };
      return { line, column: lines[line].indexOf("9") + 1, length: 1, text: `${turn}` };
    },
  },
};

export function applied(lines, { line, column, length, text }) {
  const changed = lines[line].slice(0, column) + text + lines[line].slice(column + length);
  return lines.toSpliced(line, 1, ...changed.split("\n"));
}
