import { createElement } from "../workspace.ts";

interface VirtualListOptions<Item> {
  readonly label: string;
  /** Shown in place of an empty list. */
  readonly empty: string;
  /** Of every row, in pixels. */
  readonly height: number;
  /** The cells of a row. Items are plain data, and a row is made again only when its item differs. */
  cells(item: Item): HTMLElement[];
  choose(item: Item): void;
  /** More about the current row, shown in full under the list. */
  detail?(item: Item): string;
}

/** Rows kept ready on either side of those in view. */
const OVERSCAN = 4;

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
    this.empty.append(options.empty);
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
    const focused = this.grid.parentElement?.contains(document.activeElement);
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

  focus(): void {
    (this.grid.hidden ? this.empty : this.grid).focus();
  }

  private onKey(event: KeyboardEvent): void {
    const item = this.items[this.current];
    const last = this.items.length - 1;
    const page = Math.max(1, Math.floor(this.height / this.options.height));
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity };
    const step = new Map(Object.entries(steps)).get(event.key);
    if (step !== undefined) {
      this.focus();
      this.mark(Math.max(0, Math.min(last, this.current + step)));
    } else if ((event.key === "Enter" || event.key === " ") && event.target === this.grid) {
      if (item) this.options.choose(item);
    } else return;
    event.preventDefault();
  }

  private draw(): void {
    const { height } = this.options;
    const first = Math.max(0, Math.floor(this.top / height) - OVERSCAN);
    const count = Math.ceil(this.height / height) + 2 * OVERSCAN;
    const wanted = new Set([...Array.from({ length: count }, (_, at) => first + at), this.current]);
    for (const [index, { itemJson, row }] of this.rows) {
      if (wanted.has(index) && itemJson === JSON.stringify(this.items[index])) continue;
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
    const item = this.items[this.current];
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
    row.addEventListener("click", ({ target }) => {
      if (target instanceof Element && target.closest("button")) return;
      this.mark(index);
      this.options.choose(item);
    });
    // A screen reader follows the order in the page.
    const next = Math.min(...[...this.rows.keys()].filter((other) => other > index));
    this.body.insertBefore(row, this.rows.get(next)?.row ?? null);
    this.rows.set(index, { itemJson: JSON.stringify(item), row });
    return row;
  }
}
