// The resident memory of all the app's processes, and the page's heap, after collecting garbage.
import { setTimeout } from "node:timers/promises";
import { nextFrame, press, select, withApp } from "./app.mjs";
import { middleNotes } from "./edits.mjs";
import { piano } from "./inputs.mjs";
import { figure } from "./rows.mjs";

const [MOST_MORE, EDITS, EDITS_TO_A_NOTE] = [200, 2000, 10];
/** Flat: Undo keeps each edit, and compiled code grows, but by no more than this share. */
const MOST_GROWTH = 0.1;
/** Edits made before the first reading, which start the sound and fill the caches. */
const WARM_UP = 100;

const megabytes = (value) => `${figure(value)} MB`;

async function weigh({ app, session }) {
  await setTimeout(1000);
  await session.send("HeapProfiler.collectGarbage");
  await setTimeout(500);
  const sizes = await app.evaluate(({ app }) => app.getAppMetrics().map(({ memory }) => memory.workingSetSize));
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  return { all: sizes.reduce((sum, size) => sum + size) / 1024, heap: usedSize / 2 ** 20 };
}

/** Rubs out and retypes the octaves of one line's notes, round and round, so that the line keeps being new. */
async function retype(page, count, notes) {
  const endOf = ({ column, text }) => column + text.length;
  let seed = count;
  for (let visit = 0; visit < count / EDITS_TO_A_NOTE; visit++) {
    const [note, before] = [notes[visit % notes.length], notes[(visit % notes.length) - 1]];
    if (before) await press(page, "ArrowRight", endOf(note) - endOf(before));
    else await select(page, { line: note.line, column: endOf(note) });
    const keys = Array.from({ length: EDITS_TO_A_NOTE }, (_, at) =>
      at % 2 === 0 ? "Backspace" : "3456"[(seed = (seed * 48271) % 2147483647) % 4],
    );
    await Promise.all(keys.map((key) => press(page, key)));
  }
  await nextFrame(page);
}

function growth(measure, before, after) {
  const [ours, ratio] = [`${figure(before)} to ${megabytes(after)}`, `${(after / before).toFixed(2)}×`];
  return { measure, ours, ratio, goal: `flat: at most ${1 + MOST_GROWTH}×`, met: after <= before * (1 + MOST_GROWTH) };
}

export async function benchMemory() {
  const small = await withApp(piano(32), weigh);
  const text = piano(3200);
  const notes = [...middleNotes(text.split("\n"))].filter(({ line }, _, [first]) => line === first.line);
  return withApp(text, async (running) => {
    const large = await weigh(running);
    await retype(running.page, WARM_UP, notes);
    const before = await weigh(running);
    await retype(running.page, EDITS, notes);
    const after = await weigh(running);
    return [
      {
        measure: "Memory, 3,200 bars beside our 32",
        ours: megabytes(large.all),
        peer: megabytes(small.all),
        ratio: `${megabytes(large.all - small.all)} more`,
        goal: `at most ${MOST_MORE} MB more`,
        met: large.all - small.all <= MOST_MORE,
      },
      growth(`Memory over ${figure(EDITS)} edits`, before.all, after.all),
      growth("  the page's heap", before.heap, after.heap),
    ];
  });
}
