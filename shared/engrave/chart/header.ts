// The top of a chart: its title, what a player needs to know before starting, and the chord diagrams.
import { countsFromKey } from "../../music/chords/show-chord.ts";
import { tuningName } from "../../music/instruments/tuning.ts";
import { C_MAJOR, intervalFrom, keyName, transposeKey } from "../../music/pitch/key.ts";
import { spellingName } from "../../music/pitch/pitch.ts";
import type { Bar, Note, Score } from "../../score/index.ts";
import { readWebsiteOption, type Layout } from "../../syntax/index.ts";
import { diagramRows, type Diagram } from "../ink/chord-diagram.ts";
import { emphasisedParagraph, paragraphDepth } from "../ink/emphasised-text.ts";
import type { TextFormat } from "../ink/paragraph.ts";
import { Pen, type Stamp } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { stampBlock, type Paper } from "../page/paper.ts";
import type { Block } from "../pages.ts";
import { tuningOf } from "./chord-shapes.ts";
import { printedTempos } from "../notation/tempos.ts";
import { capoFacts, keyFacts, pageFacts, playersCapo, tempoText, translatorText, unfittingKeyFacts } from "./facts.ts";

const DIAGRAM_GAP = 26;

const withSigns = (words: string): string => words.replace(/(?<=\b[A-G])[#b]/g, (sign) => (sign === "#" ? "♯" : "♭"));

/** A score with notes is in C unless it says otherwise. That is worth printing only if its chords start or end there. */
function knowsKey({ bars, options, sheet }: Score, player: number): boolean {
  // Numbers mean nothing without it.
  if (countsFromKey(options.show_chords)) return true;
  if (sheet?.keyInDoubt) return false;
  const usual = transposeKey(C_MAJOR, intervalFrom(C_MAJOR, options.transpose));
  const own = bars[0]?.staves[player]?.setting.key;
  if (!own || options.key === "auto" || keyName(options.key) !== keyName(usual)) return true;
  const isTyped = ({ kind, chord }: Note): boolean => kind === "note" && !chord;
  if (!bars.some(({ staves }) => staves.some(({ voices }) => voices[0]?.some(isTyped)))) return true;
  const hasChords = ({ staves }: Bar): boolean => Boolean(staves[player]?.symbols.length);
  const ends = [
    bars.find(hasChords)?.staves[player]?.symbols[0],
    bars.findLast(hasChords)?.staves[player]?.symbols.at(-1),
  ];
  return (
    own.fifths !== usual.fifths ||
    ends.some((end) => end?.chord.tones[0] && spellingName(end.chord.tones[0]) === keyName(own))
  );
}

/** Whether a line over the song is printed that names the key of the chords, as `Key: G (or A)` does. */
function printsOwnKey({ bars, sheet }: Score, player: number): boolean {
  const key = bars[0]?.staves[player]?.setting.key;
  const groups = sheet?.groups ?? [];
  const start = groups.findIndex(({ style }) => style !== "words");
  return groups.slice(0, Math.max(0, start)).some(({ lines: [line = []] }) => {
    const typed = readWebsiteOption(line.map(({ text }) => text).join(" "))?.options.key;
    return key && typed && typed !== "auto" && keyName(typed) === keyName(key);
  });
}

/** The title, the subtitle, the credits, and the facts. */
export function titleWords(score: Score, player: number, layout: Layout): string[] {
  const { title = "", subtitle = "", artist, composer, lyricist, translator, arranger, capo } = score.options;
  const [bar] = score.bars;
  const fret = score.staves[player]?.options.capo ?? capo;
  const tuning = tuningName(tuningOf(score));
  const tempos = printedTempos(bar);
  const ownCapo = playersCapo(score, player);
  // Under a capo the title block says more: the key that sounds.
  const showsKey = knowsKey(score, player) && (ownCapo > 0 || !printsOwnKey(score, player));
  const key = showsKey ? (unfittingKeyFacts(score, player) ?? keyFacts(score.bars, player, ownCapo)) : [];
  const credits = [
    artist,
    lyricist && `Words: ${lyricist}`,
    translator && translatorText(translator),
    composer && (lyricist ? `Music: ${composer}` : composer),
    arranger && `Arr. ${arranger}`,
  ];
  const facts = [
    ...pageFacts(score),
    ...new Set([...(capoFacts(score, player) ?? key), fret > 0 && `Capo ${fret}`]),
    tuning === "ukulele"
      ? "Ukulele"
      : tuning !== "standard" && `Tuning ${withSigns(tuning.replace(/ [cdeg]$/, (key) => key.toUpperCase()))}`,
    bar && bar.meter.name !== "4/4" && `Time ${bar.meter.name}`,
    ...tempos.map(({ tempo }) => tempoText(tempo)),
    bar?.staves[player]?.setting.swing && "Swing",
  ];
  return [
    title,
    subtitle,
    ...[credits, layout === "lyrics" ? ["Words only"] : facts].map((list) => list.filter(Boolean).join("  ·  ")),
  ];
}

export function titleBlock(fonts: ScoreFonts, paper: Paper, words: readonly string[]): Block {
  const kinds: TextFormat[] = [
    { role: "title", style: fonts.displayStyle("bold"), size: 44 },
    { role: "subtitle", style: fonts.displayStyle("regular"), size: 25 },
    { role: "artist", style: fonts.displayStyle("regular"), size: 23 },
    { role: "credit", style: fonts.displayStyle("bold"), size: 20 },
  ];
  const pen = new Pen();
  let y = 0;
  kinds.forEach((kind, index) => {
    const text = words[index];
    if (!text) return;
    const stamp = emphasisedParagraph(fonts, text, kind, paper.room);
    y += Math.max(kind.size * 0.75, -stamp.box.top);
    pen.stamp(stamp, 0, y);
    y += paragraphDepth(stamp, kind) + 7;
  });
  pen.line("rule", 0, y + 2, paper.room, y + 2, 1.2);
  return stampBlock(paper, pen.toStamp(), 0);
}

/** Rows of diagrams. They are made a little smaller where that saves a row. */
export function diagramBlocks(fonts: ScoreFonts, paper: Paper, diagrams: readonly Diagram[]): Block[] {
  const rowsIn = (room: number): Stamp[] => diagramRows(fonts, diagrams, room, DIAGRAM_GAP);
  const size = rowsIn(paper.room / 0.8).length < rowsIn(paper.room).length ? 0.8 : 1;
  const small = { ...paper, scale: paper.scale * size, room: paper.room / size };
  return rowsIn(small.room).map((row) => stampBlock(small, row));
}
