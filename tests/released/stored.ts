// The files in stored/ were written by release 0.1.0 (commit 2f71a18): by its app, its command and its web page.
// Never edit or renew them. A later release adds files of its own. JSON ends in .txt so that no formatter touches it.
import { readFileSync } from "node:fs";

export const storedBytes = (name: string) => readFileSync(new URL(`stored/${name}`, import.meta.url));

export const storedText = (name: string) => storedBytes(name).toString();

/** What the release read in a song, less its diagnostics, which are advice and may change. */
export function storedScore(song: string) {
  const { diagnostics, ...score } = JSON.parse(storedText(`${song}.json.txt`));
  return score;
}

/** The text of stored/western.nft, which is in Windows-1252. The backup and the web draft add a line to it. */
export const WESTERN = storedBytes("western.nft").toString("latin1").replaceAll("\r\n", "\n");
export const UNSAVED = `${WESTERN}Din, dan, don`;
