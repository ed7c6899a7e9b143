import { execFileSync } from "node:child_process";
import { GlobalFonts, createCanvas, loadImage } from "@napi-rs/canvas";
import { beforeAll, describe, expect, test } from "vitest";
import { fontFamily, paint } from "../../../shared/engrave/paint/canvas.ts";
import { FONT_FILES } from "../../../shared/engrave/fonts/bundled-fonts.ts";
import type { FontName } from "../../../shared/engrave/fonts/font-metrics.ts";
import { writePdf } from "../../../shared/formats/pdf/write.ts";
import { writeSvg } from "../../../shared/formats/svg/write.ts";
import { SAMPLER, fonts, glyph, pageOf, words } from "./sample-page.ts";

const SCALE = 4;
const [WIDTH, HEIGHT] = [300 * SCALE, 200 * SCALE];

function blankCanvas() {
  const context = createCanvas(WIDTH, HEIGHT).getContext("2d");
  context.fillStyle = "#fff";
  context.fillRect(0, 0, WIDTH, HEIGHT);
  context.fillStyle = "#000";
  return context;
}

/** Tells whether a pixel is darker than a level. */
function inkOf(context: ReturnType<typeof blankCanvas>) {
  const { data } = context.getImageData(0, 0, WIDTH, HEIGHT);
  return (x: number, y: number, level = 128) => data[4 * (y * WIDTH + x)] < level;
}

type Ink = ReturnType<typeof inkOf>;

const poppler = (program: string, pdf: Uint8Array, ...args: string[]) => execFileSync(program, args, { input: pdf });

async function inkOfImage(bytes: Buffer) {
  const context = blankCanvas();
  context.drawImage(await loadImage(bytes), 0, 0, WIDTH, HEIGHT);
  return inkOf(context);
}

function painted() {
  const context = blankCanvas();
  context.scale(SCALE, SCALE);
  context.translate(10, 10);
  paint(context, SAMPLER);
  return inkOf(context);
}

/** How many pixels of one picture have no ink of the other beside them. */
function strays(one: Ink, other: Ink) {
  let count = 0;
  for (let y = 1; y < HEIGHT - 1; y++) {
    for (let x = 1; x < WIDTH - 1; x++) {
      if (one(x, y) && ![-1, 0, 1].some((dx) => [-1, 0, 1].some((dy) => other(x + dx, y + dy, 224)))) count++;
    }
  }
  return count;
}

beforeAll(() => {
  for (const [font, { source }] of Object.entries(FONT_FILES)) {
    GlobalFonts.registerFromPath(`node_modules/${source}`, fontFamily(font as FontName));
  }
});

describe("SVG", () => {
  test("shows what the canvas shows, from outlines alone", async () => {
    const svg = writeSvg(pageOf(SAMPLER), fonts).replace(/width="300pt" height="200pt"/, 'width="1200" height="800"');
    expect(svg).not.toContain("font-family");
    const [canvas, picture] = [painted(), await inkOfImage(Buffer.from(svg))];
    expect(picture(160 * SCALE, 110 * SCALE), "where two shapes cross").toBe(true);
    expect(strays(canvas, picture) + strays(picture, canvas)).toBeLessThan(10);
  });

  test("keeps words as words", () => {
    const svg = writeSvg(pageOf(words('<b>&"', 0, 20)), fonts, "</title>\x01&");
    expect(svg).toContain(">&lt;b&gt;&amp;&quot;</text>");
    expect(svg).toContain("<title>&lt;/title&gt;&amp;</title>");
  });
});

describe("PDF", () => {
  const textOf = async (text: string) =>
    String(poppler("pdftotext", await writePdf([pageOf(words(text, 0, 20))], fonts), "-", "-")).trim();

  test("shows what the canvas shows", async () => {
    const png = poppler("pdftoppm", await writePdf([pageOf(SAMPLER)], fonts), "-r", `${72 * SCALE}`, "-png", "-");
    const [canvas, picture] = [painted(), await inkOfImage(png)];
    expect(strays(canvas, picture) + strays(picture, canvas)).toBeLessThan(10);
  });

  test("keeps words as words that can be searched for", async () => {
    expect(await textOf('office <b>&amp;" Во по\u0301ле')).toBe('office <b>&amp;" Во по\u0301ле');
  });

  test("prints a question mark for a character that no font has", async () => {
    expect(await textOf("a\u{13000}")).toBe("a?");
  });

  test("embeds the fonts that it uses, and names no others", async () => {
    const pdf = await writePdf([pageOf(words("Air", 0, 20)), pageOf([glyph("\ue0a4", 50, 100)])], fonts);
    const rows = String(poppler("pdffonts", pdf, "-"))
      .trim()
      .split("\n")
      .slice(2);
    expect(rows.map((row) => /\+(\w+) .* yes yes yes/.exec(row)?.[1])).toEqual(["Academico", "Bravura"]);
  });

  test("has the title, tells of each page, and is the same every time", async () => {
    const done: number[][] = [];
    const options = { title: "Песня (<new>)", onPage: (...progress: number[]) => done.push(progress) };
    const pdf = await writePdf([pageOf(SAMPLER), pageOf([])], fonts, options);
    expect(done.join(" ")).toBe("1,2 2,2");
    const info = String(poppler("pdfinfo", pdf, "-"));
    expect(info).toMatch(/Title: +Песня \(<new>\)\n[^]*Pages: +2\n[^]*Page size: +300 x 200 pts/);
    expect(info).not.toContain("CreationDate");
    expect(await writePdf([pageOf(SAMPLER), pageOf([])], fonts, options)).toEqual(pdf);
  });
});
