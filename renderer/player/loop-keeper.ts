import {
  bookmarkAt,
  changesOfPiece,
  findBookmark,
  moveBookmark,
  noteNear,
  sectionBars,
  selectedBars,
  type Bookmark,
} from "../../shared/edit/index.ts";
import type { Loop } from "../../shared/playback/index.ts";
import { barNumber, type Piece } from "../../shared/score/index.ts";
import type { Workspace } from "../workspace.ts";

/** Chooses the song's loop, and keeps it on the same music while the text is edited. */
export class LoopKeeper {
  /** The first and the last note of bars that were selected. A section has only a first: any of its notes. */
  #first: Bookmark | undefined;
  #last: Bookmark | undefined;
  /** The piece that they are in, as it was before the latest edit. */
  #piece: Piece;

  constructor(
    private readonly workspace: Workspace,
    private readonly isStopped: () => boolean,
  ) {
    const { song, preferences } = workspace;
    this.#piece = song.played;
    preferences.onChange(({ loop }) => {
      if (loop === undefined) return;
      this.#first = this.#last = undefined;
      this.keep();
    });
    song.on("read", () => {
      if (song.played.id !== this.#piece.id) return;
      const changes = changesOfPiece(this.#piece, song.played, song.changes);
      this.#piece = song.played;
      this.#first &&= moveBookmark(this.#first, changes);
      this.#last &&= moveBookmark(this.#last, changes);
      // The selection is still that of the text before.
      song.moveLoop(this.#last || !isStopped() ? this.#kept : this.#section);
    });
    song.on("played", () => {
      this.#piece = song.played;
      this.#first = this.#last = undefined;
      // Bars of the same numbers are other bars.
      song.moveLoop(undefined);
      this.show();
    });
    song.on("selected", () => this.show());
    song.on("pickedBars", () => this.keep());
    song.on("picked", () => (song.picked?.clicked && !this.#last ? this.keep() : this.show()));
  }

  /** Such as `Looping bars 5–8`; empty with no loop. */
  get label(): string {
    const { loop, played } = this.workspace.song;
    if (!loop) return "";
    const [from, to] = [barNumber(played.score, loop.from), barNumber(played.score, loop.to)];
    return from === to ? `Looping bar ${from}` : `Looping bars ${from}–${to}`;
  }

  /** Ties the loop to what is selected. With nothing selected, bars that were selected stay, so they can be mended. */
  keep(): void {
    const { song } = this.workspace;
    const { score } = song.played;
    const selected = this.#selected;
    const bars = selected ?? (this.#last ? undefined : this.#section);
    if (bars) {
      const staff = song.pickedBars?.staff ?? noteNear(song.reading, song.selection.start)?.staff;
      const last = bookmarkAt(score, { bar: bars.to, start: Infinity }, staff);
      this.#first = bookmarkAt(score, { bar: bars.from, start: 0 }, staff);
      this.#last = selected && last;
    }
    song.moveLoop(bars ?? this.#kept);
  }

  /** From a stop, shows what Play would go round. */
  show(): void {
    if (this.isStopped()) this.workspace.song.moveLoop(this.#selected ?? (this.#last ? this.#kept : this.#section));
  }

  /** Whether the cursor chooses a loop. It does not while another piece is being played. */
  get #isOn(): boolean {
    const { song, preferences } = this.workspace;
    return preferences.settings.loop && song.played === song.reading;
  }

  /** A note that was picked in the score has its text selected, but is only a cursor. */
  get #selected(): Loop | undefined {
    const { reading, selection, picked, pickedBars } = this.workspace.song;
    if (!this.#isOn || picked) return undefined;
    return pickedBars ? { from: pickedBars.from, to: pickedBars.to } : selectedBars(reading.score, selection);
  }

  get #section(): Loop | undefined {
    const { reading, selection, picked } = this.workspace.song;
    const near = this.#isOn ? (picked?.located ?? noteNear(reading, selection.start)) : undefined;
    return near && sectionBars(reading.score, near.bar);
  }

  get #kept(): Loop | undefined {
    const { score } = this.workspace.song.played;
    const [from, to] = [this.#first, this.#last].map((bookmark) => bookmark && findBookmark(score, bookmark)?.bar);
    if (from === undefined) return undefined;
    return to === undefined ? sectionBars(score, from) : { from, to: Math.max(from, to) };
  }
}
