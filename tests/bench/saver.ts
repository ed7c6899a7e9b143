// Saves some songs over one file, in turn, as the app does. Usage: saver TIMES TARGET SOURCE...
import { readFileSync } from "node:fs";
import { NEW_FORM, writeSongFile } from "../../main/files/song-file.ts";

async function save([times, target = "", ...sources]: string[]) {
  const texts = sources.map((path) => readFileSync(path, "utf8"));
  process.stdout.write("saving\n");
  for (let i = 1; i <= Number(times); i++) await writeSongFile(target, texts[i % texts.length]!, NEW_FORM);
}

void save(process.argv.slice(2));
