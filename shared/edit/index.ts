// What an editor needs to know and do about a song's text, with no editor in it. Each function takes a `Reading`, and
// gives facts about a place or the `TextEdit`s to make (edits.ts).
//
// language/ has colours, completions, hovers, line kinds and the outline. transpose/ rewrites notes, chords, keys and frets, and
// spacing/ keeps them in their columns, or aligns bar lines. midi-typing/ writes keys played on a keyboard as text.
// timing/ turns taps into the lengths of a sheet's chords, and recording/ keys played to a click into bars.
// playhead.ts goes between places in the text and moments of the music, and bookmarks.ts keeps those through edits.
// book/ adds, moves and finds the pieces of a book, and goes between the lines of a piece and those of its file.
export { appendPieces, movePiece, type Arranged } from "./book/arrange-pieces.ts";
export { findPieces, nameOfPiece } from "./book/find-piece.ts";
export { changesOfPiece, editInFile, rangeInPiece, rangeMovedDown, textOfPiece } from "./book/piece-text.ts";
export {
  bookmarkAt,
  comparePositions,
  findBookmark,
  formerBars,
  moveBookmark,
  type Bookmark,
  type TextChange,
} from "./bookmarks.ts";
export {
  applyEdits,
  growthOf,
  rangeOf,
  splitLines,
  type TextEdit,
  type TextPosition,
  type TextRange,
} from "./edits.ts";
export { completionsAt } from "./language/completions.ts";
export { highlightLine, type HighlightToken, type TokenKind } from "./language/highlight.ts";
export { hoverAt } from "./language/hover.ts";
export { kindChoices } from "./language/kind-choices.ts";
export { lineSign, type LineSign, type SignKind } from "./language/line-sign.ts";
export { outlineOf } from "./language/outline.ts";
export { isPlainSheet } from "./language/plain-sheet.ts";
export { KeyGrouper } from "./midi-typing/key-grouper.ts";
export { NO_PLACE, PlayedKeysWriter } from "./midi-typing/played-keys-writer.ts";
export {
  auditionOf,
  noteNear,
  noteTyped,
  onsetAt,
  playheadAt,
  rangeOfBars,
  rangesHeardAt,
  sectionBars,
  selectedBars,
  type Playhead,
} from "./playhead.ts";
export type { RecordedKey } from "./recording/played-bars.ts";
export { clicksBetween, planRecording, timeOfMoment } from "./recording/recording-plan.ts";
export { writeRecording } from "./recording/write-recording.ts";
export { openingStyle, writeStyle } from "./options/write-style.ts";
export { alignBarLines } from "./spacing/align-bar-lines.ts";
export { countBareStanzas } from "./timing/bare-stanzas.ts";
export { CountIn } from "./timing/count-in.ts";
export { noteOfChord, sheetChords } from "./timing/sheet-chords.ts";
export { Tapping } from "./timing/tapping.ts";
export { tempoAt } from "./timing/tempo.ts";
export { timeByTaps, timeEvenly, type SheetToTime, type TimedSheet } from "./timing/time-sheet.ts";
export { keyChoices, type KeyChoice, type KeyChoices } from "./transpose/key-choices.ts";
export { moveBySemitone, noteRangeAt } from "./transpose/move-note.ts";
export { TransposeSteps } from "./transpose/transpose-steps.ts";
export { transposeText, transposeToKey, type Transposed } from "./transpose/transpose.ts";
