// The stand: the music alone, on the whole screen. `fit.ts` chooses the size of type and the pages, `stand-view.ts`
// paints them, and `turning.ts` has the ways to turn one. The song that is shown is the piece at the cursor.
import "./stand.css";
import type { CommandName } from "../../shared/app/commands.ts";
import { PACES } from "../../shared/app/settings.ts";
import { layoutOfPiece } from "../../shared/app/shown-layout.ts";
import { rangeOf } from "../../shared/edit/index.ts";
import { Engraver } from "../../shared/engrave/index.ts";
import { type Actions, createElement, type Workspace } from "../workspace.ts";
import { button, Stepper } from "./controls.ts";
import { eachFrame } from "./each-frame.ts";
import type { Music } from "./fit.ts";
import type { PageFonts } from "../preview/fonts.ts";
import { KeyAndCapo } from "./key-and-capo.ts";
import { StandView } from "./stand-view.ts";
import { turnByKeys, turnByPedals, turnByTouch } from "./turning.ts";

/** The commands that still work. Any other would act on what cannot be seen. */
const COMMANDS: readonly CommandName[] = ["stand", "play", "stop"];

class Stand {
  readonly dialog = createElement("dialog", { id: "stand", ariaLabel: "Music stand" });
  private readonly music = createElement("div", { className: "music", tabIndex: -1, autofocus: true });
  private readonly place = createElement("p", { className: "place", role: "status" });
  private readonly scrollButton = button("Scroll", "Scroll", () => this.toggleScroll());
  private readonly darkButton = button("Dark", "Dark", () => this.toggleDark());
  private readonly pace = new Stepper("Pace", (by) => this.changePace(by));
  private readonly view = new StandView(this.music);
  private readonly systemDark = matchMedia("(prefers-color-scheme: dark)");
  private readonly keyAndCapo: KeyAndCapo;
  private readonly forgetKeys: () => void;
  private engraver: Engraver;
  private stopScrolling: (() => void) | undefined;
  /** Another piece is on its way, and is not to be fitted until it has its own key and capo. */
  private isChangingPiece = false;

  constructor(
    private readonly workspace: Workspace,
    fonts: PageFonts,
  ) {
    // An engraver of its own, so that the preview's keeps what it remembers.
    this.engraver = new Engraver(fonts.fonts);
    fonts.onLoaded(() => {
      this.engraver = new Engraver(fonts.fonts);
      this.show("same");
    });
    const { song, host, preferences } = workspace;
    this.keyAndCapo = new KeyAndCapo(workspace);
    this.dialog.dataset.commands = COMMANDS.join(" ");
    this.dialog.append(this.music, this.place, this.makeButtons());
    document.body.append(this.dialog);

    const turn = (step: 1 | -1): void => this.turn(step);
    turnByKeys(this.dialog, turn);
    turnByTouch(this.music, turn);
    this.forgetKeys = turnByPedals(host, turn);

    song.on("read", () => this.show("same"));
    song.on("opened", () => this.dialog.close());
    host.on("screenLost", () => this.dialog.close());
    preferences.onChange(() => this.showButtons());
    this.systemDark.addEventListener("change", () => this.showButtons());
    new ResizeObserver(() => this.show("same")).observe(this.music);
    this.dialog.addEventListener("close", () => {
      this.stopScrolling = void this.stopScrolling?.();
      this.keyAndCapo.leave();
      void host.takeScreen(false);
    });
  }

  async open(): Promise<void> {
    // First, or the page would come to lie over the dialog.
    await this.workspace.host.takeScreen(true);
    this.forgetKeys();
    this.keyAndCapo.followPiece();
    this.dialog.showModal();
    this.show("start");
  }

  private makeButtons(): HTMLElement {
    const showMore = button("⋯", "More", () => (showMore.ariaExpanded = String(showMore.ariaExpanded === "false")));
    Object.assign(showMore, { className: "show-more", ariaExpanded: "false" });
    const buttons = createElement(
      "div",
      { className: "buttons" },
      button("✕", "Leave the stand", () => this.dialog.close()),
      this.keyAndCapo.key.element,
      this.keyAndCapo.capo.element,
      showMore,
      createElement("div", { className: "more" }, this.scrollButton, this.pace.element, this.darkButton),
    );
    // Space must go on turning pages, and not press the button that was last tapped.
    buttons.addEventListener("mousedown", (event) => event.preventDefault());
    return buttons;
  }

  private get isDark(): boolean {
    const { standTheme } = this.workspace.preferences.settings;
    return standTheme === "system" ? this.systemDark.matches : standTheme === "dark";
  }

  private get pieceIndex(): number {
    const { book, reading } = this.workspace.song;
    return book.pieces.indexOf(reading);
  }

  private currentMusic(): Music {
    const { song, preferences } = this.workspace;
    const { score } = song.reading;
    const layout = layoutOfPiece(preferences.settings, song.reading);
    return {
      blocksAt: (width) => this.engraver.engrave(score, { width, layout })[0]?.blocks ?? [],
      hasLines: ["chart", "lyrics"].includes(layout),
    };
  }

  private show(at: "start" | "end" | "same"): void {
    if (!this.dialog.open || this.isChangingPiece) return;
    this.view.show(this.currentMusic(), this.stopScrolling !== undefined, at);
    this.showButtons();
    this.showPlace();
  }

  private showButtons(): void {
    this.dialog.classList.toggle("dark", this.isDark);
    this.darkButton.ariaPressed = String(this.isDark);
    this.scrollButton.ariaPressed = String(this.stopScrolling !== undefined);
    this.keyAndCapo.show();
    this.pace.show(String(this.workspace.preferences.settings.standPace));
  }

  private showPlace(): void {
    const { pieces } = this.workspace.song.book;
    const { page, pageCount } = this.view;
    const next = page === pageCount - 1 ? pieces[this.pieceIndex + 1]?.score.options.title : undefined;
    const words = [
      pieces.length > 1 && `Song ${this.pieceIndex + 1} of ${pieces.length}`,
      pageCount > 1 && `Page ${page + 1} of ${pageCount}`,
      next && `Next: ${next}`,
    ];
    this.place.textContent = words.filter(Boolean).join(" · ");
  }

  private turn(step: 1 | -1): void {
    if (!this.dialog.open) return;
    if (this.view.turn(step)) return this.showPlace();
    const { song } = this.workspace;
    const piece = song.book.pieces[this.pieceIndex + step];
    if (!piece) return;
    this.isChangingPiece = true;
    song.editing?.select(rangeOf({ line: piece.firstLine, from: 0, to: 0 }));
    this.keyAndCapo.followPiece();
    this.isChangingPiece = false;
    this.show(step > 0 ? "start" : "end");
  }

  private toggleScroll(): void {
    const { preferences } = this.workspace;
    this.stopScrolling = this.stopScrolling
      ? void this.stopScrolling()
      : eachFrame((seconds) => this.view.advance(seconds * preferences.settings.standPace));
    this.show("same");
  }

  private changePace(by: 1 | -1): void {
    const { preferences } = this.workspace;
    const standPace = Math.min(PACES.fastest, Math.max(PACES.slowest, preferences.settings.standPace + by));
    preferences.change({ standPace });
  }

  /** Coming back to the system's own choice means following it again. */
  private toggleDark(): void {
    const dark = !this.isDark;
    const standTheme = dark === this.systemDark.matches ? "system" : dark ? "dark" : "light";
    this.workspace.preferences.change({ standTheme });
  }
}

export function mountStand(workspace: Workspace, fonts: PageFonts): Actions<"stand"> {
  let stand: Stand | undefined;
  return {
    stand() {
      stand ??= new Stand(workspace, fonts);
      return stand.dialog.open ? stand.dialog.close() : stand.open();
    },
  };
}
