// Saves some songs over one file, in turn, as the app does once it has encoded them.
// Usage: saver TIMES TARGET SOURCE...
import { readFileSync } from "node:fs";
import { writeAtomically } from "../../main/files/atomic.ts";

async function save([times, target = "", ...sources]: string[]) {
  const texts = sources.map((path) => readFileSync(path));
  process.stdout.write("saving\n");
  for (let i = 1; i <= Number(times); i++) await writeAtomically(target, texts[i % texts.length]!);
}

void save(process.argv.slice(2));
