// A row is spaced from left to right, in the order typed. This mirrors the places of what is read from right to left.
import { isRightToLeft } from "../../fonts/scripts.ts";
import type { Placed } from "./placed.ts";

/** A word with the chords over it, or a chord that is over no word. A row ends only between two of these. */
export interface Cluster {
  readonly chords: Placed[];
  readonly word: Placed | undefined;
  readonly left: number;
  right: number;
}

/** Mirrors between two places whose sum is `span`. */
const turned = (one: Placed, span: number): Placed => ({
  ...one,
  x: span - one.right,
  right: span - one.x,
  isTurned: !one.isTurned,
});

const turnedCluster = ({ chords, word, left, right }: Cluster, span: number): Cluster => ({
  chords: chords.map((chord) => turned(chord, span)),
  word: word && turned(word, span),
  left: span - right,
  right: span - left,
});

/** The phrases that run against their line: each from a word that does so, to the last before one that does not. */
function contraryPhrases<Item>(
  items: readonly Item[],
  isContrary: (item: Item) => boolean | undefined,
): (readonly Item[])[] {
  const ranges: { from: number; to: number }[] = [];
  let isOpen = false;
  items.forEach((item, at) => {
    const contrary = isContrary(item);
    if (contrary) ranges.push({ from: (isOpen ? ranges.pop()?.from : undefined) ?? at, to: at + 1 });
    isOpen = contrary ?? isOpen;
  });
  return ranges.map(({ from, to }) => items.slice(from, to));
}

/** The clusters of a row that lies between `left` and `right`, each where it is read. */
export function inReadingOrder(row: readonly Cluster[], rightToLeft: boolean, left: number, right: number): Cluster[] {
  /** Undefined for what has no letters, and so goes with its neighbours. */
  const isContrary = (one: Placed | undefined): boolean | undefined =>
    one && /\p{L}/u.test(one.stretch.text) ? isRightToLeft(one.stretch.text) !== rightToLeft : undefined;

  const remarks = new Map<Placed, Placed>();
  const chordLane = row.flatMap(({ chords }) => chords);
  for (const phrase of contraryPhrases(chordLane, (one) => !one.stretch.chord && isContrary(one)))
    for (const one of phrase) remarks.set(one, turned(one, (phrase[0]?.x ?? 0) + (phrase.at(-1)?.right ?? 0)));
  const clusters = row.map((one) => ({ ...one, chords: one.chords.map((chord) => remarks.get(chord) ?? chord) }));

  const phrases = new Map<Cluster, Cluster>();
  for (const phrase of contraryPhrases(clusters, ({ word }) => isContrary(word))) {
    const span = (phrase[0]?.left ?? 0) + Math.max(...phrase.map((one) => one.right));
    for (const one of phrase) phrases.set(one, turnedCluster(one, span));
  }
  const ordered = clusters.map((one) => phrases.get(one) ?? one);
  return rightToLeft ? ordered.map((one) => turnedCluster(one, left + right)) : ordered;
}
