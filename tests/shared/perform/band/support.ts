import { perform, performersOf, TICKS_PER_QUARTER } from "../../../../shared/perform/index.ts";
import { readScore } from "../../../../shared/score/index.ts";

/** The notes of each of the band's players, and the score's own. */
export function bandOf(text) {
  const { score } = readScore(text);
  const [performance, { band, names }] = [perform(score), performersOf(score)];
  const notesOf = (wanted) => {
    const own = band.find(({ player }) => player === wanted);
    return performance.notes.filter(({ performer }) => performer === own?.performer);
  };
  const [drums, bass, guitar, keys] = ["drums", "bass", "guitar", "keys"].map(notesOf);
  return { performance, names, drums, bass, guitar, keys, own: performance.notes.filter(({ note }) => note) };
}

/** The times at which notes are struck, in quarters. */
export const onsets = (notes) => [...new Set(notes.map(({ tick }) => +(tick / TICKS_PER_QUARTER).toFixed(2)))];

export const inBar = (notes, index) => notes.filter(({ bar }) => bar.index === index);
