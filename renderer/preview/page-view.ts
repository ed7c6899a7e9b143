import type { Page } from "../../shared/engrave/pages.ts";
import { type Desk, inView, layOut, type Sheet, type Viewport } from "./desk.ts";
import { Tiles } from "./tiles.ts";

/** The share of the view's height that is painted above and below it, ready for scrolling. */
const AHEAD = 0.25;

function addDiv(parent: HTMLElement, className: string): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement("div"), { className }));
}

/** Shows pages in a scrolling element. Only what is in view has elements, and showing pages forces no layout. */
export class PageView {
  readonly #scroller: HTMLElement;
  readonly #surface: HTMLElement;
  readonly #papers: HTMLElement;
  readonly #tiles: Tiles;
  #viewport: Viewport;
  #pages: readonly Page[] = [];
  #desk: Desk;
  /** Where the user scrolled to, in points. It outlasts a moment in which the score is too short to reach it. */
  #place = 0;
  /** The top of the view, in device pixels. */
  #top = 0;

  constructor(scroller: HTMLElement) {
    this.#scroller = scroller;
    this.#surface = addDiv(scroller, "desk");
    this.#papers = addDiv(this.#surface, "papers");
    this.#tiles = new Tiles(this.#surface);
    this.#viewport = this.#measure();
    this.#desk = layOut([], this.#viewport);
    scroller.addEventListener("scroll", () => this.#scrolled(), { passive: true });
    new ResizeObserver(() => this.#resized()).observe(scroller);
    this.#watchDensity();
  }

  /** Paints at once, keeping the place. */
  show(pages: readonly Page[]): void {
    const { height, density } = this.#viewport;
    this.#pages = pages;
    this.#desk = layOut(pages, this.#viewport);
    this.#surface.style.height = `${this.#desk.height / density}px`;
    const top = Math.max(0, Math.min(this.#place * this.#desk.scale, this.#desk.height - height));
    if (Math.abs(top - this.#top) >= 1) this.#scroller.scrollTop = (this.#top = top) / density;
    this.#paint();
  }

  /** The next pages will be shown from their top. */
  forgetPlace(): void {
    this.#place = 0;
  }

  #paint(): void {
    const { height, density } = this.#viewport;
    const { sheets, blocks } = inView(this.#desk, this.#top - height * AHEAD, this.#top + height * (1 + AHEAD));
    this.#layPapers(sheets, density);
    this.#tiles.show(blocks, this.#desk.scale, density);
  }

  #layPapers(sheets: readonly Sheet[], density: number): void {
    const papers = [...this.#papers.children] as HTMLElement[];
    for (const paper of papers.slice(sheets.length)) paper.remove();
    sheets.forEach((sheet, index) => {
      const { style } = papers[index] ?? addDiv(this.#papers, "paper");
      for (const side of ["left", "top", "width", "height"] as const) style[side] = `${sheet[side] / density}px`;
    });
  }

  #scrolled(): void {
    const top = this.#scroller.scrollTop * this.#viewport.density;
    // Our own scrolling comes back here too, rounded, and is not the user's choice of place.
    if (Math.abs(top - this.#top) < 1) return;
    this.#top = top;
    this.#place = top / this.#desk.scale;
    this.#paint();
  }

  #measure(): Viewport {
    const density = devicePixelRatio;
    return { width: this.#scroller.clientWidth * density, height: this.#scroller.clientHeight * density, density };
  }

  #resized(): void {
    this.#viewport = this.#measure();
    this.show(this.#pages);
  }

  /** A window moved to another screen keeps its size, but not its density. */
  #watchDensity(): void {
    const changed = (): void => {
      this.#watchDensity();
      this.#resized();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
  }
}
