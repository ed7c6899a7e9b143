// The choices of the "Show for" menu, which the menu bar and the corner of the score both offer.
import { signed, type PlayerView } from "./player-view.ts";

const FRETS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11] as const;

type Fret = 0 | (typeof FRETS)[number];

export type ShowForCommand = `showFor:${PlayerView["showFor"]}` | `capo:${"auto" | Fret}`;

export interface ShowForItem {
  readonly name: ShowForCommand;
  readonly label: string;
  readonly choice: PlayerView;
}

const page = (showFor: PlayerView["showFor"], label: string): ShowForItem => ({
  name: `showFor:${showFor}`,
  label,
  choice: { showFor, capo: "written", keyShift: 0 },
});

const capo = (fret: Fret | "auto", label: string): ShowForItem => ({
  name: `capo:${fret}`,
  label,
  choice: { showFor: "written", capo: fret, keyShift: 0 },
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

/** A kind of page says more than a capo does. */
const nearestItem = (view: PlayerView): ShowForItem | undefined =>
  SHOW_FOR_ITEMS.find(
    ({ choice }) => choice.showFor === view.showFor && (view.showFor !== "written" || choice.capo === view.capo),
  );

/** The one item that stands for a view. None stands for a shift of key, which a link may bring, and each undoes it. */
export const chosenItem = (view: PlayerView): ShowForItem | undefined =>
  view.keyShift === 0 ? nearestItem(view) : undefined;

/** What to call a view with a shift of key. */
export function shiftedLabel(view: PlayerView): string {
  const [item, key] = [nearestItem(view), `Key ${signed(view.keyShift)}`];
  return item && item.name !== "showFor:written" ? `${item.label}, ${key}` : key;
}

export const forEachShowFor = <Value>(make: (item: ShowForItem) => Value): Record<ShowForCommand, Value> =>
  Object.fromEntries(SHOW_FOR_ITEMS.map((item) => [item.name, make(item)])) as Record<ShowForCommand, Value>;
