import { basename } from "node:path";
import type { BaseWindow, WebContents } from "electron";
import type { CommandName } from "../../shared/app/commands.ts";
import { DEFAULT_SETTINGS } from "../../shared/app/settings.ts";
import { causeOf } from "../files/causes.ts";
import { readSongFile } from "../files/song-file.ts";
import { chooseSongs, complain } from "./dialogs.ts";
import type { Example } from "./examples.ts";
import type { Handlers } from "./gateway.ts";
import type { Playback } from "./playback.ts";
import { printWindow } from "./printing.ts";
import { type Content, SongWindow } from "./song-window.ts";

/** The open windows, one for each song. */
export class Windows {
  readonly #songs = new Set<SongWindow>();
  readonly #playback: Playback;
  #settings = DEFAULT_SETTINGS;

  constructor(playback: Playback) {
    this.#playback = playback;
  }

  get count(): number {
    return this.#songs.size;
  }

  add(content: Content): void {
    const song = new SongWindow(content, (path) => this.#windowOf(path));
    this.#songs.add(song);
    song.page.contents.on("render-process-gone", () => this.#playback.stop(song.page));
    song.page.window.on("closed", () => {
      this.#songs.delete(song);
      this.#playback.stop(song.page);
    });
  }

  /** Shows a file: in its own window if it has one, else in `from` if that is untouched, else in a new one. */
  async open(path: string, { from, mayBeNew }: { from?: SongWindow; mayBeNew?: boolean } = {}): Promise<void> {
    try {
      const file = await readSongFile(path, mayBeNew);
      const holder = this.#windowOf(path);
      if (holder) holder.page.window.show();
      else if (from?.untouched && this.#songs.has(from)) from.show(file);
      else this.add(file);
    } catch (error) {
      await complain(from?.page.window, `Could not open “${basename(path)}”`, causeOf(error));
    }
  }

  /** Shows an example as an untitled song: in `window` if that is untouched, else in a new one. */
  openExample(example: Example, window: BaseWindow | undefined): void {
    const song = this.#songIn(window);
    if (song?.untouched) song.show(example);
    else this.add(example);
  }

  /** Runs a command of the menu bar. With no window, only New and Open mean anything. */
  run(command: CommandName, window: BaseWindow | undefined): void {
    const song = this.#songIn(window);
    if (song) song.page.tell("command", command);
    else if (command === "new") this.add("blank");
    else if (command === "open") void this.#chooseAndOpen();
  }

  /** Closes one window after another, until the user keeps one. Says whether all have closed. */
  async closeAll(): Promise<boolean> {
    for (const song of this.#songs) if (!(await song.close())) return false;
    return true;
  }

  /** How the requests of a window's page are answered. */
  handlersOf(sender: WebContents): Handlers | undefined {
    const song = [...this.#songs].find(({ page }) => page.contents === sender);
    if (!song) return undefined;
    return {
      start: () => song.song,
      settings: () => this.#settings,
      changeSettings: (change) => void (this.#settings = { ...this.#settings, ...change }),
      newSong: () => this.add("blank"),
      open: () => this.#chooseAndOpen(song),
      reopenWithEncoding: () => song.chooseEncoding(),
      save: (text, title) => song.save({ text, title }, "same"),
      saveAs: (text, title) => song.save({ text, title }, "choose"),
      export: (text, kind, title) => song.export({ text, title }, kind),
      print: (paper) => printWindow(song.page.window, paper),
      close: () => void song.close(),
      setEdited: (edited) => song.setEdited(edited),
      giveText: (text, title) => song.takeDraft({ text, title }),
      listOutputs: () => this.#playback.listOutputs(),
      play: (text, port) => this.#playback.play(song.page, text, port),
      stop: () => this.#playback.stop(song.page),
    };
  }

  async #chooseAndOpen(from?: SongWindow): Promise<void> {
    for (const path of await chooseSongs(from?.page.window, from?.folder)) await this.open(path, { from });
  }

  #songIn(window: BaseWindow | undefined): SongWindow | undefined {
    return [...this.#songs].find(({ page }) => page.window === window);
  }

  #windowOf(path: string): SongWindow | undefined {
    return [...this.#songs].find((song) => song.holds(path));
  }
}
