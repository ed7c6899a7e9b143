// The longest task from pasting half a megabyte until all of it is engraved, while keys are typed.
import { setTimeout } from "node:timers/promises";
import { engraved, nextFrame, press, withApp } from "./app.mjs";
import { realBook, song } from "./inputs.mjs";
import { longestTask, ms } from "./rows.mjs";
import { traced } from "./trace.mjs";

const LENGTH = 500_000;
/** In milliseconds. The keys stop after a while, so that work which they put off is counted too. */
const [BETWEEN_KEYS, KEYS] = [250, 8];

const cut = (text) => text?.slice(0, text.lastIndexOf("\n", LENGTH) + 1);

function measure(name, text) {
  return withApp(song(4) ?? "4C |", async ({ app, page, session }) => {
    await app.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
    await press(page, "ControlOrMeta+A");
    let took;
    const [work] = await traced(session, (span) =>
      span(async () => {
        const started = performance.now();
        await press(page, "ControlOrMeta+V");
        for (let key = 0; key < KEYS; key++) await setTimeout(BETWEEN_KEYS).then(() => press(page, "a"));
        await nextFrame(page);
        await engraved(page);
        took = performance.now() - started;
      }),
    );
    return [longestTask(`Paste, 0.5 MB of ${name}`, work), { measure: "  until all is engraved", ours: ms(took) }];
  });
}

export async function benchPaste() {
  const book = realBook(400);
  const texts = { song: song(12_000), "a book": book, "sheets in a row": book?.replaceAll(/^(!piece|#.*)$/gm, "") };
  const rows = [];
  for (const [name, text] of Object.entries(texts)) if (text) rows.push(...(await measure(name, cut(text))));
  return rows;
}
