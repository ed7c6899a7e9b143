export { LOSSY_QUALITY, pageSizeInPixels, paintPage } from "./bitmap/paint-page.ts";
export { jpegWithDpi, pngWithDpi } from "./bitmap/resolution.ts";
export { exportFiles, type ExportedFile, type ExportedFiles } from "./export/export-files.ts";
export { exportScore, type ExportOptions } from "./export/export-score.ts";
export { fetchFonts, type FontFiles } from "./export/fetch-fonts.ts";
export { fileNameFromTitle } from "./export/file-name.ts";
export {
  DPI,
  EXPORT_FORMAT_NAMES,
  EXPORT_FORMATS,
  exportFormatOf,
  type ExportFormatInfo,
  type ExportFormatName,
} from "./export/formats.ts";
export type { BitmapFormat, ExportPlatform, PagePainter } from "./export/platform.ts";
export { IMPORT_FORMATS, importFormatOfBytes, importFormatOfName, type ImportFormatName } from "./import/formats.ts";
export { importError, importFile } from "./import/import-file.ts";
export { fromJson } from "./json/read.ts";
export type { BarJson, EntryJson, ScoreJson, StaffJson } from "./json/types.ts";
export { toJson } from "./json/write.ts";
export { writeNft } from "./nft/write.ts";
export { Refusal } from "./refusal.ts";
export { writeSvg } from "./svg/write.ts";
export { decodeText } from "./text/decode.ts";
export { encodeText } from "./text/encode.ts";
export { encodeUtf8, ENCODINGS, NEW_FILE_FORM, type Encoding, type TextForm } from "./text/encodings.ts";
export { damageIn, decode, readText } from "./text/read.ts";
export type { Decoded } from "./text/unicode.ts";
