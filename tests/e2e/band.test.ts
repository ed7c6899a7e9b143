import { expect, onTestFinished, test } from "vitest";
import { Nifty, shownText } from "./launch.ts";

test("the Style list writes the option, and the band is in the mixer and is heard", async () => {
  const { nifty, page } = await Nifty.launch();
  onTestFinished(() => nifty.close());
  const list = page.getByRole("combobox", { name: "Style" });
  await nifty.paste(page, "Am F Dm Em");
  await list.selectOption("Swing");
  await expect.poll(() => shownText(page)).toBe("{ style = swing }\nAm F Dm Em");
  await nifty.menu(page, "mixer");
  const rows = ["Band drums", "Band bass", "Band guitar", "Band keys"];
  expect(await page.locator("#mixer span").allTextContents()).toEqual(rows);

  await page.getByLabel("Export MIDI and WAV with this mix").check();
  await page.getByRole("button", { name: "Mute Band bass" }).click();
  await expect
    .poll(() => page.evaluate("nifty.settings()"))
    .toMatchObject({ exportedMix: [{ name: "Band bass", mute: true }] });
  await page.keyboard.press("Escape");

  const output = page.getByRole("combobox", { name: "MIDI output" });
  await output.hover();
  await output.selectOption("Nifty log");
  await nifty.menu(page, "play");
  const channels = () => new Set(nifty.midi().flatMap(([kind = 0]) => (kind >> 4 === 9 ? kind - 0x8f : [])));
  await expect.poll(channels).toEqual(new Set([10, 4]));

  await list.selectOption("No band");
  await expect.poll(() => shownText(page)).toBe("Am F Dm Em");
});
