// Which chords get a diagram, and for what instrument.
import type { Chord } from "../../music/chords/chord.ts";
import { readChord } from "../../music/chords/chord-name.ts";
import { countsFromKey, showChord } from "../../music/chords/show-chord.ts";
import { chordSoundKey } from "../../music/instruments/find-shape.ts";
import { C_MAJOR } from "../../music/pitch/key.ts";
import type { ChordSymbol, Score } from "../../score/index.ts";
import type { Layout } from "../../syntax/index.ts";
import type { Diagram } from "../ink/chord-diagram.ts";
import { chartStaffOf, chordShapeOf, ownShapesOf } from "./chord-shapes.ts";
import { partText } from "./facts.ts";

/** Such a chord is played as a plain triad, whose shape would be a wrong answer to its name. */
const isUnknown = ({ quality }: Chord): boolean => !readChord(`C${quality}`, { naming: "english", plusIsMajor: false });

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

/**
 * The file's own shapes, and then one for each other chord in the order in which they are first played. Unless
 * `diagrams` names an instrument, only a chart has the others, and a page that is not for fretting chords has none.
 */
export function diagramsOf(score: Score, layout: Layout): Diagram[] {
  const { diagrams: wanted = true, show_chords: display = "typed" } = score.options;
  const isForOthers = layout === "grid" || countsFromKey(display) || partText(score) !== undefined;
  if (wanted === false || layout === "lyrics" || (wanted === true && isForOthers)) return [];
  const diagrams: Diagram[] = [...ownShapesOf(score)];
  const shown = new Set(diagrams.map(({ chord }) => chordSoundKey(chord)));
  for (const { chord, place } of wanted === true && layout === "score" ? [] : playedSymbols(score)) {
    if (shown.has(chordSoundKey(chord)) || chord.tones.length === 0 || isUnknown(chord)) continue;
    shown.add(chordSoundKey(chord));
    const frets = wanted === "piano" ? undefined : chordShapeOf(score, chord);
    if (frets || wanted === "piano") diagrams.push({ chord, frets, place });
  }
  const key = score.bars[0]?.staves[chartStaffOf(score)]?.setting.key ?? C_MAJOR;
  const named = (chord: Chord): Chord => showChord(chord, display, key);
  return diagrams.map((diagram) => ({ ...diagram, chord: named(diagram.chord) }));
}
