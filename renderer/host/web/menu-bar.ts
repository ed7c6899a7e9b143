// A menu bar for pointer, touch and keyboard. A menu inside a menu takes its place, so it fits any width.
import { createElement } from "../../workspace.ts";

export interface MenuBarItem {
  readonly label: string;
  /** Shown at the right: a shortcut. */
  readonly aside?: string | undefined;
  readonly ticked?: boolean | undefined;
  /** An item without one is greyed. */
  readonly run?: () => unknown;
}

export interface MenuBarMenu {
  readonly label: string;
  /** Called each time that it opens. */
  readonly entries: () => readonly MenuBarEntry[];
}

export type MenuBarEntry = MenuBarItem | MenuBarMenu | "-";

/** In pixels, between a menu and the window's edge. */
const MARGIN = 4;

const cycle = <Each>(all: readonly Each[], one: Each, step: number): Each | undefined =>
  all.at((all.indexOf(one) + step) % all.length);

export class MenuBar {
  readonly element = createElement("div", { id: "menu-bar", role: "menubar", ariaLabel: "Commands" });
  private readonly list = createElement("div", { id: "menu", role: "menu", popover: "manual", tabIndex: -1 });
  private readonly titles = new Map<HTMLElement, MenuBarMenu>();
  /** The title whose menu is open, and the menus that lead to the one that is shown. */
  private title: HTMLElement | undefined;
  private trail: readonly MenuBarMenu[] = [];
  private focusBefore: Element | null = null;
  /** The menu was opened by the pointer's passing, so a click that follows means to open it too. */
  private hovered = false;

  constructor(menus: readonly MenuBarMenu[]) {
    for (const menu of menus) this.titles.set(this.makeTitle(menu), menu);
    this.element.append(...this.titles.keys());
    document.body.append(this.list);
    this.list.addEventListener("keydown", (event) => this.onMenuKey(event));
    const closeIfOutside = ({ target }: Event): void => {
      if (![this.element, this.list].some((part) => target instanceof Node && part.contains(target))) this.close();
    };
    window.addEventListener("pointerdown", closeIfOutside, { capture: true });
    window.addEventListener("focusin", closeIfOutside);
    window.addEventListener("keydown", (event) => {
      const [first] = this.titles.keys();
      if (event.key !== "F10" || event.shiftKey || !first) return;
      event.preventDefault();
      this.toggle(first);
    });
  }

  private makeTitle({ label }: MenuBarMenu): HTMLElement {
    const tabIndex = this.titles.size === 0 ? 0 : -1;
    const title = createElement("button", { role: "menuitem", ariaHasPopup: "menu", ariaExpanded: "false", tabIndex });
    title.append(label);
    title.addEventListener("mousedown", (event) => event.preventDefault());
    title.addEventListener("click", () => this.toggle(title));
    title.addEventListener("pointerenter", ({ pointerType }) => {
      if (this.title && this.title !== title && pointerType === "mouse") this.open(title, true);
    });
    title.addEventListener("keydown", ({ key }) => {
      if (key === "ArrowDown") this.open(title);
      else if (key === "ArrowRight" || key === "ArrowLeft") this.beside(title, key)?.focus();
    });
    return title;
  }

  private toggle(title: HTMLElement): void {
    if (this.title === title && !this.hovered) this.close();
    else this.open(title);
  }

  private beside(title: HTMLElement, arrow: string): HTMLElement | undefined {
    return cycle([...this.titles.keys()], title, arrow === "ArrowRight" ? 1 : -1);
  }

  private open(title: HTMLElement, hovered = false): void {
    const menu = this.titles.get(title);
    if (!menu) return;
    if (this.title) this.title.ariaExpanded = "false";
    else this.focusBefore = document.activeElement;
    [this.title, this.hovered, title.ariaExpanded] = [title, hovered, "true"];
    this.show([menu]);
  }

  private close(): void {
    if (!this.title) return;
    this.title.ariaExpanded = "false";
    this.title = undefined;
    if (this.list.contains(document.activeElement) && this.focusBefore instanceof HTMLElement) this.focusBefore.focus();
    this.list.hidePopover();
  }

  private show(trail: readonly MenuBarMenu[], focused?: string): void {
    const [menu, list] = [trail.at(-1), this.list];
    if (!menu || !this.title) return;
    this.trail = trail;
    list.ariaLabel = menu.label;
    const rows = menu.entries().map((entry) => this.makeRow(entry));
    const first = rows.find((row) => row.textContent === focused) ?? rows[0];
    if (trail.length > 1) {
      const back = createElement("button", { role: "menuitem", className: "back", tabIndex: -1 }, menu.label);
      back.ariaLabel = `Back from ${menu.label}`;
      back.addEventListener("click", () => this.back());
      rows.unshift(back, createElement("hr", {}));
    }
    list.replaceChildren(...rows);
    list.togglePopover(true);
    const { left, bottom } = this.title.getBoundingClientRect();
    list.style.top = `${bottom}px`;
    list.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - list.offsetWidth - MARGIN))}px`;
    first?.focus();
  }

  private back(): void {
    this.show(this.trail.slice(0, -1), this.trail.at(-1)?.label);
  }

  private makeRow(entry: MenuBarEntry): HTMLElement {
    if (entry === "-") return createElement("hr", {});
    const { label } = entry;
    const row = createElement("button", { role: "menuitem", tabIndex: -1 }, createElement("span", {}, label));
    row.addEventListener("pointermove", ({ pointerType }) => {
      if (pointerType === "mouse") row.focus({ preventScroll: true });
    });
    if ("entries" in entry)
      return Object.assign(row, { ariaHasPopup: "menu", onclick: () => this.show([...this.trail, entry]) });
    const { aside, ticked, run } = entry;
    if (ticked !== undefined) Object.assign(row, { role: "menuitemcheckbox", ariaChecked: `${ticked}` });
    if (aside) row.append(createElement("small", {}, aside));
    if (!run) return Object.assign(row, { ariaDisabled: "true" });
    row.addEventListener("click", () => {
      this.close();
      run();
    });
    return row;
  }

  private onMenuKey(event: KeyboardEvent): void {
    const { key, target } = event;
    const rows = [...this.list.querySelectorAll("button")];
    const row = rows.find((each) => each === target);
    if (!row || !this.title || event.ctrlKey || event.metaKey || key === "Enter" || key === " ") return;
    const inner = this.trail.length > 1;
    if (key === "ArrowDown" || key === "ArrowUp") cycle(rows, row, key === "ArrowDown" ? 1 : -1)?.focus();
    else if (key === "Home" || key === "End") rows.at(key === "Home" ? 0 : -1)?.focus();
    else if (key === "ArrowRight" && row.ariaHasPopup) row.click();
    else if (inner && (key === "ArrowLeft" || key === "Escape")) this.back();
    else if (key === "ArrowRight" || key === "ArrowLeft") this.open(this.beside(this.title, key) ?? this.title);
    else if (key === "Escape" || key === "Tab") this.close();
    else if (key.length === 1) {
      const onward = [...rows.slice(rows.indexOf(row) + 1), ...rows];
      onward.find((each) => each.textContent.toLowerCase().startsWith(key.toLowerCase()))?.focus();
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
