// A book of 500 songs: opening it and typing in it, beside one song.
import { withApp } from "./app.mjs";
import { timeEdit } from "./keystroke.mjs";
import { figure, median, ms } from "./rows.mjs";
import { songbook } from "./songbook.mjs";

/** Changes a chord of the song in the middle of the book. */
const CHORD = {
  name: "change a chord",
  at(lines) {
    const chords = lines.flatMap((text, line) => (/^[CD] {3}/.test(text) ? line : []));
    const line = chords[chords.length >> 1];
    return { line, column: 0, length: 1, text: lines[line].startsWith("C") ? "D" : "C" };
  },
};

function measure(songs) {
  const text = songbook(songs);
  return withApp(text, async (running) => {
    // Until the other songs have been engraved, that work would be counted as the key's.
    await running.page.locator("#preview:not([aria-busy=true])").waitFor({ timeout: 300_000 });
    const { turns } = await timeEdit(running, CHORD, text.split("\n"));
    return { open: running.firstMs, key: median(turns.map(({ scriptMs }) => scriptMs)) };
  });
}

export async function benchBook() {
  const [one, all] = [await measure(1), await measure(500)];
  const row = (name, field, most) => ({
    measure: `${name}, 500 songs`,
    ours: ms(all[field]),
    peer: `one song ${ms(one[field])}`,
    ratio: `${figure(all[field] / one[field])}×`,
    goal: `at most ${most}×`,
    met: all[field] <= most * one[field],
  });
  return [row("Open", "open", 3), row("Key", "key", 1.5)];
}
