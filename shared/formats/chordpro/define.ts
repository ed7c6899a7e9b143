// Chord shapes, as `{define}` gives them.
import type { ChordShape } from "../../score/index.ts";
import { fretsAt } from "../../syntax/index.ts";
import { directive } from "./directives.ts";

export interface Definition {
  readonly name: string;
  /** The name that is printed in its place. */
  readonly display: string | undefined;
  /** Such as `x02210`, if they are frets that Nifty can draw. */
  readonly frets: string | undefined;
}

/** `earlier` are the song's definitions so far, by name, which this one may copy. */
export function readDefine(value: string, earlier: ReadonlyMap<string, Definition>): Definition {
  const [typedName = "", ...words] = value.split(/[\s:]+/);
  const name = typedName.replace(/^\[(.*)\]$/, "$1");
  const wordAfter = (keyword: string): string | undefined =>
    words.includes(keyword) ? words[words.indexOf(keyword) + 1]?.replace(/^(["'])(.*)\1$/, "$2") : undefined;
  const copied = earlier.get(wordAfter("copy") ?? wordAfter("copyall") ?? "");
  const isFret = (word: string): boolean => /^(?:\d\d?|-1?|[xno])$/i.test(word);
  const after = (keyword: RegExp): string[] | undefined => {
    const from = words.findIndex((word) => keyword.test(word)) + 1;
    const to = words.findIndex((word, index) => index >= from && !isFret(word));
    return from > 0 ? words.slice(from, to < 0 ? undefined : to) : undefined;
  };
  // The old form has no keywords: the base fret, and then the strings.
  const bare = words.every(isFret) ? words : [];
  const base = Math.max(1, Number(after(/^(?:base[-_]fret|offset)$/i)?.[0] ?? (bare.length % 2 ? bare[0] : 1)) || 1);
  const frets = (after(/^frets$/i) ?? bare.slice(bare.length % 2)).map((word) =>
    /^[0o]$/i.test(word) ? "0" : Number(word) > 0 ? `${Number(word) + base - 1}` : "x",
  );
  const typed = [frets.join(""), frets.join("-")].find((text) => {
    const read = fretsAt(text, 0);
    return read?.end === text.length && read.frets.length === frets.length;
  });
  const display = wordAfter("display") ?? (words.includes("copyall") ? copied?.display : undefined);
  return { name, display, frets: frets.length > 0 ? typed : copied?.frets };
}

export function writeDefine({ chord, frets }: ChordShape): string {
  const stopped = frets.filter((fret) => fret > 0);
  const base = Math.max(...stopped) > 4 ? Math.min(...stopped) : 1;
  const typed = frets.map((fret) => (fret < 0 ? "x" : fret && fret - base + 1));
  return directive("define", `${chord.name} base-fret ${base} frets ${typed.join(" ")}`);
}
