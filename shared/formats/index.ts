// Turns a score into files, and files of other formats into .nft text.
//
// - export/ lists the formats that can be written, and hands a score to the writer of one. pdf/, svg/ and bitmap/
//   take engraved pages, midi/ and wav/ the performance, and musicxml/, chordpro/ and json/ the score itself.
// - import/ lists the formats that can be opened, and hands a file to the reader of one. The reader of a format of
//   notes fills the form in neutral/, which fits it to the language. MIDI and JSON make a `Score` themselves. Either
//   way, nft/ writes the text. ChordPro goes straight to the lines of a chord sheet.
// - document/ puts the letters of a Word or PDF file at their places on the page, and writes that as a chord sheet.
// - text/ turns bytes into text and back.
//
// What a format cannot hold is counted in `Losses` and becomes warnings. What cannot be done at all is a `Refusal`.
// `exportBook` and `importFile` load each format's code and libraries on first use, so export none of it from here
// that brings a library with it.
export { convertAbc } from "./abc/convert.ts";
export { LOSSY_QUALITY, pageSizeInPixels, paintPage } from "./bitmap/paint-page.ts";
export { jpegWithDpi, pngWithDpi } from "./bitmap/resolution.ts";
export { exportFiles, practiceTracks, type ExportedFile, type ExportedFiles } from "./export/export-files.ts";
export { exportBook, type ExportOptions } from "./export/export-score.ts";
export { fetchFonts } from "./export/fetch-fonts.ts";
export { fileNameFromTitle } from "./export/file-name.ts";
export {
  DPI,
  EXPORT_FORMAT_NAMES,
  EXPORT_FORMATS,
  exportFormatOf,
  type ExportFormatInfo,
  type ExportFormatName,
} from "./export/formats.ts";
export type { BitmapFormat, ExportPlatform, PagePainter, PdfThread } from "./export/platform.ts";
export { describeProgress, type OnProgress, type Progress } from "./export/progress.ts";
export {
  IMPORT_FORMATS,
  importFormatOf,
  importFormatOfName,
  START_BYTES,
  type ImportFormatName,
} from "./import/formats.ts";
export { importError, importFile } from "./import/import-file.ts";
export { bookToJson } from "./json/book.ts";
export { fromJson } from "./json/read.ts";
export type { BarJson, EntryJson, ScoreJson, StaffJson } from "./json/types.ts";
export { toJson } from "./json/write.ts";
export { headText, withTitle, writeBookNft } from "./nft/book.ts";
export { transcribe } from "./midi/transcribe.ts";
export { writeNft } from "./nft/write.ts";
export { loadPageContent } from "./pdf/load-page-content.ts";
export { Refusal } from "./refusal.ts";
export { writeSvg } from "./svg/write.ts";
export { encodeText } from "./text/encode.ts";
export { encodeUtf8, encodingNamed, ENCODINGS, NEW_FILE_FORM, type Encoding, type TextForm } from "./text/encodings.ts";
export { decodeFile, encodingWarnings, readText } from "./text/read.ts";
