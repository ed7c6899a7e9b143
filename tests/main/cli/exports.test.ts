import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { describe, expect, test } from "vitest";
import { cliFolder, pitchesOf } from "./nft.ts";

const TUNE = "# Tune\n4C 4D 4E 4F |";
const LONG = `# Long { paper = a5 }\n${"8C 8D 8E 8F 8G 8A 8B 8C5 |\n".repeat(80)}`;
const DUET = "# Duet\n# Flute\n4C5 4D5 2E5 |\n# Viola\n1G3 |";

const run = (program: string, ...args: string[]) => execFileSync(program, args, { encoding: "utf8" });

/** A picture, with the red of each pixel as its shade. */
async function pixelsOf(picture: string | Buffer) {
  const image = await loadImage(picture);
  const { width, height } = image;
  const context = createCanvas(width, height).getContext("2d");
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  return { width, height, corner: [...data.slice(0, 4)], shades: data.filter((_, index) => index % 4 === 0) };
}

type Pixels = Awaited<ReturnType<typeof pixelsOf>>;
const inkOf = ({ shades }: Pixels) => shades.reduce((sum, shade) => sum + 255 - shade, 0);

/** How many dark pixels of one picture have no ink near them in the other. */
function strays(one: Pixels, other: Pixels) {
  const near = [-2, -1, 0, 1, 2];
  return one.shades.filter((shade, at) => {
    if (shade > 100) return false;
    const centre = Math.floor(at / one.width) * other.width + (at % one.width);
    return !near.some((dy) => near.some((dx) => other.shades[centre + dy * other.width + dx] < 224));
  }).length;
}

describe("bitmaps", () => {
  test.each([
    ["png", "PNG"],
    ["jpg", "JFIF"],
    ["webp", "WEBP"],
  ])("a %s is the page on white paper, at the resolution asked for", async (format, signature) => {
    const { nft, path, read } = cliFolder({ "tune.nft": TUNE });
    expect(nft(`tune.nft --to ${format} --dpi 144`)).toMatchObject({ status: 0, stderr: "" });
    expect(read(`tune.${format}`).slice(0, 16)).toContain(signature);
    const pixels = await pixelsOf(path(`tune.${format}`));
    expect([pixels.width, pixels.height, pixels.corner]).toEqual([1191, 1684, [255, 255, 255, 255]]);
    expect(inkOf(pixels)).toBeGreaterThan(255 * 1000);
  });

  test("PNG and JPG state their resolution", () => {
    const { nft, path } = cliFolder({ "tune.nft": TUNE });
    const [png, jpg] = ["png", "jpg"].map(
      (to) => nft(`tune.nft --to ${to} --dpi 127`) && fs.readFileSync(path(`tune.${to}`)),
    );
    expect([png.readUInt32BE(png.indexOf("pHYs") + 4), jpg[13], jpg.readUInt16BE(14)]).toEqual([5000, 1, 127]);
  });

  test("pages are numbered, and each shows what the PDF's does and nothing of the one before", async () => {
    const { nft, list, path } = cliFolder({ "long.nft": LONG });
    nft("long.nft --to pdf");
    nft("long.nft --to png --dpi 100 --out-dir pages");
    const count = Number(/Pages: +(\d+)/.exec(run("pdfinfo", path("long.pdf")))?.[1]);
    expect(count).toBeGreaterThan(1);
    expect(list("pages")).toEqual(Array.from({ length: count }, (_, index) => `long-${index + 1}.png`));
    const printed = await pixelsOf(execFileSync("pdftoppm", ["-r", "100", "-png", "-f", `${count}`, path("long.pdf")]));
    const painted = await pixelsOf(path(`pages/long-${count}.png`));
    expect(strays(painted, printed) + strays(printed, painted)).toBe(0);
  });

  test.each([
    ["--to png --dpi 100000", "from 10 to 1200"],
    ["--to png --dpi 0", "from 10 to 1200"],
    ["--to png --dpi fine", "from 10 to 1200"],
    ["--to pdf --dpi 300", "--dpi is for png, jpg, webp, not pdf"],
    ["--to mid --debug-boxes", "not mid"],
    ["--to pdf --part a --parts", "not both"],
    ["--to pdf -o - --parts", "a file for each part"],
  ])("%s is wrong usage", (line, message) => {
    const { nft, list } = cliFolder({ "tune.nft": TUNE });
    expect(nft(`tune.nft ${line}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(list()).toEqual(["tune.nft"]);
  });
});

test.each(["png", "svg", "pdf"])("--debug-boxes adds ink to a %s", async (format) => {
  const { nft, path } = cliFolder({ "tune.nft": TUNE });
  const inkWith = async (option: string) => {
    nft(`tune.nft --to ${format} ${option} ${format === "png" ? "--dpi 72" : ""}`);
    const file = path(`tune.${format}`);
    return inkOf(await pixelsOf(format === "pdf" ? execFileSync("pdftoppm", ["-r", "72", "-png", file]) : file));
  };
  expect(await inkWith("--debug-boxes")).toBeGreaterThan(1.02 * (await inkWith("")));
});

describe("parts", () => {
  test("--part takes a name in any case, and does not replace the score's file", () => {
    const { nft, list, read, path } = cliFolder({ "duet.nft": DUET });
    nft("duet.nft --part VIOLA -o low.json");
    nft("duet.nft --part flute --to pdf");
    expect(list()).toEqual(["duet-Flute.pdf", "duet.nft", "low.json"]);
    expect(pitchesOf(read("low.json"))).toEqual([55]);
    const words = run("pdftotext", path("duet-Flute.pdf"), "-");
    expect(words).toMatch(/Duet\s+Flute/);
    expect(words).not.toContain("Viola");
  });

  test("an unknown name lists the parts", () => {
    const { status, stderr } = cliFolder({ "duet.nft": DUET }).nft("duet.nft --part oboe --to pdf");
    expect([status, stderr]).toEqual([1, expect.stringMatching(/no part .oboe.; its parts are .Flute., .Viola./)]);
  });

  test("--parts gives each a safe name of its own", () => {
    const names = ["../up", "a/b", "A:B", "Horn-1", "長".repeat(200)];
    const { nft, list } = cliFolder({ "band.nft": `# Band\n${names.map((name) => `# ${name}\n1C |\n`).join("")}` });
    expect(nft("band.nft --parts --to mid --out-dir out").status).toBe(0);
    expect(list("out")).toEqual(["A B 2", "Horn 1", "a b", "up", "長".repeat(30)].map((name) => `band-${name}.mid`));
  });
});

describe("words", () => {
  const WORDS = ['<b>&"', "Żółć", "Ελλάδα", "Песня", "Việt"];
  const songOf = (words: string[]) => `# ${words.join(" ")} { paper = a5 }\n4C 4D 4E 4F |`;

  test.each([
    ["the bundled fonts", WORDS, { NIFTY_FONT: "none" }],
    ["a font of the system", ["日本語", "中文", "한국어"], {}],
  ])("print alike in PDF, SVG and PNG with %s", async (_, words, env) => {
    const { nft, path, read } = cliFolder({ "song.nft": songOf(words) });
    for (const to of ["pdf", "svg", "png --dpi 144"]) {
      expect(nft(`song.nft --to ${to}`, { env: { ...process.env, ...env } })).toMatchObject({ status: 0, stderr: "" });
    }
    expect(run("pdfinfo", path("song.pdf"))).toContain(words.join(" "));
    const found = run("pdftotext", path("song.pdf"), "-");
    for (const word of words) expect(found).toContain(word);

    // With its text taken out, an SVG has nothing left that a font could draw.
    const outlines = read("song.svg")
      .replace(/<text.*?<\/text>/g, "")
      .replace(/width="[\d.]+pt" height="[\d.]+pt"/, 'width="839" height="1191"');
    const painted = await pixelsOf(path("song.png"));
    for (const other of [Buffer.from(outlines), execFileSync("pdftoppm", ["-r", "144", "-png", path("song.pdf")])]) {
      const pixels = await pixelsOf(other);
      expect(strays(painted, pixels) + strays(pixels, painted)).toBe(0);
    }
  });

  test("markup stays words in SVG, JSON and MIDI", () => {
    const { nft, read } = cliFolder({ "song.nft": songOf(['<b>&"']) });
    for (const to of ["svg", "json", "mid"]) nft(`song.nft --to ${to}`);
    expect(read("song.svg")).toContain("<title>&lt;b&gt;&amp;&quot;</title>");
    expect(read("song.svg")).not.toContain("<b>");
    expect(JSON.parse(read("song.json")).meta.title).toBe('<b>&"');
    expect(read("song.mid")).toContain('<b>&"');
  });

  test.each(["pdf", "svg", "png --dpi 30"])("a character that no font has gets one warning in %s", (to) => {
    const { status, stderr } = cliFolder({ "duet.nft": DUET.replace("Duet", "Duet \u{13000}") }).nft(
      `duet.nft --parts --to ${to}`,
    );
    expect([status, stderr.match(/no font can print .\u{13000}/gu)?.length]).toEqual([0, 1]);
  });
});
