import { utf8 } from "../../shared/formats/text/encodings.ts";
import type { Score } from "../../shared/score/model.ts";
import type { Diagnostic } from "../../shared/syntax/diagnostic.ts";

export interface ExportOptions {
  /** Those of reading the score. The JSON form carries them. */
  readonly diagnostics?: readonly Diagnostic[];
  /** Called after each page, with how many are done and how many there are. */
  readonly onPage?: (done: number, total: number) => void;
}

export interface Exported {
  /** One file, or one for each page in a format that has no pages of its own. */
  readonly files: readonly [Uint8Array, ...Uint8Array[]];
  /** What the format could not hold. */
  readonly warnings: readonly Diagnostic[];
}

interface Format {
  /** The first is the one that new files get. */
  readonly extensions: readonly [string, ...string[]];
  /** It can be shown on a terminal. */
  readonly isText: boolean;
  /** Loads its code when it is called, so that no format waits for another's libraries. */
  write(score: Score, options: ExportOptions): Promise<Exported>;
}

const oneFile = (bytes: Uint8Array): Exported => ({ files: [bytes], warnings: [] });

/** Every format that a score can be written in. */
export const FORMATS = {
  pdf: {
    extensions: ["pdf"],
    isText: false,
    async write(score, { onPage }): Promise<Exported> {
      const [{ printScore }, { writePdf }] = await Promise.all([
        import("./print.ts"),
        import("../../shared/formats/pdf/write.ts"),
      ]);
      const { title, composer, artist } = score.options;
      return printScore(score, async (pages, fonts) => [
        await writePdf(pages, fonts, { title, author: composer ?? artist, onPage }),
      ]);
    },
  },
  svg: {
    extensions: ["svg"],
    isText: true,
    async write(score, { onPage }): Promise<Exported> {
      const [{ printScore }, { writeSvg }] = await Promise.all([
        import("./print.ts"),
        import("../../shared/formats/svg/write.ts"),
      ]);
      return printScore(score, async (pages, fonts) =>
        pages.map((page, index) => {
          const bytes = utf8(writeSvg(page, fonts, score.options.title));
          onPage?.(index + 1, pages.length);
          return bytes;
        }),
      );
    },
  },
  mid: {
    extensions: ["mid", "midi"],
    isText: false,
    async write(score): Promise<Exported> {
      const { writeMidi } = await import("../../shared/formats/midi/write.ts");
      return oneFile(writeMidi(score));
    },
  },
  json: {
    extensions: ["json"],
    isText: true,
    async write(score, { diagnostics = [] }): Promise<Exported> {
      const [{ toJson }, { jsonBytes }] = await Promise.all([
        import("../../shared/formats/json/write.ts"),
        import("../../shared/formats/text/json.ts"),
      ]);
      return oneFile(jsonBytes(toJson(score, diagnostics)));
    },
  },
} as const satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

/** The format of an extension, with or without its dot, in any case. */
export function formatOf(extension: string): FormatName | undefined {
  const wanted = extension.replace(/^\./, "").toLowerCase();
  return FORMAT_NAMES.find((name) => FORMATS[name].extensions.some((each) => each === wanted));
}

/** A score as the bytes of a format. */
export const exportScore = (score: Score, format: FormatName, options: ExportOptions = {}): Promise<Exported> =>
  FORMATS[format].write(score, options);
