import QuickLRU from "quick-lru";
import type { Drawing } from "../pages.ts";

const caches: { clear(): void }[] = [];

/** Keeps at least the latest `maxSize` drawings. A cache serves all scores, or a book would keep some for every piece. */
export function drawingCache<Key, Drawn>(maxSize: number): QuickLRU<Key, Drawn> {
  const cache = new QuickLRU<Key, Drawn>({ maxSize });
  caches.push(cache);
  return cache;
}

/** For an export, which draws each page once. A drawing that is dropped at once costs the least to collect. */
export const forgetDrawings = (): void => caches.forEach((cache) => cache.clear());

/** More blocks than a screen shows. */
const recent = drawingCache<() => Drawing, Drawing>(400);

/** Makes a block's `draw` remember its result for as long as it is among the blocks drawn last. */
export const whileRecent = (draw: () => Drawing) => (): Drawing => {
  const drawing = recent.get(draw) ?? draw();
  recent.set(draw, drawing);
  return drawing;
};
