// Hands a song, or a book of them, to the writer of a format.
import { inTurn, joinPerformances, perform, type PerformOptions } from "../../perform/index.ts";
import { titleOfBook, type BookScores, type Score } from "../../score/index.ts";
import type { Diagnostic } from "../../syntax/index.ts";
import { formatJson } from "../json/format.ts";
import { bookToJson } from "../json/book.ts";
import { inPiece, type WrittenText } from "../losses.ts";
import { encodeUtf8 } from "../text/encodings.ts";
import { DPI, type ExportFormatName } from "./formats.ts";
import type { BitmapFormat, ExportPlatform } from "./platform.ts";
import type { OnProgress } from "./progress.ts";

export interface ExportOptions {
  readonly platform: ExportPlatform;
  /** Those of reading the score. The JSON form carries them. */
  readonly diagnostics?: readonly Diagnostic[];
  readonly dpi?: number;
  readonly debugBoxes?: boolean;
  /** How a piece is performed, in MIDI and WAV. */
  readonly soundOf?: (score: Score) => PerformOptions;
  readonly onProgress?: OnProgress;
}

export interface ExportResult {
  /** One file, or one for each page or piece in a format that holds only one. */
  readonly files: readonly [Uint8Array, ...Uint8Array[]];
  /** What the format could not hold. */
  readonly warnings: readonly Diagnostic[];
}

type Writer = (book: BookScores, options: ExportOptions) => Promise<ExportResult>;

const oneFile = (bytes: Uint8Array): ExportResult => ({ files: [bytes], warnings: [] });

const textFile = ({ text, warnings }: WrittenText): ExportResult => ({ files: [encodeUtf8(text)], warnings });

const bitmaps =
  (format: BitmapFormat): Writer =>
  async (book, options) => {
    const { exportEachPage } = await import("./pages.ts");
    return exportEachPage(book, options, await options.platform.openPainter(format, options.dpi ?? DPI.usual));
  };

/** MusicXML holds one piece in a file. */
async function musicXmlFiles({ head, pieces }: BookScores, pack: (text: string) => Uint8Array): Promise<ExportResult> {
  const { writeMusicXml } = await import("../musicxml/write.ts");
  const warnings: Diagnostic[] = [];
  const files = pieces.map(({ score }, index) => {
    const written = writeMusicXml(score);
    for (const warning of written.warnings) warnings.push(head ? inPiece(warning, score, index) : warning);
    return pack(written.text);
  });
  return { files: files as [Uint8Array], warnings };
}

/** Those with much code or a library load it when they are called, so that no format waits for another's libraries. */
const WRITERS: Readonly<Record<ExportFormatName, Writer>> = {
  async pdf(book, options) {
    const [{ exportPages }, { writePdf }] = await Promise.all([import("./pages.ts"), import("../pdf/write.ts")]);
    const { title, composer, artist } = (book.head ?? book.pieces[0]).score.options;
    const onPage = (done: number, total: number): void => options.onProgress?.({ step: "pages", done, total });
    return exportPages(book, options, async (pages, fonts) => {
      const thread = await options.platform.openPdfThread?.(pages.length);
      try {
        return [await writePdf(pages, fonts, { title, author: composer ?? artist, thread, onPage })];
      } finally {
        await thread?.close();
      }
    });
  },
  async svg(book, options) {
    const [{ exportEachPage }, { writeSvg }] = await Promise.all([import("./pages.ts"), import("../svg/write.ts")]);
    return exportEachPage(book, options, (page, fonts) => encodeUtf8(writeSvg(page, fonts, titleOfBook(book))));
  },
  png: bitmaps("png"),
  jpg: bitmaps("jpg"),
  webp: bitmaps("webp"),
  mid: async (book, { soundOf }) => oneFile((await import("../midi/write.ts")).writeBookMidi(book, soundOf)),
  async wav({ pieces }, { soundOf, onProgress, platform }) {
    const [{ writeWav }, bank] = await Promise.all([import("../wav/write.ts"), platform.soundBank()]);
    const performances = inTurn(pieces.map(({ score }) => perform(score, soundOf?.(score))));
    const onPercent = (done: number): void => onProgress?.({ step: "sound", done, total: 100 });
    return oneFile(await writeWav(joinPerformances(performances), bank, onPercent));
  },
  musicxml: (book) => musicXmlFiles(book, encodeUtf8),
  mxl: async (book) => musicXmlFiles(book, (await import("../musicxml/zip.ts")).zipMusicXml),
  chordpro: async (book) => textFile((await import("../chordpro/write-book.ts")).writeChordProBook(book)),
  abc: async (book) => textFile((await import("../abc/write.ts")).writeAbc(book)),
  json: async (book, { diagnostics = [] }) => oneFile(formatJson(bookToJson(book, diagnostics))),
};

/** A song or a book as the bytes of a format. */
export const exportBook = (book: BookScores, format: ExportFormatName, options: ExportOptions): Promise<ExportResult> =>
  WRITERS[format](book, options);
