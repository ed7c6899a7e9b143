import type { PlacedBlock } from "../../shared/engrave/index.ts";
import { BlockCanvases } from "../preview/view/block-canvases.ts";
import { type Fit, fitPages, fitScroll, heightOf, type Music } from "./fit.ts";
import { PIXELS_IN_POINT } from "../preview/view/preview-layout.ts";

/** The share of the screen that a turn moves music that scrolls. The rest stays in sight, to find the place by. */
const TURN_SHARE = 0.75;
/** At its start, music waits for as long as this share of the screen takes to pass. */
const WAIT_SHARE = 0.15;
const FOOT = 16;

/** Shows one piece in an element: a page at a time, or as one long page that scrolls. */
export class StandView {
  private readonly canvases: BlockCanvases;
  private fit: Fit = { zoom: 1, pages: [[]] };
  private scrolls = false;
  /** Of the element, in points. */
  private height = 0;
  /** How far the long page has scrolled, in the music's points. */
  private top = 0;
  /** How much scrolling is still to be let pass before the music moves. */
  private wait = 0;
  page = 0;

  constructor(private readonly element: HTMLElement) {
    this.canvases = new BlockCanvases(element);
  }

  get pageCount(): number {
    return this.fit.pages.length;
  }

  private get blocks(): readonly PlacedBlock[] {
    return this.fit.pages[this.page] ?? [];
  }

  private get lowestTop(): number {
    return this.scrolls ? Math.max(0, heightOf(this.blocks) + FOOT - this.height / this.fit.zoom) : 0;
  }

  /** Fits the music to the element, and shows it at its start, at its end, or at the same music as before. */
  show(music: Music, scrolls: boolean, at: "start" | "end" | "same"): void {
    const first = this.blocks.find(({ y, block }) => y + block.height > this.top);
    const before = this.fit.pages.flat();
    const index = first ? before.indexOf(first) : 0;
    const width = this.element.clientWidth / PIXELS_IN_POINT;
    this.height = this.element.clientHeight / PIXELS_IN_POINT;
    this.fit = (scrolls ? fitScroll : fitPages)(music, { width, height: this.height });
    this.scrolls = scrolls;

    const after = this.fit.pages.flat();
    const wanted = { start: undefined, end: after.at(-1), same: sameMusic(before, index, after) }[at];
    this.page = wanted ? this.fit.pages.findIndex((blocks) => blocks.includes(wanted)) : 0;
    this.top = at === "end" ? this.lowestTop : Math.min(wanted?.y ?? 0, this.lowestTop);
    this.wait = this.top === 0 ? (WAIT_SHARE * this.height) / this.fit.zoom : 0;
    this.paint();
  }

  /** Gives false if the piece has no more in that direction. */
  turn(step: 1 | -1): boolean {
    if (this.scrolls) return this.scrollBy((step * TURN_SHARE * this.height) / this.fit.zoom);
    if (!this.fit.pages[this.page + step]) return false;
    this.page += step;
    this.paint();
    return true;
  }

  /** Scrolls on by itself. At its start the music waits, or its first lines would be gone before they are played. */
  advance(points: number): void {
    if (this.wait > 0) this.wait -= points;
    else this.scrollBy(points);
  }

  /** Gives false if it was at that end already. */
  private scrollBy(points: number): boolean {
    const top = Math.max(0, Math.min(this.top + points, this.lowestTop));
    if (top === this.top) return false;
    [this.top, this.wait] = [top, 0];
    this.paint();
    return true;
  }

  private paint(): void {
    const { top, height, fit } = this;
    const scale = fit.zoom * PIXELS_IN_POINT * devicePixelRatio;
    const shown = this.blocks
      .filter(({ y, block }) => y + block.height > top && y < top + height / fit.zoom)
      .map(({ x, y, ...rest }) => ({
        ...rest,
        left: Math.round(x * scale),
        top: Math.round(y * scale) - Math.round(top * scale),
      }));
    this.canvases.show(shown, scale, devicePixelRatio);
  }
}

/** The block of a new setting that shows what block `index` of the old one did. A bar may be printed for each verse. */
function sameMusic(
  before: readonly PlacedBlock[],
  index: number,
  after: readonly PlacedBlock[],
): PlacedBlock | undefined {
  if (index === 0) return undefined;
  const bar = before[index]?.firstBar ?? 0;
  const near = Math.round((index / before.length) * (after.length - 1));
  const byNearness = after
    .map((placed, at) => ({ placed, distance: Math.abs(at - near) }))
    .filter(({ placed: { firstBar, barCount } }) => bar >= firstBar && bar < firstBar + barCount)
    .sort((a, b) => a.distance - b.distance);
  return byNearness[0]?.placed ?? after[near];
}
