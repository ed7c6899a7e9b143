// What the app starts with, and the moment between the first page of the score and the editor.
import { expect, onTestFinished, test } from "vitest";
import { CONTENT_SECURITY_POLICY } from "../../main/app/security/page-files.ts";
import { Nifty, shownText } from "./launch.ts";

test("the score comes before the editor, which then takes every key and command in its order", async () => {
  const { nifty, page } = await Nifty.launch();
  onTestFinished(() => nifty.close());
  await nifty.paste(page, "4C 4D!stacato");
  await expect.poll(() => nifty.title(page)).toMatch(/^•/);
  const places = () =>
    page
      .locator("#toolbar, #editor, #preview, #status-bar")
      .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().toJSON()));

  let letEditorLoad = () => {};
  const mayLoad = new Promise<void>((resolve) => (letEditorLoad = resolve));
  await page.route("**/assets/editor-*.js", (route) => mayLoad.then(() => route.continue()));
  await page.reload({ waitUntil: "commit" });
  await page.locator("#preview canvas").first().waitFor();
  expect(await page.locator(".monaco-editor").count()).toBe(0);
  const before = await places();

  await page.keyboard.press("End");
  await page.keyboard.type(" 4E 4G");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("F\n1A");
  await nifty.menu(page, "toggleComment");
  await page.keyboard.press("ControlOrMeta+F");
  await page.keyboard.type("4E");
  letEditorLoad();

  await expect.poll(() => shownText(page)).toBe("4C 4D!stacato 4E 4F\n// 1A");
  expect(await page.getByRole("textbox", { name: "Find" }).inputValue()).toBe("4E");
  await page.locator("#editor [class*=squiggly]").first().waitFor({ state: "attached" });
  expect(await places()).toEqual(before);
});

test("files come with the policy, and a font is decoded just before its use", async () => {
  const { nifty, page } = await Nifty.launch();
  onTestFinished(() => nifty.close());
  const served = await page.evaluate(async () => {
    const response = await fetch(document.scripts[0]!.src);
    return Object.fromEntries(response.headers);
  });
  expect(served).toMatchObject({
    "content-security-policy": CONTENT_SECURITY_POLICY,
    "content-type": expect.stringMatching(/^text\/javascript/),
    "x-content-type-options": "nosniff",
  });

  expect(await page.evaluate(() => [...document.fonts].map(({ family }) => family))).not.toContain("nifty-petaluma");
  const firstStatus = await page.evaluateHandle(() => {
    const statuses: Record<string, string> = {};
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (...args) {
      const family = this.font.split(" ").at(-1)!;
      statuses[family] ??= [...document.fonts].find((face) => face.family === family)?.status ?? "absent";
      fillText.apply(this, args);
    };
    return statuses;
  });
  await nifty.paste(page, "{ font = petaluma }\n4C 4D 2E");
  await expect.poll(() => firstStatus.jsonValue()).toMatchObject({ "nifty-petaluma": "loaded" });
});
