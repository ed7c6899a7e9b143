// The syntax stage says what each line of a text is, and what it holds. It knows nothing of bars, and no text makes it
// throw, but for `LimitReached`. The score stage takes a text through these steps:
//
//   1. `SourceText` splits it into lines, and `scanLine` reads what each one's own text settles: a `ScannedLine`.
//   2. `findConventions` sees how the whole file writes its chords, and `findTabs` which lines make up tabs.
//      `settleSheetLines` finds the labels, remarks and sung repeats that only a chord sheet has.
//   3. `classifyLine` reads a line in its staff's `Dialect` (those conventions, and the options): a `LineContent`.
//   4. `parsedLineOf` gives it a kind, and `settleChordsOrNotes` corrects that by its neighbours: a `ParsedLine`.
//
// text/ prepares the lines, and classify/ has the steps above. They call on a reader for each thing that a line may be:
// notes/ (notes, and the signs that all music shares), sheet/ (chords, words, labels and headings), tab/ and options/.
export { settleChordsOrNotes } from "./classify/chords-or-notes.ts";
export { classifyLine, type LineContent } from "./classify/classify-line.ts";
export { dialectOf, type Dialect } from "./classify/dialect.ts";
export {
  chordStyle,
  findConventions,
  isSolfa,
  sameConventions,
  type FileConventions,
} from "./classify/file-conventions.ts";
export { kindMarkText, MARKED_KINDS, takesKindMark, type MarkedKind } from "./classify/kind-mark.ts";
export { headsChordList } from "./classify/legend.ts";
export type { MusicLine } from "./classify/music-line.ts";
export {
  hasMusic,
  indexBelow,
  isSingable,
  parsedLineOf,
  type LineKind,
  type ParsedLine,
} from "./classify/parsed-line.ts";
export { isPlainSheet, settleSheetLines } from "./classify/sheet-context.ts";
export { scanLine, type ScannedLine } from "./classify/scan-line.ts";
export {
  error,
  fileError,
  info,
  messageOf,
  NOWHERE,
  quote,
  warning,
  type Diagnostic,
  type Fix,
  type LineId,
  type Place,
  type Problem,
  type Severity,
} from "./diagnostic.ts";
export { LIMIT_MESSAGES, LimitReached, LIMITS, type Limit } from "./limits.ts";
export { lengthText } from "./notes/length.ts";
export { joinMarkings } from "./notes/marking.ts";
export { isSmallLetterTune } from "./notes/mistyped-melody.ts";
export type { NoteLine } from "./notes/note-line.ts";
export {
  flattenGroups,
  isSound,
  optionsPhrase,
  type Marking,
  type Phrase,
  type PhraseItem,
  type TypedBarLine,
  type TypedGroup,
  type TypedHead,
  type TypedSound,
} from "./notes/phrase.ts";
export { readOptionList, type OptionList } from "./options/option-list.ts";
export {
  checkOption,
  DEFAULT_OPTIONS,
  mergeOptions,
  OPTION_KINDS,
  OPTION_NAMES,
  OPTIONS_BY_NAME,
  pickOptions,
  plainOptionName,
  readOption,
  type OptionKind,
  type OptionName,
} from "./options/option-table.ts";
export {
  PATTERNS,
  STYLES,
  type Layout,
  type Options,
  type Pattern,
  type Role,
  type StyleName,
} from "./options/options.ts";
export { mentionsTuning } from "./options/spelled-tuning.ts";
export { readWebsiteOption } from "./options/website-options.ts";
export type { ChordLine } from "./sheet/chords/chord-line.ts";
export { PLAYING_ADVICE, readChordLine } from "./sheet/chords/read-chord-line.ts";
export { headsFretboards, readFretboards } from "./sheet/drawn-fretboards.ts";
export { fretsAt, readShapeRow, readShapeTable, SHAPE_TAG, type ChordShape } from "./sheet/chords/chord-shape.ts";
export { CHORD_BRACKETS } from "./sheet/chords/inline-chords.ts";
export { chordNamed } from "./sheet/chords/chord-token.ts";
export type { Heading } from "./sheet/heading.ts";
export { isMadeOfSectionWords, makeSectionLabel, mentionsSection, type SectionLabel } from "./sheet/section-label.ts";
export { directionsIn, isInstruction } from "./sheet/instruction.ts";
export { indentStep, isTypesetting } from "./sheet/typesetting.ts";
export { countAtEnd, countInRemark } from "./sheet/repeat-count.ts";
export { opensSungRepeat, sungRepeatTimes, withoutRepeatSigns } from "./sheet/sung-repeats.ts";
export { wordingOf } from "./sheet/prose.ts";
export { foldCaseAndAccents, SHEET_WORDS, withoutRepeatWords } from "./sheet/vocabulary.ts";
export {
  isSpacingLost,
  readVerse,
  shareWords,
  wordRangeOf,
  type ChordWords,
  type WordRange,
  type WordsByChord,
} from "./sheet/words.ts";
export { findTabs } from "./tab/find-tabs.ts";
export { readRhythm, readTab, type TabBar, type TabBlock, type TabColumn } from "./tab/tab-block.ts";
export { readTabRow } from "./tab/tab-row.ts";
export { cleanLine, copyString, isWide, type CleanLine, type ColumnRange } from "./text/clean-line.ts";
export { maskComments } from "./text/comments.ts";
export { checkTextSize } from "./text/text-limits.ts";
export { withPlainBreaks } from "./text/line-breaks.ts";
export { matchesOf } from "./text/match-at.ts";
export { SourceText, type LineChange } from "./text/source-text.ts";
export { isStrumming, strokesOfRow } from "./classify/legend.ts";
