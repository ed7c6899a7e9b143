// From choosing a file to its first page, at 3,200 bars and at 32.
import { withApp } from "./app.mjs";
import { MUSIC } from "./inputs.mjs";
import { beside, median, ms } from "./rows.mjs";

const RUNS = 3;

async function timeOpening(text) {
  const times = [];
  while (times.length < RUNS) times.push(await withApp(text, ({ firstMs, wholeMs }) => ({ firstMs, wholeMs })));
  return { first: median(times.map(({ firstMs }) => firstMs)), whole: median(times.map(({ wholeMs }) => wholeMs)) };
}

export async function benchOpen() {
  const rows = [];
  for (const [name, make] of Object.entries(MUSIC).filter(([, make]) => make(32))) {
    const [short, long] = [await timeOpening(make(32)), await timeOpening(make(3200))];
    rows.push(beside(`Open, 3,200 bars of ${name}`, long.first, "32 bars", short.first, 1.5));
    rows.push({ measure: "  until all is engraved", ours: ms(long.whole) });
  }
  return rows;
}
