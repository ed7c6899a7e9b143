// File > Export, File > Print and Help > Examples, in real Electron.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { inProject } from "../../scripts/project.mjs";
import { EXPORT_FORMAT_NAMES, EXPORT_FORMATS } from "../../shared/formats/export/formats.ts";
import { CHANNELS } from "../../shared/ipc.ts";
import { readScore } from "../../shared/score/reader.ts";
import { Nifty, shownText } from "./launch.ts";

const DUET = "# Duet\n# Flute\n4C5 4D5 2E5 |\n# Viola\n1G3 |";
const longSong = (paper: string) => `# Long <b>& { paper = ${paper} }\n${"8C 8D 8E 8F 8G 8A 8B 8C5 |\n".repeat(80)}`;

let nifty: Nifty;
let page: Page;
beforeAll(async () => ({ nifty, page } = await Nifty.launch()));
afterAll(() => nifty.close());

const inFolder = (name: string) => join(nifty.folder, name);
const status = (id: string) => expect.poll(() => page.locator(`#${id}`).textContent());
const run = (program: string, ...args: string[]) => execFileSync(program, args, { encoding: "utf8" });
const pagesOf = (name: string) => Number(/Pages: +(\d+)/.exec(run("pdfinfo", inFolder(name)))?.[1]);

async function openExample(title: string) {
  await nifty.inMain(
    ({ Menu }, { window, title }) => {
      const { items } = Menu.getApplicationMenu()!.getMenuItemById("examples")!.submenu!;
      items.find(({ label }) => label === title)!.click({}, window);
    },
    { window: await nifty.window(page), title },
  );
}

test("Help > Examples lists every example by its title, and opens one in an untouched window", async () => {
  const folder = inProject("assets/examples");
  const titles = fs
    .readdirSync(folder)
    .map((name) => readScore(fs.readFileSync(join(folder, name), "utf8")).score.options.title);
  const labels = await nifty.inMain(({ Menu }) =>
    Menu.getApplicationMenu()!
      .getMenuItemById("examples")!
      .submenu!.items.map(({ label }) => label),
  );
  expect(labels.sort()).toEqual(titles.sort());
  await openExample("Greensleeves");
  await expect.poll(() => shownText(page)).toMatch(/^# Greensleeves/);
  expect(await nifty.title(page)).toMatch(/^Untitled/);
});

test("Help > About has the version and the icon", async () => {
  const shown = await nifty.inMain(({ Menu, dialog }) => {
    const { showMessageBox } = dialog;
    let shown;
    dialog.showMessageBox = ({ message, icon }) => (shown = [message, icon.getSize().width]);
    Menu.getApplicationMenu()!.getMenuItemById("about")!.click();
    dialog.showMessageBox = showMessageBox;
    return shown;
  });
  expect(shown).toEqual([expect.stringMatching(/^Nifty \d+\./), 128]);
});

test("an example never takes the place of the user's text", async () => {
  await nifty.paste(page, DUET);
  await expect.poll(() => nifty.title(page)).toMatch(/^• Untitled/);
  const other = await nifty.windowFrom(() => openExample("Late Tram"));
  await expect.poll(() => shownText(other)).toMatch(/^# Late Tram/);
  expect(await shownText(page)).toBe(DUET);
  await Promise.all([other.waitForEvent("close"), nifty.menu(other, "close")]);
});

test.each(EXPORT_FORMAT_NAMES)("File > Export writes the %s that nft does", async (format) => {
  await nifty.answer(inFolder("duet"));
  await nifty.menu(page, `export:${format}`);
  const name = `duet.${EXPORT_FORMATS[format].extensions[0]}`;
  await status("message").toBe(`Exported ${name}`);
  // ChordPro holds no notes, and the user is told.
  const dialogs = format === "chordpro" ? ["save", "message"] : ["save"];
  expect((await nifty.dialogs(dialogs.length)).map(({ kind }) => kind)).toEqual(dialogs);
  const expected = execFileSync(process.execPath, [inProject("dist/cli/nft.cjs"), "-", "-o", "-", "--to", format], {
    input: DUET,
  });
  const written = fs.readFileSync(inFolder(name));
  // Electron's compressor is not Node's, so a PDF is compared by its picture.
  const compared = (bytes: Buffer) =>
    format === "pdf" ? execFileSync("pdftoppm", ["-r", "40", "-"], { input: bytes }) : bytes;
  expect(compared(written).equals(compared(expected))).toBe(true);
});

test("it writes a PDF for each part", async () => {
  await nifty.answer(inFolder("stand.pdf"));
  await nifty.menu(page, "export:parts");
  await status("message").toBe("Exported stand-Flute.pdf to stand-Viola.pdf");
  await nifty.dialogs(1);
  expect(run("pdftotext", inFolder("stand-Viola.pdf"), "-")).toMatch(/Duet\s+Viola/);
});

test("progress that comes after an export has ended is not shown", async () => {
  const late = [CHANNELS.event, "exporting", "stand.pdf (page 1 of 1)"];
  await nifty.inWindow(page, ({ webContents }, args) => webContents.send(...args), late);
  // Events keep their order, so the page has had that one when it has had this.
  await nifty.menu(page, "layoutAuto");
  expect(await page.locator("#message").textContent()).toBe("Exported stand-Flute.pdf to stand-Viola.pdf");
});

test.each([
  ["wav", "# Drone { tempo = 60 }\n4C*2800", /^Exporting drone\.wav \(\d+%\)…$/],
  ["pdf", "1C | !page\n".repeat(1000), /^Exporting drone\.pdf \(page \d+ of 1000\)…$/],
] as const)("a long export as %s shows its progress, and can be cancelled", async (format, text, progress) => {
  // The next process is heard only for its progress, so that it cannot finish before the click.
  await nifty.inMain(({ utilityProcess }) => {
    const { fork } = utilityProcess;
    utilityProcess.fork = (path, args, options) => {
      const child = fork(path, args, options);
      if (options?.serviceName !== "Nifty export") return child;
      utilityProcess.fork = fork;
      const emit = child.emit.bind(child);
      child.emit = (event, ...told) => (event === "message" && typeof told[0] !== "string") || emit(event, ...told);
      return child;
    };
  });
  await nifty.paste(page, text);
  await nifty.answer(inFolder(`drone.${format}`));
  await nifty.menu(page, `export:${format}`);
  await status("message").toMatch(progress);
  await page.getByRole("button", { name: "Cancel Export" }).click();
  await status("message").toBe("Export cancelled");
  expect(await page.locator("#cancel-export").isVisible()).toBe(false);
  expect((await nifty.dialogs(1)).map(({ kind }) => kind)).toEqual(["save"]);
  // A PDF's thread ends with its process.
  await expect
    .poll(() => nifty.inMain(({ app }) => app.getAppMetrics().map(({ name }) => name)))
    .not.toContain("Nifty export");
  expect(fs.readdirSync(nifty.folder).filter((name) => name.includes("drone"))).toEqual([]);
});

test("pages are exported in the layout that is shown", async () => {
  const sheet = "Am      G\nsnow on the hill";
  await nifty.paste(page, sheet);
  await nifty.menu(page, "layoutChart");
  await nifty.answer(inFolder("chart.svg"));
  await nifty.menu(page, "export:svg");
  await status("message").toBe("Exported chart.svg");
  await nifty.dialogs(1);
  await nifty.menu(page, "layoutAuto");
  const args = [inProject("dist/cli/nft.cjs"), "-", "-o", "-", "--to", "svg", "--set", "layout=chart"];
  const chart = execFileSync(process.execPath, args, { input: sheet, encoding: "utf8" });
  expect(fs.readFileSync(inFolder("chart.svg"), "utf8")).toBe(chart);
});

test("it asks before numbered pages replace files", async () => {
  await nifty.paste(page, longSong("a5"));
  await status("bars").toBe("80 bars");
  fs.writeFileSync(inFolder("long-2.svg"), "mine");
  await nifty.answer(inFolder("long.svg"), null);
  await nifty.menu(page, "export:svg");
  expect((await nifty.dialogs(2))[1]?.message).toBe("Replace “long-2.svg”?");
  await status("message").toBe("");
  expect([fs.existsSync(inFolder("long-1.svg")), fs.readFileSync(inFolder("long-2.svg"), "utf8")]).toEqual([
    false,
    "mine",
  ]);

  await nifty.answer(inFolder("long.svg"), "Replace");
  await nifty.menu(page, "export:svg");
  await status("message").toMatch(/^Exported long-1\.svg to long-\d\.svg$/);
  await nifty.dialogs(2);
  expect(fs.readFileSync(inFolder("long-2.svg"), "utf8")).toMatch(/^<svg/);
});

test.each([
  ["a4", /59[45][.\d]* x 84[12]/],
  ["a5", /4(19|20)[.\d]* x 59[45]/],
  ["letter", /612 x 792/],
])("Ctrl+P prints the pages alone, as vectors, on %s", async (paper, size) => {
  await nifty.paste(page, longSong(paper));
  await nifty.answer(inFolder(`${paper}.pdf`));
  await page.keyboard.press("ControlOrMeta+E");
  await status("message").toBe(`Exported ${paper}.pdf`);
  await nifty.dialogs(1);

  // In place of the system's dialog and a printer, Chromium prints the same document to a file.
  await nifty.inWindow(page, ({ webContents }) => {
    globalThis.printed = new Promise<string>((resolve) => {
      webContents.print = async ({ pageSize } = {}, done) => {
        resolve((await webContents.printToPDF({ pageSize: pageSize as "A4" })).toString("base64"));
        done?.(true, "");
      };
    });
  });
  await page.keyboard.press("ControlOrMeta+P");
  const file = inFolder("printed.pdf");
  fs.writeFileSync(file, await nifty.inMain(() => globalThis.printed), "base64");
  expect(run("pdfinfo", file)).toMatch(size);
  expect(run("pdfinfo", file)).toContain("Long <b>&");
  expect(pagesOf("printed.pdf")).toBe(pagesOf(`${paper}.pdf`));
  expect(fs.readFileSync(file, "latin1")).not.toContain("/Subtype /Image");

  const inkBox = (pdf: string) => {
    const picture = execFileSync("pdftoppm", ["-gray", "-r", "72", "-l", "1", pdf]);
    const [head, width] = /^P5\s(\d+) \d+\s255\s/.exec(picture.toString("latin1", 0, 30))!;
    const dark = [...picture.subarray(head.length).entries()].flatMap(([at, shade]) => (shade < 160 ? at : []));
    const columns = dark.map((at) => at % +width).sort((a, b) => a - b);
    return [columns[0], dark[0] / +width, columns.at(-1)!, dark.at(-1)! / +width];
  };
  const exported = inkBox(inFolder(`${paper}.pdf`));
  inkBox(file).forEach((edge, index) => expect(Math.abs(edge - exported[index])).toBeLessThan(3));
  await expect.poll(() => page.locator("#print-pages").count()).toBe(0);
});

test("a print that fails says why, and one that is cancelled says nothing", async () => {
  await nifty.inWindow(page, ({ webContents }) => {
    const reasons = ["Print job canceled", "No printers available"];
    webContents.print = (_, done) => done?.(false, reasons.shift()!);
  });
  await page.evaluate("nifty.print('a4')");
  await nifty.menu(page, "print");
  expect(await nifty.dialogs(1)).toMatchObject([
    { message: "Could not print", detail: expect.stringMatching(/^No printers/) },
  ]);
});
