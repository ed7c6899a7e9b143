// A Score as MusicXML 4.0, with the rhythms, beams and accidentals that are printed for it.
import { LongRests } from "../../engrave/index.ts";
import { withChoirStaves, readScore, type Score } from "../../score/index.ts";
import { Losses, type WrittenText } from "../losses.ts";
import { ChordDiagrams } from "./write/directions/harmony.ts";
import { headerOf } from "./write/header.ts";
import { measuresOf } from "./write/measures.ts";
import { partList } from "./write/part-list.ts";
import { partsOf } from "./write/parts.ts";
import { block, indented } from "./write/xml.ts";

const PROLOG = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE score-partwise PUBLIC "-//Recordare//DTD MusicXML 4.0 Partwise//EN" "http://www.musicxml.org/dtds/partwise.dtd">
`;

/** What XML 1.0 has no way to write, even as a reference. */
const ILLEGAL = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** The format needs a part with a bar in it, so a score of words alone gets an empty one. */
function withBars(score: Score): Score {
  if (score.bars.length > 0 && score.staves.length > 0) return score;
  const { staves, bars } = readScore("1R |").score;
  return { ...score, staves, bars: bars.map((bar) => ({ ...bar, textBefore: score.textAfter })), textAfter: [] };
}

function longRestsOf({ bars, staves, options }: Score): Map<number, number> {
  const rests = new Map<number, number>();
  if (!options.hide_rests || staves.some((staff) => !staff.options.hide_rests)) return rests;
  let index = 0;
  for (const { joined } of new LongRests().join(bars)) {
    if (joined) rests.set(index, joined.length);
    index += joined?.length ?? 1;
  }
  return rests;
}

/** A partwise document, with a warning for each kind of thing that MusicXML cannot hold. */
export function writeMusicXml(given: Score): WrittenText {
  const score = withChoirStaves(withBars(given));
  const losses = new Losses();
  const parts = partsOf(score);
  const diagrams = new ChordDiagrams(score.shapes);
  const longRests = longRestsOf(score);
  const music = parts.map((part, index) =>
    block("part", { id: part.id }, measuresOf(part, { score, isTop: index === 0, longRests, diagrams, losses })),
  );
  losses.add("diagrams of chords that are never played were left out", diagrams.unused);
  const xml = block("score-partwise", { version: "4.0" }, [...headerOf(score), partList(parts), ...music]);
  const text = indented(xml).replace(ILLEGAL, () => {
    losses.add("characters that XML does not allow were left out");
    return "";
  });
  return { text: `${PROLOG}${text}\n`, warnings: losses.warnings };
}
