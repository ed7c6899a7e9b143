// The choices of the "Show for" menu, which the menu bar and the corner of the score both offer.
import type { PlayerView } from "./player-view.ts";

const FRETS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11] as const;

type Fret = 0 | (typeof FRETS)[number];
type Choice = Pick<PlayerView, "showFor" | "capo">;

export type ShowForCommand = `showFor:${Choice["showFor"]}` | `capo:${"auto" | Fret}`;

export interface ShowForItem {
  readonly name: ShowForCommand;
  readonly label: string;
  readonly choice: Choice;
}

const page = (showFor: Choice["showFor"], label: string): ShowForItem => ({
  name: `showFor:${showFor}`,
  label,
  choice: { showFor, capo: "written" },
});

const capo = (fret: Fret | "auto", label: string): ShowForItem => ({
  name: `capo:${fret}`,
  label,
  choice: { showFor: "written", capo: fret },
});

export const SHOW_FOR_GROUPS = {
  pages: [
    page("written", "As Written"),
    page("verses", "Chords on Every Verse"),
    page("numbers", "Numbers"),
    page("words", "Words Only"),
  ],
  instruments: [page("Bb", "B♭ Instruments"), page("Eb", "E♭ Instruments"), page("F", "F Instruments")],
  capos: [capo("auto", "Easiest Capo"), capo(0, "No Capo"), ...FRETS.map((fret) => capo(fret, `Capo ${fret}`))],
} as const;

export const SHOW_FOR_ITEMS: readonly ShowForItem[] = Object.values(SHOW_FOR_GROUPS).flat();

/** The one item that stands for a view. A kind of page says more than a capo does. */
export const chosenItem = (view: Choice): ShowForItem | undefined =>
  SHOW_FOR_ITEMS.find(
    ({ choice }) => choice.showFor === view.showFor && (view.showFor !== "written" || choice.capo === view.capo),
  );

export const forEachShowFor = <Value>(make: (item: ShowForItem) => Value): Record<ShowForCommand, Value> =>
  Object.fromEntries(SHOW_FOR_ITEMS.map((item) => [item.name, make(item)])) as Record<ShowForCommand, Value>;
