// Keys in a song as people write one: each kind of edit at 3,200 bars, beside its cost at 32.
import { withApp } from "./app.mjs";
import { SONG_EDITS } from "./edits.mjs";
import { song } from "./inputs.mjs";
import { timeEdit } from "./keystroke.mjs";
import { beside, median } from "./rows.mjs";

const VERSIONS = [
  { edits: Object.values(SONG_EDITS), textOf: (text) => text },
  {
    edits: [{ ...SONG_EDITS.chord, name: "change a chord under key = auto" }],
    textOf: (text) => text.replace("key = G", "key = auto"),
  },
];

function measure(text, edits) {
  return withApp(text, async (running) => {
    const times = [];
    let lines = text.split("\n");
    for (const edit of edits) {
      const timed = await timeEdit(running, edit, lines);
      times.push(median(timed.turns.map(({ scriptMs }) => scriptMs)));
      lines = timed.lines;
    }
    return times;
  });
}

export async function benchSong() {
  const rows = [];
  for (const { edits, textOf } of song(32) ? VERSIONS : []) {
    const [short, long] = [await measure(textOf(song(32)), edits), await measure(textOf(song(3200)), edits)];
    rows.push(
      ...edits.map(({ name }, at) => beside(`Key, 3,200-bar song: ${name}`, long[at], "32 bars", short[at], 2)),
    );
  }
  return rows;
}
