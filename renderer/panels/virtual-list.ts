import { createElement } from "../workspace.ts";
import { acceptRowDrags } from "./row-drag.ts";

interface VirtualListOptions<Item> {
  readonly label: string;
  /** Shown in place of an empty list. */
  empty(): string;
  /** Of every row, in pixels. */
  readonly height: number;
  /** The cells of a row. Items are plain data, and a row is made again only when its item differs. */
  cells(item: Item): HTMLElement[];
  /** All that the cells show, as plain data, where that is more than the item. */
  look?(item: Item): unknown;
  choose(item: Item): void;
  /** For a list whose rows can be dragged onto each other. */
  readonly drag?: { canDrag(item: Item): boolean; drop(item: Item, onto: Item): void };
  /** More about the current row, shown in full under the list. */
  detail?(item: Item): string;
}

/** Rows kept ready on either side of those in view. */
const OVERSCAN = 4;
const CHOOSING_KEYS = ["Enter", " "];

/** A list of any length that the arrow keys walk. Only the rows in view are in the page. */
export class VirtualList<Item> {
  private readonly body = createElement("div", { role: "rowgroup" });
  private readonly grid = createElement("div", { className: "rows", role: "grid", tabIndex: 0 }, this.body);
  private readonly empty = createElement("p", { className: "empty", tabIndex: 0 });
  private readonly detail = createElement("p", { className: "detail", ariaHidden: "true" });
  private readonly rows = new Map<number, { readonly itemJson: string; readonly row: HTMLElement }>();
  private items: readonly Item[] = [];
  private current = -1;
  // Kept from events, since asking the page for them would force a layout.
  private top = 0;
  private height = 0;

  constructor(
    parent: HTMLElement,
    private readonly options: VirtualListOptions<Item>,
  ) {
    const grid = Object.assign(this.grid, { id: `${parent.id}-rows`, ariaLabel: options.label });
    acceptRowDrags(this.body, options.height, (from, onto) => {
      const [item, other] = [this.items[from], this.items[onto]];
      if (item && other) options.drag?.drop(item, other);
    });
    parent.append(grid, this.empty, this.detail);
    grid.addEventListener("keydown", (event) => this.onKey(event));
    grid.addEventListener("scroll", () => {
      this.top = grid.scrollTop;
      this.draw();
    });
    new ResizeObserver(() => {
      this.height = grid.clientHeight;
      this.top = grid.scrollTop;
      this.mark(this.current);
    }).observe(grid);
  }

  show(items: readonly Item[]): void {
    const focused = this.grid.contains(document.activeElement) || this.empty === document.activeElement;
    this.empty.textContent = this.options.empty();
    this.items = items;
    this.current = Math.min(this.current, items.length - 1);
    this.grid.hidden = items.length === 0;
    this.empty.hidden = items.length > 0;
    this.grid.ariaRowCount = `${items.length}`;
    this.body.style.height = `${items.length * this.options.height}px`;
    this.draw();
    // The row that had the keyboard may be gone.
    if (focused) this.focus();
  }

  /** Makes a row the current one, or none with -1, and scrolls to it. */
  mark(index: number): void {
    this.current = index;
    const { height } = this.options;
    const top = Math.min(index * height, Math.max(this.top, (index + 1) * height - this.height));
    if (index >= 0 && this.height > 0 && top !== this.top) this.grid.scrollTop = this.top = top;
    this.draw();
  }

  get currentItem(): Item | undefined {
    return this.items[this.current];
  }

  focus(): void {
    (this.grid.hidden ? this.empty : this.grid).focus();
  }

  /** Moves through the list or chooses from it, and tells whether the key is one that does. */
  runKey(key: string): boolean {
    const page = Math.max(1, Math.floor(this.height / this.options.height));
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity };
    const step = new Map(Object.entries(steps)).get(key);
    if (step !== undefined) this.mark(Math.max(0, Math.min(this.items.length - 1, this.current + step)));
    else if (!CHOOSING_KEYS.includes(key)) return false;
    else if (this.currentItem) this.options.choose(this.currentItem);
    return true;
  }

  private onKey(event: KeyboardEvent): void {
    const chooses = CHOOSING_KEYS.includes(event.key);
    // A row's button takes those keys itself.
    if ((chooses && event.target !== this.grid) || !this.runKey(event.key)) return;
    if (!chooses) this.focus();
    event.preventDefault();
  }

  private lookOf(item: Item | undefined): string {
    return JSON.stringify((item && this.options.look?.(item)) ?? item);
  }

  private draw(): void {
    const { height } = this.options;
    const first = Math.max(0, Math.floor(this.top / height) - OVERSCAN);
    const count = Math.ceil(this.height / height) + 2 * OVERSCAN;
    const wanted = new Set([...Array.from({ length: count }, (_, at) => first + at), this.current]);
    for (const [index, { itemJson, row }] of this.rows) {
      if (wanted.has(index) && itemJson === this.lookOf(this.items[index])) continue;
      row.remove();
      this.rows.delete(index);
    }
    for (const index of wanted) {
      const item = this.items[index];
      if (!item) continue;
      const row = this.rows.get(index)?.row ?? this.add(item, index);
      const current = index === this.current;
      if (row.ariaSelected === `${current}`) continue;
      row.ariaSelected = `${current}`;
      for (const button of row.querySelectorAll("button")) button.tabIndex = current ? 0 : -1;
    }
    const item = this.currentItem;
    const detail = (item && this.options.detail?.(item)) ?? "";
    if (this.detail.textContent !== detail) this.detail.textContent = detail;
    const id = this.rows.get(this.current)?.row.id;
    if (id) this.grid.setAttribute("aria-activedescendant", id);
    else this.grid.removeAttribute("aria-activedescendant");
  }

  private add(item: Item, index: number): HTMLElement {
    const { height } = this.options;
    const row = createElement("div", { id: `${this.grid.id}-${index}`, role: "row", ariaRowIndex: `${index + 1}` });
    for (const cell of this.options.cells(item)) row.appendChild(cell).role = "gridcell";
    Object.assign(row.style, { top: `${index * height}px`, height: `${height}px` });
    row.draggable = this.options.drag?.canDrag(item) ?? false;
    row.addEventListener("click", ({ target }) => {
      if (target instanceof Element && target.closest("button")) return;
      this.mark(index);
      this.options.choose(item);
    });
    // A screen reader follows the order in the page.
    const next = Math.min(...[...this.rows.keys()].filter((other) => other > index));
    this.body.insertBefore(row, this.rows.get(next)?.row ?? null);
    this.rows.set(index, { itemJson: this.lookOf(item), row });
    return row;
  }
}
