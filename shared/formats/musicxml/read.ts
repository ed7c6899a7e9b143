// Fills the neutral form from a MusicXML file.
import { maxOf } from "../../util/lists.ts";
import { checkLimit } from "../import/limits.ts";
import type { Losses } from "../losses.ts";
import type { NeutralScore } from "../neutral/form.ts";
import type { Encoding } from "../text/encodings.ts";
import { readBars } from "./read/bars.ts";
import { readCredits } from "./read/credits.ts";
import { measuresByPart, openDocument } from "./read/document.ts";
import { readPartListEntry } from "./read/part-list.ts";
import { PartReader } from "./read/part.ts";
import { child, children, numberOf, type Element } from "./read/xml.ts";

/** In millimetres. A staff is 40 of the file's tenths high. */
function readStaffHeight(root: Element): number {
  const scaling = child(child(root, "defaults"), "scaling");
  return (40 * (numberOf(scaling, "millimeters") ?? 7)) / (numberOf(scaling, "tenths") || 40);
}

/** Reads a file that is partwise or timewise, zipped or not. It throws a `Refusal` if the file is no whole score. */
export function readMusicXml(bytes: Uint8Array, losses: Losses, encoding?: Encoding): NeutralScore {
  const root = openDocument(bytes, losses, encoding);
  const found = measuresByPart(root);
  const barCount = maxOf(found, ([, measures]) => measures.length);
  checkLimit("bars", barCount);
  checkLimit("staves", found.length);

  const listed = children(child(root, "part-list"), "score-part");
  const parts = found.map(([id, measures], index) => {
    const entry = id === undefined ? listed[index] : listed.find(({ attributes }) => attributes.id === id);
    return new PartReader(measures, readPartListEntry(entry), losses);
  });
  return {
    ...readCredits(root),
    staffHeight: readStaffHeight(root),
    bars: readBars(parts, barCount, losses),
    parts: parts.map(({ part }) => part),
  };
}
