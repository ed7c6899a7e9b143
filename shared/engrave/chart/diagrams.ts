// Which chords get a diagram, and for what instrument.
import type { Chord } from "../../music/chords/chord.ts";
import { readChord } from "../../music/chords/chord-name.ts";
import { countsFromKey, showChord } from "../../music/chords/show-chord.ts";
import { chordSoundKey } from "../../music/instruments/find-shape.ts";
import { C_MAJOR } from "../../music/pitch/key.ts";
import type { ChordSymbol, Score } from "../../score/index.ts";
import type { Layout } from "../../syntax/index.ts";
import type { Steps } from "../../util/steps.ts";
import type { Diagram } from "../ink/chord-diagram.ts";
import { chartStaffOf, chordShapeOf, ownShapesOf } from "./chord-shapes.ts";
import { isDoubtful } from "./doubtful-chords.ts";
import { partText } from "./facts.ts";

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

/** Of two shapes with one name, the diagrams could not tell which is for where. The sheet's own line can. */
function distinctShapes(score: Score): Score["shapes"] {
  const shapes = ownShapesOf(score);
  const isRepeat = ({ chord }: Diagram, at: number): boolean =>
    shapes.findIndex((one) => one.chord.name === chord.name) < at;
  const isPrinted = ({ place }: Score["shapes"][number]): boolean =>
    score.sheet?.groups.some(({ lines }) => lines.some(([first]) => first?.place.line === place.line)) ?? false;
  return shapes.filter((shape, at) => !isRepeat(shape, at) || !isPrinted(shape));
}

/**
 * The file's own shapes, and then one for each other chord in the order in which they are first played. Unless
 * `diagrams` names an instrument, only a chart has the others, and a page that is not for fretting chords has none.
 */
export function* diagramsOf(score: Score, layout: Layout): Steps<Diagram[]> {
  const { diagrams: wanted = true, show_chords: display = "typed" } = score.options;
  const isForOthers = layout === "grid" || countsFromKey(display) || partText(score) !== undefined;
  if (wanted === false || layout === "lyrics" || (wanted === true && isForOthers)) return [];
  const diagrams: Diagram[] = [...(layout === "score" ? ownShapesOf(score) : distinctShapes(score))];
  const shown = new Set(diagrams.map(({ chord }) => chordSoundKey(chord)));
  const key = score.bars[0]?.staves[chartStaffOf(score)]?.setting.key ?? C_MAJOR;
  const played = wanted === true && layout === "score" ? [] : playedSymbols(score);
  const chords = played.map(({ chord }) => chord);
  for (const { chord, place } of played) {
    if (score.sheet && isDoubtful(chord, chords, key)) continue;
    if (shown.has(chordSoundKey(chord)) || chord.tones.length === 0 || isUnknown(chord)) continue;
    shown.add(chordSoundKey(chord));
    const frets = wanted === "piano" ? undefined : chordShapeOf(score, chord);
    if (frets || wanted === "piano") diagrams.push({ chord, frets, place });
    yield;
  }
  const named = (chord: Chord): Chord => showChord(chord, display, key);
  return diagrams.map((diagram) => ({ ...diagram, chord: named(diagram.chord) }));
}
