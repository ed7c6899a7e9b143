// Usage: npm run bench                       every speed goal, as a table
//        npm run bench -- NAME               the table of one measure
//        npm run -s bench -- keystroke BARS  one line of JSON, without peers
//        npm run bench -- timing [SECONDS]   how late notes are played during typing
//        npm run bench -- limits [PATTERN]   how quickly huge and odd files are read or refused
import { spawnSync } from "node:child_process";
import { inProject, runScript } from "../../scripts/project.mjs";
import { closeDesktop } from "./app.mjs";
import { benchBook } from "./book.mjs";
import { benchCommand } from "./command.mjs";
import { benchKeystroke, keystroke } from "./keystroke.mjs";
import { benchLimits } from "./limits.mjs";
import { benchMemory } from "./memory.mjs";
import { benchOpen } from "./open.mjs";
import { benchPaste } from "./paste.mjs";
import { FASTEST_PEER, installPeers } from "./peers.mjs";
import { table } from "./rows.mjs";
import { benchScroll } from "./scroll.mjs";
import { benchSong } from "./song.mjs";
import { benchStart } from "./start/start.mjs";
import { benchTiming } from "./timing.mjs";

/** `whole` is what a run of everything passes, to keep the slow ones short. */
const MEASURES = {
  keystroke: { run: benchKeystroke, hasPeers: true },
  song: { run: benchSong },
  start: { run: benchStart },
  open: { run: benchOpen },
  book: { run: benchBook },
  paste: { run: benchPaste },
  scroll: { run: benchScroll },
  memory: { run: benchMemory },
  command: { run: benchCommand, hasPeers: true },
  timing: { run: benchTiming, whole: "10" },
  limits: { run: benchLimits, alone: true },
};

/** In a process of its own, whose words are kept off the standard output. */
function build() {
  const stale = JSON.stringify(import.meta.resolve("../../scripts/build/stale.mjs"));
  const args = ["--input-type=module", "-e", `await (await import(${stale})).buildStaleTargets()`];
  if (spawnSync(process.execPath, args, { cwd: inProject(), stdio: ["ignore", 2, 2] }).status !== 0)
    throw new Error("The build failed.");
}

async function printTable(names, argument) {
  const wantsPeers = names.some((name) => MEASURES[name].hasPeers);
  const peers = wantsPeers ? installPeers() : undefined;
  const rows = [];
  for (const name of names) {
    const { run, whole } = MEASURES[name];
    console.error(`Measuring ${name}...`);
    rows.push(...(await run({ peers, argument: names.length > 1 ? whole : argument })));
  }
  console.log(table(rows));
  if (wantsPeers && !peers) console.log("\nThe peers were not run: their folder is not beside the project.");
  else if (names.includes("keystroke")) console.log(`\nThe peer for keys and opening is ${FASTEST_PEER}.`);
}

await runScript(async () => {
  const [name, argument] = process.argv.slice(2);
  const names = Object.keys(MEASURES);
  if (name && !names.includes(name)) throw new Error(`There is no measure "${name}". Try ${names.join(", ")}.`);
  const bars = name === "keystroke" && argument !== undefined ? Number(argument) : undefined;
  if (bars !== undefined && !(Number.isInteger(bars) && bars >= 32))
    throw new Error("The number of bars must be a whole number, 32 or more.");
  build();
  try {
    if (bars) console.log(JSON.stringify(await keystroke(bars)));
    else await printTable(name ? [name] : names.filter((each) => !MEASURES[each].alone), argument);
  } finally {
    await closeDesktop();
  }
});
