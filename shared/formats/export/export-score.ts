// Hands a score to the writer of a format.
import { perform } from "../../perform/index.ts";
import type { Score } from "../../score/index.ts";
import type { Diagnostic } from "../../syntax/index.ts";
import { formatJson } from "../json/format.ts";
import { toJson } from "../json/write.ts";
import type { WrittenText } from "../losses.ts";
import { encodeUtf8 } from "../text/encodings.ts";
import { DPI, type ExportFormatName } from "./formats.ts";
import type { BitmapFormat, ExportPlatform } from "./platform.ts";

export interface ExportOptions {
  readonly platform: ExportPlatform;
  /** Those of reading the score. The JSON form carries them. */
  readonly diagnostics?: readonly Diagnostic[];
  readonly dpi?: number;
  readonly debugBoxes?: boolean;
  /** The players who are not to be heard. */
  readonly silent?: readonly number[];
  /** Called as sound is made. */
  readonly onPercent?: (percent: number) => void;
  /** Called after each page, with how many are done and how many there are. */
  readonly onPage?: (done: number, total: number) => void;
}

export interface ExportResult {
  /** One file, or one for each page in a format that has no pages of its own. */
  readonly files: readonly [Uint8Array, ...Uint8Array[]];
  /** What the format could not hold. */
  readonly warnings: readonly Diagnostic[];
}

type Writer = (score: Score, options: ExportOptions) => Promise<ExportResult>;

const oneFile = (bytes: Uint8Array): ExportResult => ({ files: [bytes], warnings: [] });

const textFile = ({ text, warnings }: WrittenText): ExportResult => ({ files: [encodeUtf8(text)], warnings });

const bitmaps =
  (format: BitmapFormat): Writer =>
  async (score, options) => {
    const { exportEachPage } = await import("./pages.ts");
    return exportEachPage(score, options, await options.platform.openPainter(format, options.dpi ?? DPI.usual));
  };

/** Those with much code or a library load it when they are called, so that no format waits for another's libraries. */
const WRITERS: Readonly<Record<ExportFormatName, Writer>> = {
  async pdf(score, options) {
    const [{ exportPages }, { writePdf }] = await Promise.all([import("./pages.ts"), import("../pdf/write.ts")]);
    const { title, composer, artist } = score.options;
    return exportPages(score, options, async (pages, fonts) => [
      await writePdf(pages, fonts, { title, author: composer ?? artist, onPage: options.onPage }),
    ]);
  },
  async svg(score, options) {
    const [{ exportEachPage }, { writeSvg }] = await Promise.all([import("./pages.ts"), import("../svg/write.ts")]);
    return exportEachPage(score, options, (page, fonts) => encodeUtf8(writeSvg(page, fonts, score.options.title)));
  },
  png: bitmaps("png"),
  jpg: bitmaps("jpg"),
  webp: bitmaps("webp"),
  mid: async (score, { silent }) => oneFile((await import("../midi/write.ts")).writeMidi(score, silent)),
  async wav(score, { silent, onPercent, platform }) {
    const [{ writeWav }, bank] = await Promise.all([import("../wav/write.ts"), platform.soundBank()]);
    return oneFile(await writeWav(perform(score, silent), bank, onPercent));
  },
  musicxml: async (score) => textFile((await import("../musicxml/write.ts")).writeMusicXml(score)),
  async mxl(score) {
    const { text, warnings } = (await import("../musicxml/write.ts")).writeMusicXml(score);
    return { files: [(await import("../musicxml/zip.ts")).zipMusicXml(text)], warnings };
  },
  chordpro: async (score) => textFile((await import("../chordpro/write.ts")).writeChordPro(score)),
  json: async (score, { diagnostics = [] }) => oneFile(formatJson(toJson(score, diagnostics))),
};

/** A score as the bytes of a format. */
export const exportScore = (score: Score, format: ExportFormatName, options: ExportOptions): Promise<ExportResult> =>
  WRITERS[format](score, options);
