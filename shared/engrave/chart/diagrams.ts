// Which chords get a diagram, and for what instrument.
import type { Chord } from "../../music/chords/chord.ts";
import { readChord } from "../../music/chords/chord-name.ts";
import { countsFromKey, showChord } from "../../music/chords/show-chord.ts";
import { chordSoundKey, type Frets } from "../../music/instruments/find-shape.ts";
import { C_MAJOR, type Key } from "../../music/pitch/key.ts";
import type { ChordSymbol, Score, Sheet } from "../../score/index.ts";
import type { Layout } from "../../syntax/index.ts";
import type { Steps } from "../../util/steps.ts";
import type { Diagram } from "../ink/chord-diagram.ts";
import { chartStaffOf, chordShapeOf, ownShapeOf, ownShapesOf } from "./chord-shapes.ts";
import { isDoubtful } from "./doubtful-chords.ts";
import { partText } from "./facts.ts";
import { isVoicedOtherwise } from "./tab-voicings.ts";
import { taggedShapesOf } from "./tagged-shapes.ts";
import { isFingeredIn } from "./typed-fingerings.ts";
import { hasUnreadTuning } from "./unread-tuning.ts";

/** Such a chord is played as a plain triad, whose shape would be a wrong answer to its name. */
const isUnknown = ({ quality }: Chord): boolean =>
  !readChord(`F#${quality}`, { naming: "english", plusIsMajor: false });

/** The first symbol of each chord that the chart's player reads. */
function playedSymbols(score: Score): ChordSymbol[] {
  const player = chartStaffOf(score);
  const symbols = new Map<string, ChordSymbol>();
  for (const { staves } of score.bars) {
    const named = staves[player]?.symbols.length ? staves[player] : staves.find((staff) => staff.symbols.length > 0);
    for (const symbol of named?.symbols ?? [])
      if (!symbols.has(symbol.chord.name)) symbols.set(symbol.chord.name, symbol);
  }
  return [...symbols.values()];
}

const openingKey = (score: Score): Key => score.bars[0]?.staves[chartStaffOf(score)]?.setting.key ?? C_MAJOR;

/** Whether a sheet tells how to hold a chord, in a way that gives no diagram. */
function isHeldOtherwise(score: Score, sheet: Sheet, chord: Chord): boolean {
  const isTagged = taggedShapesOf(score).some((shape) => chordSoundKey(shape.chord) === chordSoundKey(chord));
  if (isTagged || isFingeredIn(sheet, chord)) return true;
  const shape = chordShapeOf(score, chord);
  return shape !== undefined && isVoicedOtherwise(sheet, chord, shape);
}

/** Whether a diagram that the file does not give could be wrong for a chord, among all those `played`. */
function isUncertain(score: Score, chord: Chord, played: readonly Chord[]): boolean {
  const { sheet, options } = score;
  if (!sheet || isUnknown(chord)) return isUnknown(chord);
  // An instrument that is asked for need not be the sheet's.
  const isFingered =
    typeof options.diagrams !== "string" && (hasUnreadTuning(score) || isHeldOtherwise(score, sheet, chord));
  return isFingered || isDoubtful(chord, played, openingKey(score));
}

/** The frets that a chart would draw for a chord. */
export function drawnShapeOf(score: Score, chord: Chord): Frets | undefined {
  const played = score.sheet ? playedSymbols(score).map((symbol) => symbol.chord) : [];
  return isUncertain(score, chord, played) ? ownShapeOf(score, chord) : chordShapeOf(score, chord);
}

/**
 * A shape whose line is printed needs no diagram if its chord is never played. Nor does a second one with the same name:
 * the diagrams could not tell which is for where, and the sheet's own line can.
 */
function neededShapes(score: Score, played: readonly Chord[]): Score["shapes"] {
  const shapes = ownShapesOf(score);
  const sounds = new Set(played.map(chordSoundKey));
  const isUnplayed = ({ chord }: Diagram): boolean => sounds.size > 0 && !sounds.has(chordSoundKey(chord));
  const isRepeat = ({ chord }: Diagram, at: number): boolean =>
    shapes.findIndex((one) => one.chord.name === chord.name) < at;
  const isPrinted = ({ place }: Score["shapes"][number]): boolean =>
    score.sheet?.groups.some(({ lines }) => lines.some(([first]) => first?.place.line === place.line)) ?? false;
  return shapes.filter((shape, at) => !(isRepeat(shape, at) || isUnplayed(shape)) || !isPrinted(shape));
}

/**
 * The file's own shapes, and then one for each other chord in the order in which they are first played. Unless
 * `diagrams` names an instrument, only a chart has the others, and a page that is not for fretting chords has none.
 */
export function* diagramsOf(score: Score, layout: Layout): Steps<Diagram[]> {
  const { diagrams: wanted = true, show_chords: display = "typed" } = score.options;
  const isForOthers = layout === "grid" || countsFromKey(display) || partText(score) !== undefined;
  if (wanted === false || layout === "lyrics" || (wanted === true && isForOthers)) return [];
  const played = wanted === true && layout === "score" ? [] : playedSymbols(score);
  const chords = played.map(({ chord }) => chord);
  const diagrams: Diagram[] = [...(layout === "score" ? ownShapesOf(score) : neededShapes(score, chords))];
  const shown = new Set(diagrams.map(({ chord }) => chordSoundKey(chord)));
  for (const { chord, place } of played) {
    if (shown.has(chordSoundKey(chord)) || chord.tones.length === 0 || isUncertain(score, chord, chords)) continue;
    shown.add(chordSoundKey(chord));
    const frets = wanted === "piano" ? undefined : chordShapeOf(score, chord);
    if (frets || wanted === "piano") diagrams.push({ chord, frets, place });
    yield;
  }
  const named = (chord: Chord): Chord => showChord(chord, display, openingKey(score));
  return diagrams.map((diagram) => ({ ...diagram, chord: named(diagram.chord) }));
}
