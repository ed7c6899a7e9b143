// Books of 500 songs, generated and real: opening one and typing in it, beside one song.
import { withApp } from "./app.mjs";
import { realBook } from "./inputs.mjs";
import { timeEdit } from "./keystroke.mjs";
import { beside, median } from "./rows.mjs";
import { songbook } from "./songbook.mjs";

/** Changes a chord of the song in the middle of the book. */
const CHORD = {
  name: "change a chord",
  at(lines) {
    const chords = lines.flatMap((text, line) => (/^[CD] {3,}[A-G]m? /.test(text) ? line : []));
    const line = chords[chords.length >> 1];
    return { line, column: 0, length: 1, text: lines[line].startsWith("C") ? "D" : "C" };
  },
};

const measure = (text) =>
  withApp(text, async (running) => {
    const { turns } = await timeEdit(running, CHORD, text.split("\n"));
    return { open: running.firstMs, key: median(turns.map(({ scriptMs }) => scriptMs)) };
  });

export async function benchBook() {
  const one = await measure(songbook(1));
  const rows = [];
  for (const [name, text] of Object.entries({ "generated songs": songbook(500), "real sheets": realBook(500) })) {
    if (!text) continue;
    const { open, key } = await measure(text);
    rows.push(beside(`Open, 500 ${name}`, open, "one song", one.open, 3));
    rows.push(beside(`Key, 500 ${name}`, key, "one song", one.key, 1.5));
  }
  return rows;
}
