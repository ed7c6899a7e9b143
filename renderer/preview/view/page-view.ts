import type { Box, Page } from "../../../shared/engrave/index.ts";
import type { Bar } from "../../../shared/score/index.ts";
import { ScrollAnchor } from "./scroll-anchor.ts";
import { addDiv, positionBoxes } from "./boxes.ts";
import {
  type PositionedBlock,
  type PreviewLayout,
  endlessWidth,
  blocksWhere,
  contentBetween,
  onlyPiece,
  layOutPreview,
  type ViewSettings,
  type Viewport,
} from "./preview-layout.ts";
import { BlockCanvases } from "./block-canvases.ts";

/** The share of the view's height that is painted above and below it, ready for scrolling. */
const OVERSCAN = 0.25;
/** In CSS pixels: how near the edge of the view something may be, and still count as seen. */
const EDGE = 12;
/** The same at the foot, where the controls are. */
const FOOT_EDGE = 44;
/** In milliseconds: for how long more blocks are painted in one task, where that need not all be done at once. */
const PAINT_TIME = 10;

/** In device pixels. */
export interface PixelPoint {
  readonly x: number;
  readonly y: number;
}

/** The bars of a book's piece, by its index, or those of a single song. */
export type BarSource = (piece: number | undefined) => readonly Bar[];

export interface ShownPages {
  readonly pages: readonly Page[];
  readonly barsOf: BarSource;
}

/** Gives the pages to show: one endless page if a width is named. */
type PageSource = (width: number | undefined) => ShownPages;

/** `scrolled` is told only of the user's scrolling, and `renewed` of new pages. Both come after `painted`. */
type ViewEvent = "painted" | "scrolled" | "renewed";

/** Shows pages in a scrolling element. Only what is in view has elements, and showing pages forces no layout. */
export class PageView {
  readonly surface: HTMLElement;
  private readonly papers: HTMLElement;
  private readonly canvases: BlockCanvases;
  private readonly listeners: Record<ViewEvent, (() => void)[]> = { painted: [], scrolled: [], renewed: [] };
  private viewport: Viewport;
  private shown: ShownPages = { pages: [], barsOf: () => [] };
  /** Whether newer pages are to come. */
  isBusy = false;
  /** Set while blocks wait to be painted. */
  private paintTimer: ReturnType<typeof setTimeout> | undefined;
  layout: PreviewLayout;
  /** Those that are painted. */
  blocks: readonly PositionedBlock[] = [];
  /** Absent while the view is at the very top, where it then stays. */
  private anchor: ScrollAnchor | undefined;
  /** The anchor is at the point of a zoom whose pages have yet to come. */
  private isZooming = false;
  /** The corner of the view, in device pixels. */
  private top = 0;
  private left = 0;

  constructor(
    private readonly scroller: HTMLElement,
    private settings: ViewSettings,
    private readonly getPages: PageSource,
  ) {
    this.surface = addDiv(scroller, "surface");
    this.papers = addDiv(this.surface, "papers");
    this.canvases = new BlockCanvases(this.surface);
    this.viewport = this.measure();
    this.layout = layOutPreview([], this.viewport, settings);
    scroller.addEventListener("scroll", () => this.scrolled(), { passive: true });
    new ResizeObserver(() => this.resized()).observe(scroller);
    this.watchDensity();
  }

  get density(): number {
    return this.viewport.density;
  }

  get hidden(): boolean {
    return this.viewport.width === 0;
  }

  on(event: ViewEvent, listener: () => void): void {
    this.listeners[event].push(listener);
  }

  /** A new element between the paper and the music. */
  addLayer(className: string): HTMLElement {
    const layer = addDiv(this.surface, className);
    this.papers.after(layer);
    return layer;
  }

  /** Asks for the pages, and paints them at once if they are new, keeping the place. */
  show(): void {
    if (this.hidden) return;
    const shown = this.askForPages();
    if (shown === this.shown) return;
    this.layOut(shown);
    this.keepPlace(this.left);
    for (const listener of this.listeners.renewed) listener();
  }

  /** What lies at `focus`, a point of the view, stays there. */
  applySettings(settings: ViewSettings, focus?: PixelPoint): void {
    const { width, height } = this.viewport;
    const zooms = settings.zoom !== this.settings.zoom;
    this.settings = settings;
    if (this.hidden) return;
    const { x, y } = focus ?? { x: this.left > 0 ? width / 2 : 0, y: this.top > 0 ? height / 2 : 0 };
    if (zooms && y > 0) this.anchor = new ScrollAnchor(this.layout, this.shown.barsOf, this.top, y);
    const share = (this.left + x) / this.layout.width;
    this.layOut(this.askForPages());
    this.isZooming ||= zooms;
    this.keepPlace(share * this.layout.width - x);
  }

  /** Tells a screen reader that more is to come. */
  markBusy(isBusy: boolean): void {
    this.isBusy = isBusy;
    const isUnfinished = isBusy || this.paintTimer !== undefined;
    if ((this.scroller.ariaBusy === "true") !== isUnfinished) this.scroller.ariaBusy = String(isUnfinished);
  }

  /** The next pages will be shown from their top. */
  resetScrollAnchor(): void {
    this.anchor = undefined;
  }

  /** Where the pointer is, from the corner of the view and of the whole preview. */
  pointAt({ clientX, clientY }: MouseEvent): { inView: PixelPoint; inPreview: PixelPoint } {
    const { left, top } = this.scroller.getBoundingClientRect();
    const [x, y] = [(clientX - left) * this.density, (clientY - top) * this.density];
    return { inView: { x, y }, inPreview: { x: x + this.left, y: y + this.top } };
  }

  /** Whether any of a box of the preview is in view. */
  shows({ left, top, right, bottom }: Box): boolean {
    const { width, height } = this.viewport;
    return bottom > this.top && top < this.top + height && right > this.left && left < this.left + width;
  }

  /** Scrolls only if `box` is not wholly in view, and then far enough to show what follows it too. */
  reveal(box: Box): void {
    const { width, height, density } = this.viewport;
    const fit = (from: number, to: number, start: number, size: number, endEdge: number): number =>
      from >= start + EDGE * density && to <= start + size - endEdge * density
        ? start
        : from - Math.max(EDGE * density, (size - (to - from)) / 3);
    const left = fit(box.left, box.right, this.left, width, EDGE);
    const top = fit(box.top, box.bottom, this.top, height, FOOT_EDGE);
    if (left === this.left && top === this.top) return;
    this.moveTo(left, top);
    this.setScrollAnchor();
  }

  /** Scrolls a piece of a book to the top of the view, unless its start is in view already. */
  revealPiece(piece: number): void {
    const [first] = blocksWhere(onlyPiece(this.layout, piece), () => true);
    const { width, height, density } = this.viewport;
    if (!first || this.shows({ left: 0, right: this.left + width, top: first.top + height / 4, bottom: first.top }))
      return;
    this.moveTo(this.left, first.top - 2 * EDGE * density);
    this.setScrollAnchor();
  }

  private askForPages(): ShownPages {
    return this.getPages(endlessWidth(this.viewport, this.settings));
  }

  private layOut(shown: ShownPages): void {
    const { width, density } = this.viewport;
    this.shown = shown;
    this.layout = layOutPreview(shown.pages, this.viewport, this.settings);
    const wide = this.layout.width > width + 1;
    this.scroller.classList.toggle("wide", wide);
    this.scroller.classList.toggle("endless", this.settings.view === "width");
    this.surface.style.width = wide ? `${this.layout.width / density}px` : "";
    this.surface.style.height = `${this.layout.height / density}px`;
  }

  private keepPlace(left: number): void {
    this.moveTo(left, this.anchor?.top(this.layout, this.shown.barsOf) ?? 0);
    if (!this.isZooming || this.isBusy) return;
    this.isZooming = false;
    this.setScrollAnchor();
  }

  /** All that is in view is painted at once, so that no system blinks. */
  private moveTo(x: number, y: number): void {
    const { width, height, density } = this.viewport;
    const left = Math.round(Math.max(0, Math.min(x, this.layout.width - width)));
    const top = Math.round(Math.max(0, Math.min(y, this.layout.height - height)));
    if (Math.abs(left - this.left) >= 1) this.scroller.scrollLeft = (this.left = left) / density;
    if (Math.abs(top - this.top) >= 1) this.scroller.scrollTop = (this.top = top) / density;
    this.paint(Infinity);
  }

  private setScrollAnchor(): void {
    this.anchor = this.top > 0 ? new ScrollAnchor(this.layout, this.shown.barsOf, this.top, 0) : undefined;
  }

  /** Paints what is in view for `time` milliseconds at most. The rest, and what is near, follows in later tasks. */
  private paint(time = PAINT_TIME): void {
    const { height, density } = this.viewport;
    const [from, to] = [this.top - height * OVERSCAN, this.top + height * (1 + OVERSCAN)];
    const { pages, blocks } = contentBetween(this.layout, from, to);
    const papers = pages.map((page) => ({ ...page, right: page.left + page.width, bottom: page.top + page.height }));
    positionBoxes(this.papers, papers, density, "paper");
    const { scale } = this.layout;
    const isInView = ({ top, block }: PositionedBlock): boolean =>
      top < this.top + height && top + block.height * scale > this.top;
    const inTurn = blocks.toSorted((a, b) => Number(isInView(b)) - Number(isInView(a)));
    const started = performance.now();
    const hasTimeFor = (placed: PositionedBlock): boolean =>
      performance.now() - started < (isInView(placed) ? time : PAINT_TIME);
    const waiting = this.canvases.show(inTurn, scale, density, hasTimeFor);
    this.blocks = blocks.filter((placed) => !waiting.includes(placed));
    clearTimeout(this.paintTimer);
    this.paintTimer = waiting.length > 0 ? setTimeout(() => this.paint()) : undefined;
    this.markBusy(this.isBusy);
    for (const listener of this.listeners.painted) listener();
  }

  private scrolled(): void {
    if (this.scroller.clientWidth === 0) return;
    const [left, top] = [this.scroller.scrollLeft * this.density, this.scroller.scrollTop * this.density];
    // Our own scrolling comes back here too, rounded, and is not the user's choice of place.
    if (Math.abs(top - this.top) < 1 && Math.abs(left - this.left) < 1) return;
    [this.left, this.top] = [left, top];
    this.setScrollAnchor();
    this.paint();
    for (const listener of this.listeners.scrolled) listener();
  }

  private measure(): Viewport {
    const density = devicePixelRatio;
    return { width: this.scroller.clientWidth * density, height: this.scroller.clientHeight * density, density };
  }

  private resized(): void {
    this.viewport = this.measure();
    [this.left, this.top] = [this.scroller.scrollLeft * this.density, this.scroller.scrollTop * this.density];
    if (this.hidden) return;
    this.layOut(this.askForPages());
    this.keepPlace(this.left);
  }

  /** A window moved to another screen keeps its size, but not its density. */
  private watchDensity(): void {
    const changed = (): void => {
      this.watchDensity();
      this.resized();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
  }
}
