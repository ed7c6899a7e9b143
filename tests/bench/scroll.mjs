// The longest task while the wheel takes the score from its first page to its last.
import { nextFrame, withApp } from "./app.mjs";
import { MUSIC } from "./inputs.mjs";
import { longestTask } from "./rows.mjs";
import { traced } from "./trace.mjs";

function measure(name, text) {
  return withApp(text, async ({ page, session }) => {
    const { x, y, width, height } = await page.locator("#preview").boundingBox();
    const left = () =>
      page.evaluate(() => {
        const { scrollHeight, scrollTop, clientHeight } = document.getElementById("preview");
        return scrollHeight - scrollTop - clientHeight;
      });
    await page.mouse.move(x + width / 2, y + height / 2);
    // A whole view at a time, so that every system is drawn, and many in one frame.
    const turns = Math.ceil((await left()) / height);
    const [work] = await traced(session, (span) =>
      span(async () => {
        for (let turn = 0; (await left()) > 1; turn++) {
          if (turn > 3 * turns) throw new Error("The wheel did not reach the last page.");
          await page.mouse.wheel(0, height);
          await nextFrame(page);
        }
      }),
    );
    return longestTask(`Scroll, 3,200 bars of ${name}`, work);
  });
}

export async function benchScroll() {
  const rows = [];
  for (const [name, make] of Object.entries(MUSIC)) if (make(32)) rows.push(await measure(name, make(3200)));
  return rows;
}
