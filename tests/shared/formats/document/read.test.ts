import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { NODE_PLATFORM } from "../../../../main/export/node-platform.ts";
import { exportFiles, importFile, importFormatOf } from "../../../../shared/formats/index.ts";
import { importScore } from "../../../../shared/library/import.ts";
import { readScores } from "../../../../shared/score/index.ts";
import { docxOf, drawLines, measureOf, paragraphs, pdfOf, respaced, run, SIZE } from "./documents.ts";

const VERSE = [
  "[Verse]",
  "G             C          G",
  "Little willow will it be winter",
  "    Em         D7",
  "Oh, who would remember me",
];
const CHORUS = ["[Chorus]", "C         G/B     Am", "Warm wind murmurs home", "D        G", "Fill its little sail"];
const SONG = ["Little Willow", "", ...VERSE, "", ...CHORUS];
const TEXT = `${SONG.join("\n")}\n`;

const typedIn = (font: string, lines: readonly string[]): string[] =>
  lines.map((line, at) => (/ {3}/.test(line) ? respaced(line, lines[at + 1] ?? "", measureOf(font)) : line));

const pdfText = async (draw: Parameters<typeof pdfOf>[0]): Promise<string> =>
  (await importFile("pdf", await pdfOf(draw))).text;
const wordText = async (body: string, font = "Arial"): Promise<string> =>
  (await importFile("docx", docxOf(body, font))).text;

describe.each([
  ["Courier", "Courier New"],
  ["Helvetica", "Arial"],
  ["Times-Roman", "Times New Roman"],
])("in %s", (font, wordFont) => {
  const [song, verse, chorus] = [typedIn(font, SONG), typedIn(font, VERSE), typedIn(font, CHORUS)];

  test("each chord comes back over its letter", async () => {
    expect(await pdfText((pdf) => drawLines(pdf.font(font), song))).toBe(TEXT);
    expect(await wordText(paragraphs(song), wordFont)).toBe(TEXT);
  });

  test.each([0, 6])("two columns, %i points out of level, are read in turn under their title", async (drop) => {
    const text = await pdfText((pdf) => {
      drawLines(pdf.font(font), ["Little Willow"], 270, 30);
      drawLines(pdf, verse);
      drawLines(pdf, chorus, 310, 60 + drop);
    });
    expect(text).toBe(TEXT);
  });

  test("the cells of a table are columns", async () => {
    const cells = [verse, chorus].map((lines) => `<w:tc>${paragraphs(lines)}</w:tc>`).join("");
    expect(await wordText(`${paragraphs(["Little Willow", ""])}<w:tbl><w:tr>${cells}</w:tr></w:tbl>`, wordFont)).toBe(
      TEXT,
    );
  });
});

test("page numbers and footers are dropped, and a page may end between chords and their words", async () => {
  const text = await pdfText((pdf) =>
    [SONG.slice(0, 4), SONG.slice(4)].forEach((lines, page) => {
      drawLines((page > 0 ? pdf.addPage() : pdf).font("Courier"), lines);
      drawLines(pdf, [`Our club's songs, page ${page + 1}`], 200, 700);
    }),
  );
  expect(text).toBe(TEXT);
});

test("a browser's date, title, address and page number are dropped", async () => {
  const text = await pdfText((pdf) => {
    drawLines(pdf.font("Courier"), ["1/2/24, 3:53 PM          Little Willow chords"], 20, 20);
    drawLines(pdf, SONG);
    drawLines(pdf, ["https://example.com/willow          1/1"], 20, 700);
  });
  expect(text).toBe(TEXT);
});

test("a header is not taken for the title, if a larger line follows it", async () => {
  const text = await pdfText((pdf) =>
    [VERSE, CHORUS].forEach((lines, page) => {
      drawLines((page > 0 ? pdf.addPage() : pdf).font("Courier"), ["Our club's songs"], 50, 20);
      if (page === 0) drawLines(pdf.fontSize(16), ["Little Willow"]);
      drawLines(pdf.fontSize(SIZE), lines, 50, 92);
    }),
  );
  expect(text).toBe(TEXT);
});

test("a last page of a few lines has the columns of the page before", async () => {
  const text = await pdfText((pdf) => {
    drawLines(pdf.font("Courier"), VERSE);
    drawLines(pdf, CHORUS, 310);
    drawLines(pdf.addPage(), ["D        G"]);
    drawLines(pdf, ["Fill its little sail"], 310);
  });
  expect(text).toBe([...VERSE, "", ...CHORUS, "", "D        G", "Fill its little sail", ""].join("\n"));
});

test("chords that were typed as a list stay one, and a chord just before a word is not the last word's", async () => {
  const lines = ["G Am7 G Am7", "Fill its little sail"];
  expect(await wordText(paragraphs(lines))).toBe(`${lines.join("\n")}\n`);
  const text = await pdfText((pdf) => {
    drawLines(pdf.font("Helvetica"), ["Warm wind"]);
    pdf.text("G", 48 + measureOf("Helvetica")("Warm"), 46);
  });
  expect(text).toBe("    G\nWarm wind\n");
});

test("the sharps and flats of a music font stay with their chords", async () => {
  const lines = ["Bb            Ebmaj7     F#m7b5", "Little willow will it be winter"];
  const book = readScores(`{ layout = chart, diagrams = false }\n${lines.join("\n")}`);
  const { files } = await exportFiles(book, "pdf", { platform: NODE_PLATFORM });
  expect((await importFile("pdf", files[0]!.bytes)).text).toContain(lines.join("\n"));
});

test("words move apart for chords that need the room", async () => {
  const text = await pdfText((pdf) => {
    drawLines(pdf.font("Helvetica"), ["Wow, what a day"]);
    pdf
      .fontSize(7)
      .text("Cmaj7", 50, 52)
      .text("G", 50 + measureOf("Helvetica")("Wow, "), 52);
  });
  expect(text).toBe("Cmaj7 G\nWow,  what a day\n");
});

test("Word's tab stops count, and its hidden and deleted text does not", async () => {
  const stop = Math.round(20 * measureOf("Helvetica")("Fill its "));
  const tabs = `<w:pPr><w:tabs><w:tab w:val="left" w:pos="${stop}"/></w:tabs></w:pPr>`;
  const gone = `${run("hidden", "<w:vanish/>")}<w:del>${run("deleted")}</w:del>`;
  const body = `<w:p>${tabs}${run("D")}<w:r><w:tab/></w:r>${run("G")}<w:r><w:br/></w:r>${gone}<w:ins>${run("Fill its little sail")}</w:ins></w:p>`;
  expect(await wordText(body)).toBe("D        G\nFill its little sail\n");
});

test("a table may hold each chord over its syllable", async () => {
  const row = (cells: string[]): string =>
    `<w:tr>${cells.map((cell) => `<w:tc>${paragraphs([cell])}</w:tc>`).join("")}</w:tr>`;
  const grid = '<w:tblGrid><w:gridCol w:w="660"/><w:gridCol w:w="2000"/></w:tblGrid>';
  const body = `<w:tbl>${grid}${row(["D", "G"])}${row(["Fill", "its sail"])}</w:tbl>`;
  expect(await wordText(body, "Courier New")).toBe("D    G\nFill its sail\n");
});

test("the library reads both, and they are known by how they start", async () => {
  const files = {
    docx: docxOf(paragraphs(SONG), "Consolas"),
    pdf: await pdfOf((pdf) => drawLines(pdf.font("Courier"), SONG)),
  };
  for (const format of ["docx", "pdf"] as const) {
    expect(importFormatOf("song", files[format])).toBe(format);
    expect(await importScore(files[format], format)).toMatchObject({ text: TEXT, warnings: [] });
  }
});

test.each<["pdf" | "docx", string, () => Uint8Array | Promise<Uint8Array>]>([
  ["pdf", "a scanned PDF", () => pdfOf((pdf) => pdf.rect(0, 0, 99, 99).fill().text("Scanned with a phone"))],
  ["pdf", "has a password", () => pdfOf((pdf) => drawLines(pdf, SONG), { userPassword: "willow" })],
  ["pdf", "cut off or damaged", async () => (await pdfOf((pdf) => drawLines(pdf, SONG))).slice(0, 400)],
  ["pdf", "not a PDF file", () => strToU8(TEXT)],
  ["pdf", "limit of 1,000 pages", () => pdfOf((pdf) => Array.from({ length: 1000 }, () => pdf.addPage()))],
  ["docx", "cut off or damaged", () => docxOf(paragraphs(SONG), "Arial").slice(0, 300)],
  ["docx", "an old .doc file", () => Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0)],
  ["docx", "no Word document", () => zipSync({ "song.txt": strToU8(TEXT) })],
  ["docx", "has no text", () => docxOf("<w:p/>", "Arial")],
  ["docx", "limit of 2,000,000 characters", () => docxOf(paragraphs(["la ".repeat(700_000)]), "Arial")],
])("a %s is refused: %s", async (format, message, make) => {
  await expect(importFile(format, await make())).rejects.toThrow(message);
});
