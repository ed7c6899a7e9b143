// The editor goes on while a large paste is read, in real Electron.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Nifty, shownText } from "./launch.ts";

const SONG = `# Long\n${"4C 4D 4E 4F | 2G 2G |\n".repeat(1000)}`;

test("keys are taken and saved during a large paste, and all follows once it has been read", async () => {
  const { nifty, page } = await Nifty.launch();
  onTestFinished(() => nifty.close());
  // Each slice of long work waits for a message, so holding those back keeps the reading under way.
  await page.evaluate(`{
    const { postMessage } = MessagePort.prototype;
    const held = [];
    MessagePort.prototype.postMessage = function (...args) {
      held.push(() => postMessage.apply(this, args));
    };
    window.release = () => {
      MessagePort.prototype.postMessage = postMessage;
      for (const post of held) post();
    };
  }`);
  const status = (id: string) => expect.poll(() => page.locator(id).textContent());
  await nifty.paste(page, SONG);
  await page.keyboard.type("1Q | 1A |");
  await expect.poll(() => shownText(page)).toContain("2G 2G |\n1Q | 1A |");
  const path = join(nifty.folder, "long.nft");
  await nifty.answer(path);
  await nifty.menu(page, "save");
  await status("#message").toBe("Saved long.nft");
  expect(readFileSync(path, "utf8").replaceAll("\r", "")).toBe(`${SONG}1Q | 1A |`);
  await status("#problems").toBe("Reading…");
  expect(await page.locator("#preview").getAttribute("aria-busy")).toBe("true");

  await page.evaluate("release()");
  await status("#problems").toBe("1 error");
  await status("#bars").toMatch(/^2,00\d bars$/);
  await page.locator("#preview:not([aria-busy=true])").waitFor();
  await page.locator(".squiggly-error").first().waitFor({ state: "attached" });
  await page.locator(".read-as-notes").first().waitFor({ state: "attached" });
});
