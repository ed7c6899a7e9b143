// Engraving: a Score becomes pages, in two passes that `engraver.ts` runs.
//
// 1. A piece becomes blocks, whose sizes are known before they are drawn. `chart` makes those of a chart, words or a grid, and
//    `score-layout.ts` those of a score: `notation` chooses note values, beams and accidentals, `staff` places the
//    notes of one staff's bar, `bar` lines up a bar's staves, and `system` breaks lines and stacks their staves.
// 2. `page` puts blocks on pages. `book` puts the pages of several pieces together, with contents and numbers.
//
// Both can pause after any bar or line, and `book` can give a long piece only its opening at first.
// A system is drawn, by `draw`, only when its block is asked to, and `paint` puts the result on a canvas. All use
// `fonts` to measure text, `ink` to make stamps (small pictures that can be put anywhere), and `cache` to redo only
// what an edit touches. `vexflow` gets clefs, keys, meters and the lines of beams from VexFlow.
// Lengths are in units, tenths of a staff space, until they become points in a block.
export { BookEngraver } from "./book/book-engraver.ts";
export { forgetDrawings } from "./cache/recent-drawings.ts";
export { HEAD } from "./pages.ts";
export { Engraver } from "./engraver.ts";
export type {
  Block,
  Box,
  Drawing,
  NotePosition,
  Operation,
  Page,
  PathOperation,
  PlacedBlock,
  ScreenView,
  TextOperation,
} from "./pages.ts";
export { fontFamily, paint, registeredFamily, traceOutline } from "./paint/canvas.ts";
export { withDebugBoxes } from "./paint/debug-boxes.ts";
export { paperFor } from "./page/paper.ts";
export { unionBox } from "./ink/box.ts";

export { ALL_FONT_FILES, FONT_FILES, type BundledFont } from "./fonts/bundled-fonts.ts";
export { cellWidth, printableText } from "./fonts/characters.ts";
export type { FontName } from "./fonts/font-metrics.ts";
export { createFonts, type Fonts } from "./fonts/fonts.ts";
export { MissingCharacters } from "./fonts/missing-characters.ts";
export { openTypeface, type Typeface } from "./fonts/typeface.ts";

// What the file formats share with print, so that they write what is printed.
export { AccidentalState, alteredLetters, lastSetting } from "./notation/accidentals.ts";
export { beamGroups, breaksInnerBeams, hooksForwards } from "./notation/beam-groups.ts";
export { beatSlashes } from "./notation/beat-slashes.ts";
export { directionOf, followsDynamic } from "./notation/directions.ts";
export { drumPlace } from "./notation/drums.ts";
export { JumpTarget } from "./notation/jump-target.ts";
export { LongRests } from "./notation/long-rests.ts";
export { flagCount, nearestValue, noteValueOf } from "./notation/note-values.ts";
export { notateVoice, type BarTiming, type Tuplet, type WrittenNote } from "./notation/rhythm.ts";
export { endsSwung, JUMP_WORDS } from "./bar/bar-signs.ts";
export { isPlayedWith } from "./staff/place-marks.ts";
export { MIDDLE_STEPS } from "./staff/printed-note.ts";
export { shortPartName } from "./system/staff-names.ts";
export { readChartBar, type ChartCell } from "./chart/cells.ts";
export { fretText } from "./chart/chart-signs.ts";
export { chartStaffOf } from "./chart/chord-shapes.ts";
export { drawnShapeOf } from "./chart/diagrams.ts";
export { chartEntries, hasSyllable, type ChartLine } from "./chart/entries.ts";
