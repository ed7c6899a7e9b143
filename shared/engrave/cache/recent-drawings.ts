import QuickLRU from "quick-lru";
import type { Drawing } from "../pages.ts";

/** More blocks than a screen shows, and few enough that a long book does not hold every page that it has printed. */
const recent = new QuickLRU<() => Drawing, Drawing>({ maxSize: 400 });

/** Makes a block's `draw` remember its result for as long as it is among the blocks drawn last. */
export const whileRecent = (draw: () => Drawing) => (): Drawing => {
  const drawing = recent.get(draw) ?? draw();
  recent.set(draw, drawing);
  return drawing;
};
