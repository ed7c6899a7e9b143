// Every format that a score can be written in. `nft` and File > Export both read this table.

export interface ExportFormatInfo {
  /** As menus and dialogs call it. */
  readonly label: string;
  /** The first is the one that new files get. */
  readonly extensions: readonly [string, ...string[]];
  /** How it holds the engraved pages, if it does. */
  readonly pages?: "vector" | "bitmap";
  /** It can be shown on a terminal. */
  readonly isText?: true;
  /** It holds the performance. */
  readonly isPerformed?: true;
}

const TABLE = {
  pdf: { label: "PDF", extensions: ["pdf"], pages: "vector" },
  svg: { label: "SVG", extensions: ["svg"], pages: "vector", isText: true },
  png: { label: "PNG", extensions: ["png"], pages: "bitmap" },
  jpg: { label: "JPG", extensions: ["jpg", "jpeg"], pages: "bitmap" },
  webp: { label: "WebP", extensions: ["webp"], pages: "bitmap" },
  mid: { label: "MIDI", extensions: ["mid", "midi"], isPerformed: true },
  wav: { label: "WAV", extensions: ["wav"], isPerformed: true },
  musicxml: { label: "MusicXML", extensions: ["musicxml", "xml"], isText: true },
  mxl: { label: "Compressed MusicXML", extensions: ["mxl"] },
  chordpro: { label: "ChordPro", extensions: ["cho", "chordpro", "chopro", "chord", "pro", "crd"], isText: true },
  abc: { label: "ABC", extensions: ["abc"], isText: true },
  json: { label: "JSON", extensions: ["json"], isText: true },
} satisfies Record<string, ExportFormatInfo>;

export type ExportFormatName = keyof typeof TABLE;
export const EXPORT_FORMATS: Readonly<Record<ExportFormatName, ExportFormatInfo>> = TABLE;
export const EXPORT_FORMAT_NAMES = Object.keys(TABLE) as readonly ExportFormatName[];

/** Dots to the inch of a bitmap. At the most, the largest paper just fits the 16,383 pixels that WebP allows. */
export const DPI = { least: 10, usual: 300, most: 1200 } as const;

/** The format of an extension, with or without its dot, in any case. */
export function exportFormatOf(extension: string): ExportFormatName | undefined {
  const wanted = extension.replace(/^\./, "").toLowerCase();
  return EXPORT_FORMAT_NAMES.find((name) => EXPORT_FORMATS[name].extensions.includes(wanted));
}
