import { readScore } from "../../../shared/score/reader.ts";

export const barsOf = (text: string) => readScore(text).score.bars;
export const chordsOf = (text: string) =>
  barsOf(text)
    .flatMap((bar) => bar.staves[0]?.symbols.map(({ chord }) => chord.name) ?? [])
    .join(" ");
export const kindsOf = (text: string) =>
  readScore(text)
    .lines.map(({ kind }) => kind)
    .join(" ");
export const sectionsOf = (text: string) => barsOf(text).flatMap(({ section }) => section ?? []);
export const countsOf = (text: string) => barsOf(text).flatMap(({ repeatTimes }) => repeatTimes ?? []);

export const TAB = "e|--0--2--|\nB|--1--3--|\nG|--0--2--|\nD|--2--0--|";
