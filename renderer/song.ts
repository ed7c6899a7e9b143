import type { TextEdit, TextRange } from "../shared/edit/index.ts";
import type { FileInfo } from "../shared/ipc.ts";
import type { Moment } from "../shared/playback/index.ts";
import { BookReader, type LocatedNote, type Reading } from "../shared/score/index.ts";

/** `opened`: another song took this one's place. Then, as after each change of text, come `edited` and `read`. */
export type SongEvent = "opened" | "edited" | "read" | "saved" | "selected" | "typed" | "picked" | "playhead";

/** A note that the user chose in the score, with a click or else with the arrow keys. */
export interface Picked {
  readonly located: LocatedNote;
  readonly clicked: boolean;
}

/** What the editor does for the other parts of the page. */
export interface Editing {
  /** Selects text and scrolls to it. The keyboard stays where it is. */
  select(range: TextRange): void;
  /** Makes edits as one step of Undo. */
  change(edits: readonly (TextEdit | { readonly range: TextRange; readonly text: string })[]): void;
  focus(): void;
}

/** The document of one window. The parts of the page keep in step by listening to it. */
export class Song {
  readonly #reader = new BookReader();
  readonly #listeners: Record<SongEvent, (() => void)[]> = {
    opened: [],
    edited: [],
    read: [],
    saved: [],
    selected: [],
    typed: [],
    picked: [],
    playhead: [],
  };
  /** Set by the editor, before any song is opened. */
  editing: Editing | undefined;
  #selection: TextRange = { start: { line: 1, column: 0 }, end: { line: 1, column: 0 } };
  #picked: Picked | undefined;
  #playhead: Moment | undefined;
  #text = "";
  #savedText: string | undefined = "";
  #file: FileInfo | undefined;
  #book = this.#reader.read("");

  /** Its lines end in `\n`, whatever the file has. */
  get text(): string {
    return this.#text;
  }

  get reading(): Reading {
    return this.#book.pieces[0];
  }

  /** With nothing selected, both ends are the cursor. */
  get selection(): TextRange {
    return this.#selection;
  }

  get picked(): Picked | undefined {
    return this.#picked;
  }

  /** Where playback has got to. Absent once it has stopped. */
  get playhead(): Moment | undefined {
    return this.#playhead;
  }

  /** Absent until the song has been saved. */
  get file(): FileInfo | undefined {
    return this.#file;
  }

  /** Whether the text differs from what was last opened or saved. */
  get edited(): boolean {
    return this.#text !== this.#savedText;
  }

  /** Listeners run at once, in the task that made the change. */
  on(event: SongEvent, listener: () => void): void {
    this.#listeners[event].push(listener);
  }

  open(text: string, file?: FileInfo, unsaved = false): void {
    this.#text = text;
    this.#savedText = unsaved ? undefined : text;
    this.#file = file;
    this.#emit("opened");
    this.edit(text);
  }

  /** Only the editor calls this, so that every change can be undone there. */
  edit(text: string): void {
    this.#text = text;
    this.#emit("edited");
    this.#book = this.#reader.read(text);
    this.#emit("read");
  }

  /** Only the editor calls this, after any edit that moved the selection has been read. */
  markSelected(selection: TextRange): void {
    this.#selection = selection;
    this.#emit("selected");
  }

  /** The last edit was a key's own letter, just before the cursor, and not a paste, an Undo or a command. */
  markTyped(): void {
    this.#emit("typed");
  }

  markPicked(picked: Picked): void {
    this.#picked = picked;
    this.#emit("picked");
  }

  movePlayhead(moment: Moment | undefined): void {
    this.#playhead = moment;
    this.#emit("playhead");
  }

  /**
   * `text` is what was written, which is older than the song's if the user typed during the save. It is
   * absent if the file no longer holds it.
   */
  markSaved(text: string | undefined, file: FileInfo | undefined): void {
    this.#savedText = text;
    this.#file = file;
    this.#emit("saved");
  }

  #emit(event: SongEvent): void {
    for (const listener of this.#listeners[event]) {
      try {
        listener();
      } catch (error) {
        // A fault in one listener must not stop the others.
        reportError(error);
      }
    }
  }
}
