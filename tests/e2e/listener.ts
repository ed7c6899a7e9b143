// Someone at the app who listens to the JZZ port "Nifty log", and looks at the marks on the text and the score.
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { leftOn, noteName } from "../support/midi.ts";
import type { Nifty } from "./launch.ts";

export type Point = readonly [x: number, y: number];

export class Listener {
  readonly #nifty: Nifty;
  #page: Page;
  #forgotten = 0;

  private constructor(nifty: Nifty, page: Page) {
    this.#nifty = nifty;
    this.#page = page;
  }

  /** Chooses the port, and has only playing make a sound. */
  static async connect(nifty: Nifty, page: Page) {
    const output = page.getByRole("combobox", { name: "MIDI output" });
    await output.hover();
    await output.selectOption("Nifty log");
    await nifty.menu(page, "audition");
    await page.getByRole("textbox", { name: "Song text" }).focus();
    return new Listener(nifty, page);
  }

  /** Goes on in another window. */
  turnTo(page: Page) {
    this.#page = page;
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.#page.keyboard.press(key.replace("Ctrl", "ControlOrMeta"));
  }

  async drag(from: Point, to: Point) {
    const { mouse } = this.#page;
    await mouse.move(...from);
    await mouse.down();
    await mouse.move(to[0] + 6, to[1]);
    await mouse.move(...to);
    await mouse.up();
  }

  /** The notes struck since `forget`. */
  heard(): string[] {
    return this.#nifty
      .midi()
      .slice(this.#forgotten)
      .flatMap(([kind = 0, pitch = 0, velocity = 0]) => (kind >> 4 === 9 && velocity > 0 ? noteName(pitch) : []));
  }

  forget() {
    this.#forgotten = this.#nifty.midi().length;
  }

  /** Waits until no note sounds, and forgets what was heard. */
  async silence() {
    await expect.poll(() => leftOn(this.#nifty.midi())).toEqual([]);
    // That may have been the gap between two notes, with the stop still on its way.
    await this.#nifty.flushMidi(this.#page);
    this.forget();
  }

  async isLooping() {
    return (await this.#page.locator("#loop").getAttribute("aria-pressed")) === "true";
  }

  /** Where a note of the top staff is drawn. It walks there in the score, which selects the note. */
  async pointOf(note: number): Promise<Point> {
    await this.#page.locator("#preview").focus();
    // A step selects a note if none is, but from a piece's last note it would lead to the next piece.
    if ((await this.#page.locator("#preview .selection > div").count()) === 0) await this.press("ArrowRight");
    await this.press("Home", ...Array<string>(note).fill("ArrowRight"));
    const { x, y, width, height } = (await this.#page.locator("#preview .selection > div").first().boundingBox())!;
    return [x + width / 2, y + height / 2];
  }

  /** Whether each point lies under a mark of that kind in the score. */
  covered(marks: "loop" | "bars" | "playhead" | "selection", points: readonly Point[]) {
    return this.#page.evaluate(
      ([marks, points]) => {
        const boxes = [...document.querySelectorAll(`#preview .${marks} > div`)].map((one) =>
          one.getBoundingClientRect(),
        );
        return points.map(([x, y]) =>
          boxes.some((box) => box.left < x && x < box.right && box.top < y && y < box.bottom),
        );
      },
      [marks, points] as const,
    );
  }

  /** The text under the playhead, from the top. */
  playheadText() {
    return this.#page.evaluate(() => {
      const lines = [...document.querySelectorAll<HTMLElement>(".view-line")].sort((a, b) => a.offsetTop - b.offsetTop);
      const marks = [...document.querySelectorAll("#editor .playhead")].map((mark) => mark.getBoundingClientRect());
      return lines.flatMap((line) => {
        const [{ top }, text] = [line.getBoundingClientRect(), line.firstElementChild!.getBoundingClientRect()];
        const column = (x: number) => Math.round(((x - text.left) / text.width) * line.textContent.length);
        return marks
          .filter((mark) => Math.abs(mark.top - top) < 4)
          .map(({ left, right }) => line.textContent.slice(column(left), column(right)));
      });
    });
  }
}
