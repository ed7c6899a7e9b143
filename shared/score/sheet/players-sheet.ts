// The lines of a sheet that belong on one player's page.
import type { LineId } from "../../syntax/index.ts";
import type { Bar } from "../model.ts";
import type { Sheet, SheetGroup } from "./model.ts";

function playedLines(bars: readonly Bar[]): Set<LineId> {
  const played = bars.flatMap(({ staves }) =>
    staves.flatMap(({ voices, symbols }) => [...voices.flat().filter(({ filler }) => !filler), ...symbols]),
  );
  return new Set(played.map(({ place }) => place.line));
}

/** A sheet without the music that is in `all` the bars but not in a player's `own`. Nothing if they play none of it. */
export function playersSheet(sheet: Sheet, all: readonly Bar[], own: readonly Bar[]): Sheet | undefined {
  const [byAll, byPlayer] = [playedLines(all), playedLines(own)];
  const isIn = ({ lines }: SheetGroup, played: ReadonlySet<LineId>): boolean =>
    lines.some(([first]) => first && played.has(first.place.line));
  const groups = sheet.groups.filter((group) => isIn(group, byPlayer) || !isIn(group, byAll));
  return groups.some((group) => group.style !== "notes" && isIn(group, byPlayer)) ? { ...sheet, groups } : undefined;
}
