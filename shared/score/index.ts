export type { BarDraft, DraftNote, Mutable, SpanStart } from "./bars/bar-draft.ts";
export { moveSpanEnds, tieOverBarLine } from "./bars/bar-writer.ts";
export { finishBars, noteEnd } from "./bars/finish-bar.ts";
export { usualOctave } from "./bars/heads.ts";
export { quotedChord } from "./bars/quoted-chord.ts";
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
  Staff,
  StaffBar,
  StaffSetting,
  Syllable,
  TextLine,
} from "./model.ts";
export { lineNumber } from "./query/line-numbers.ts";
export { barNumber, beatName, noteAt, notesOnLine, type LocatedNote } from "./query/locate.ts";
export { neighbourNote, type NoteMove } from "./query/neighbour-note.ts";
export { findPart, partsOf, scoreOfPart, type PlayerPart } from "./query/players-part.ts";
export { spokenNote } from "./query/spoken.ts";
export { EMPTY_SCORE, readScore, ScoreReader, type Reading } from "./reader.ts";
export { assignChannels } from "./structure/channels.ts";
export { isTab, type Passage } from "./structure/passages.ts";
export { sameSetting, staffStateOf, type StaffSetup, type StaffState } from "./structure/staff-state.ts";
