// The longest task while the wheel takes the score from its first page to its last.
import { nextFrame, withApp } from "./app.mjs";
import { scoreOf } from "./peers.mjs";
import { ms } from "./rows.mjs";
import { traced } from "./trace.mjs";

const LONGEST_MS = 50;

export function benchScroll() {
  return withApp(scoreOf(3200), async ({ page, session }) => {
    const { x, y, width, height } = await page.locator("#preview").boundingBox();
    const left = () =>
      page.evaluate(() => {
        const { scrollHeight, scrollTop, clientHeight } = document.getElementById("preview");
        return scrollHeight - scrollTop - clientHeight;
      });
    await page.mouse.move(x + width / 2, y + height / 2);
    // A whole view at a time, so that every system is drawn, and many in one frame.
    const turns = Math.ceil((await left()) / height);
    const [{ longestMs, longestCpuMs }] = await traced(session, (span) =>
      span(async () => {
        for (let turn = 0; (await left()) > 1; turn++) {
          if (turn > 3 * turns) throw new Error("The wheel did not reach the last page.");
          await page.mouse.wheel(0, height);
          await nextFrame(page);
        }
      }),
    );
    const [ours, goal] = [`${ms(longestMs)} (CPU ${ms(longestCpuMs)})`, `at most ${LONGEST_MS} ms`];
    return [{ measure: "Scroll, 3,200 bars: longest task", ours, goal, met: longestMs <= LONGEST_MS }];
  });
}
