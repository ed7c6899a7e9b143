// The score stage reads lines of text into a `Score` (model.ts): immutable bars, which every later stage works from.
// reader.ts runs its steps, and each has a folder:
//
//   structure/    plans the score: its parts and staves, their options, and each staff's passages in playing order.
//                 A passage is a line of music with the chords, words and further voices that go with it.
//   bars/         writes one passage into bars of one staff.
//   timeline/     lines the staves up, so that they agree on meters, pickups, repeats and sections.
//   arrange/      voices chords, and gives bars to the staves that accompany or rest.
//   checks/       finds bars that do not add up, and refuses music that is past a limit.
//   sheet/        keeps the lines of a chord sheet as they were typed, for its chart.
//
// book/ cuts a file into pieces at its `!piece` lines, and gives each a reader of its own.
// A long reading can pause: each loop over all lines or bars is a generator of `Steps`, and `read` runs them to the end.
// incremental/ follows a small edit without running those steps over the whole text, and must give the same result.
// query/ answers questions about a finished score, such as which note was typed at a place.
export type { BarDraft, UnfinishedNote, Mutable, SpanStart } from "./bars/bar-draft.ts";
export { moveSpanEnds, tieOverBarLine } from "./bars/bar-writer.ts";
export { chordsInWords, renameChordsIn } from "./bars/chords/chords-in-words.ts";
export { noteEnd } from "./bars/filler-rests.ts";
export { finishBar } from "./bars/finish-bar.ts";
export { usualOctave } from "./bars/heads.ts";
export { chordStyleOf, quotedChord } from "./bars/chords/quoted-chord.ts";
export { BookReader, isOfTheBook, readBook, readPieceAt } from "./book/book-reader.ts";
export { pieceAt, pieceIndexAt, sectionAt, sectionsOf, titleOfBook, type Book } from "./book/book.ts";
export {
  partsOfBook,
  pieceTitle,
  singleSong,
  type BookPart,
  type BookScores,
  type PieceScore,
} from "./book/book-scores.ts";
export { joinPieces, pieceText } from "./book/join-pieces.ts";
export { openingOf } from "./book/opening.ts";
export { readScores } from "./book/read-scores.ts";
export type { Piece } from "./book/piece.ts";
export { PIECE_MARK } from "./book/split-book.ts";
export { checkPlayedSize } from "./checks/played-size.ts";
export type {
  Bar,
  BarSigns,
  ChordShape,
  ChordSymbol,
  Ending,
  Head,
  Note,
  Remark,
  Score,
  SettingChange,
  SpanRef,
  Staff,
  StaffBar,
  StaffSetting,
  Syllable,
  TextLine,
} from "./model.ts";
export { indexLines } from "./query/line-index.ts";
export { lastLineOf, lineNumber } from "./query/line-numbers.ts";
export { barNumber, beatName, noteAt, notesOnLine, type LocatedNote } from "./query/locate.ts";
export { neighbourNote, type NoteMove } from "./query/neighbour-note.ts";
export { capoOf, isFretted, findPart, partsOf, scoreOfPart, type PlayerPart } from "./query/players-part.ts";
export { slurEndsOf, slursBetweenStaves, type SlurEnd } from "./query/slurs-between-staves.ts";
export { spokenNote } from "./query/spoken.ts";
export { strumRowsByBar, strumsOf, type UsedStrum } from "./query/strums.ts";
export { EMPTY_SCORE, readScore, ScoreReader, SHIFT_KEY, type Overrides, type Reading } from "./reader.ts";
export {
  GROUP_STYLES,
  STRETCH_KINDS,
  type Sheet,
  type SheetGroup,
  type SheetLine,
  type Stretch,
} from "./sheet/model.ts";
export {
  MOST_VOICES,
  freeSlur,
  hasSpan,
  hasSpanOfKind,
  kindsOf,
  numberedSlur,
  slurNumber,
  slursAfter,
  slursOf,
  spanName,
  spanNamed,
  spanOf,
} from "./spans.ts";
export { assignChannels } from "./structure/channels.ts";
export { isTab, type Passage } from "./structure/passages.ts";
export { sameSetting, staffStateOf, stateAfter, type StaffSetup, type StaffState } from "./structure/staff-state.ts";
export { isBarRepeat } from "./query/bar-repeat.ts";
export { barSearch } from "./query/bar-search.ts";
export { withChoirStaves } from "./choir/choir-score.ts";
export { typedNoteOf } from "./choir/singers.ts";
export { MOST_VERSES } from "./bars/lyrics.ts";
