import type { Playhead, TextChange, TextEdit, TextRange } from "../shared/edit/index.ts";
import type { FileInfo } from "../shared/ipc.ts";
import type { Loop } from "../shared/playback/index.ts";
import {
  pieceAt,
  readBook,
  titleOfBook,
  type Book,
  type LocatedNote,
  type Piece,
  type Overrides,
} from "../shared/score/index.ts";
import type { Diagnostic } from "../shared/syntax/index.ts";
import { deepEqual } from "../shared/util/deep-equal.ts";
import { sumOf } from "../shared/util/lists.ts";
import { callEach, SongEvents } from "./song-events.ts";
import { SongReader } from "./song-reader.ts";

/** In characters. After a larger edit, the editor has used up the task. */
const LARGE_EDIT = 2000;
/** In characters: where a title is looked for while a long text is being read. */
const TITLE_REACH = 2000;

/** A note that the user chose in the score, with a click or else with the arrow keys. */
export interface Picked {
  readonly located: LocatedNote;
  readonly clicked: boolean;
}

/** Whole bars that the user chose in the score, starting on a staff. */
export interface PickedBars extends Loop {
  readonly staff: number;
}

/** A book, with the pieces that `Song.reading` and `Song.played` stand for. */
export interface ReadBook {
  readonly book: Book;
  readonly reading: Piece;
  readonly played: Piece;
  /** It has only the first bars of the song. */
  readonly isOpening?: true;
}

const TOP: TextRange = { start: { line: 1, column: 0 }, end: { line: 1, column: 0 } };

/** What the editor does for the other parts of the page. */
export interface Editing {
  /** Selects text and scrolls to it. The keyboard stays where it is. */
  select(range: TextRange): void;
  /** Makes edits as one step of Undo. */
  change(edits: readonly (TextEdit | TextChange)[]): void;
  focus(): void;
}

/** The document of one window. The parts of the page keep in step by listening to it.
 * A long text is read between events. Asking for `book`, `reading`, `played` or `diagnostics` meanwhile has it finished
 * at once, which suits a command. Whatever only follows the song waits for `read`, or uses `whenRead` or `latest`. */
export class Song extends SongEvents {
  readonly #reader = new SongReader({
    wanted: (book) => this.#pieceIn(book),
    onOpening: () => this.emit("opening"),
    onRead: (book) => this.#announceRead(book),
    onChecked: () => this.emit("checked"),
  });
  readonly #waiting = new Set<() => void>();
  /** Set by the editor, before any song is opened. */
  editing: Editing | undefined;
  #selection = TOP;
  #changes: readonly TextChange[] = [];
  #pickedBars: PickedBars | undefined;
  #loop: Loop | undefined;
  #picked: Picked | undefined;
  #playhead: Playhead | undefined;
  #text = "";
  #overrides: Overrides = [];
  #savedText: string | undefined = "";
  #file: FileInfo | undefined;
  #book = this.#reader.emptyBook;
  #piece = this.#book.pieces[0];
  #played = this.#piece;
  #isPlaying = false;

  /** Its lines end in `\n`, whatever the file has. */
  get text(): string {
    return this.#text;
  }

  /** The book's or the song's, as plain words. It waits for no reading. */
  get title(): string {
    return titleOfBook(this.isReading ? readBook(this.#text.slice(0, TITLE_REACH)) : this.#book) ?? "";
  }

  /** Whether the text has changed since the last `read`, and is being read between events. */
  get isReading(): boolean {
    return this.#reader.isBusy;
  }

  /** What there is to show without waiting. While `isReading`, it is of an earlier text, or only this one's opening. */
  get latest(): ReadBook {
    const book = this.#reader.opening;
    if (book) return { book, reading: book.pieces[0], played: book.pieces[0], isOpening: true };
    return { book: this.#book, reading: this.#piece, played: this.#played };
  }

  /** The whole file. */
  get book(): Book {
    this.#reader.finish();
    return this.#book;
  }

  /** The piece at the cursor. In a book's head it is the first piece. */
  get reading(): Piece {
    this.#reader.finish();
    return this.#piece;
  }

  /** The problems of the whole file. In a long book, those of most pieces are found only after it is shown. */
  get diagnostics(): readonly Diagnostic[] {
    this.#reader.finish();
    return this.#reader.diagnostics;
  }

  /** The piece of the playhead, the loop and the mixer: the one that is playing or paused, or else `reading`. */
  get played(): Piece {
    this.#reader.finish();
    return this.#played;
  }

  /** With nothing selected, both ends are the cursor. */
  get selection(): TextRange {
    return this.#selection;
  }

  /** What was done to the text between the last two readings, in order. */
  get changes(): readonly TextChange[] {
    return this.#changes;
  }

  /** What the selection stands for, if it was made in the score. An edit or another selection ends that. */
  get picked(): Picked | undefined {
    return this.#picked;
  }

  get pickedBars(): PickedBars | undefined {
    return this.#pickedBars;
  }

  /** The bars that playing goes round, or would. */
  get loop(): Loop | undefined {
    return this.#loop;
  }

  /** Where playback has got to. Absent once it has stopped. */
  get playhead(): Playhead | undefined {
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

  /** Does `work` at once, or straight after the `read` that is to come: once, however often it was asked for. */
  whenRead(work: () => void): void {
    if (this.isReading) this.#waiting.add(work);
    else work();
  }

  open(text: string, file?: FileInfo, unsaved = false): void {
    this.#reader.stop();
    this.#text = text;
    this.#savedText = unsaved ? undefined : text;
    this.#file = file;
    this.#selection = TOP;
    this.#overrides = [];
    this.emit("opened");
    this.emit("edited");
    this.#read([], "opened");
    this.markSelected(TOP);
  }

  /** Only the editor calls this, so that every change can be undone there. */
  edit(text: string, changes: readonly TextChange[] = []): void {
    this.#text = text;
    this.emit("edited");
    this.#read(changes, sumOf(changes, (change) => change.text.length) > LARGE_EDIT ? "pasted" : "typed");
  }

  #read(changes: readonly TextChange[], cause: Parameters<SongReader["read"]>[2]): void {
    this.#changes = this.isReading ? [...this.#changes, ...changes] : changes;
    this.#picked = this.#pickedBars = undefined;
    this.#waiting.delete(this.#announceTyped);
    this.#reader.read(this.#text, this.#overrides, cause);
    if (this.isReading) this.emit("busy");
  }

  /** The cursor is moved only after the edit, so until then its piece is known by identity. */
  #pieceIn(book: Book): Piece {
    const hasMoved = this.#waiting.has(this.#announceSelected);
    const same = hasMoved ? undefined : book.pieces.find(({ id }) => id === this.#piece.id);
    return same ?? pieceAt(book, this.#selection.start.line);
  }

  #announceRead(book: Book): void {
    const was = this.#piece;
    [this.#book, this.#piece] = [book, this.#pieceIn(book)];
    const { id } = this.#played;
    this.#played = (this.#isPlaying && this.#book.pieces.find((piece) => piece.id === id)) || this.#piece;
    this.emit("read");
    if (this.#piece.id !== was.id) this.emit("piece");
    if (this.#played.id !== id) this.emit("played");
    const waiting = [...this.#waiting];
    this.#waiting.clear();
    callEach(waiting);
  }

  /** Reads the text with these options over its own, until another song is opened. */
  readWith(overrides: Overrides): void {
    if (deepEqual(overrides, this.#overrides)) return;
    this.#overrides = overrides;
    this.#read([], "typed");
  }

  /** Only the editor calls this, after any edit that moved the selection. */
  markSelected(selection: TextRange): void {
    this.#selection = selection;
    this.#picked = this.#pickedBars = undefined;
    this.whenRead(this.#announceSelected);
  }

  readonly #announceSelected = (): void => {
    const was = this.#piece;
    this.#piece = pieceAt(this.#book, this.#selection.start.line);
    if (this.#piece !== was) this.emit("piece");
    this.markPlaying(this.#isPlaying);
    this.emit("selected");
  };

  /** From Play until Stop, `played` stays when the cursor moves on. */
  markPlaying(isPlaying: boolean): void {
    this.#isPlaying = isPlaying;
    if (isPlaying || this.#played === this.#piece || this.isReading) return;
    this.#played = this.#piece;
    this.emit("played");
  }

  /** The last edit was a key's own letter, just before the cursor, and not a paste, an Undo or a command. */
  markTyped(): void {
    this.whenRead(this.#announceTyped);
  }

  readonly #announceTyped = (): void => this.emit("typed");

  markPicked(picked: Picked): void {
    this.#picked = picked;
    this.#pickedBars = undefined;
    this.emit("picked");
  }

  markPickedBars(bars: PickedBars): void {
    this.#picked = undefined;
    this.#pickedBars = bars;
    this.emit("pickedBars");
  }

  moveLoop(loop: Loop | undefined): void {
    if (loop?.from === this.#loop?.from && loop?.to === this.#loop?.to) return;
    this.#loop = loop;
    this.emit("loop");
  }

  movePlayhead(playhead: Playhead | undefined): void {
    this.#playhead = playhead;
    this.emit("playhead");
  }

  /**
   * `text` is what was written, which is older than the song's if the user typed during the save. It is
   * absent if the file no longer holds it.
   */
  markSaved(text: string | undefined, file: FileInfo | undefined): void {
    this.#savedText = text;
    this.#file = file;
    this.emit("saved");
  }
}
