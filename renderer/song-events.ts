/** `opened`: another song took this one's place. Then, as after each change of text, come `edited` and `read`.
 * `busy`: `read` will come in a later task, and once for all edits until then. `opening`: `latest` has the first bars.
 * `piece`: the cursor has gone to another piece of a book, so `reading` is another. `selected` follows.
 * `played`: `played` is another piece. `checked`: the last piece of a long book has been read for `diagnostics`. */
export type SongEvent =
  | "opened"
  | "edited"
  | "busy"
  | "opening"
  | "read"
  | "piece"
  | "played"
  | "checked"
  | "saved"
  | "selected"
  | "typed"
  | "picked"
  | "pickedBars"
  | "playhead"
  | "loop";

/** A fault in one listener must not stop the others. */
export function callEach(listeners: readonly (() => void)[]): void {
  for (const listener of listeners) {
    try {
      listener();
    } catch (error) {
      reportError(error);
    }
  }
}

/** Tells the parts of the page what has happened to a song. */
export class SongEvents {
  readonly #listeners: Partial<Record<SongEvent, (() => void)[]>> = {};

  /** Listeners run at once, in the task that made the change. */
  on(event: SongEvent, listener: () => void): void {
    (this.#listeners[event] ??= []).push(listener);
  }

  protected emit(event: SongEvent): void {
    callEach(this.#listeners[event] ?? []);
  }
}
