import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { app, type BaseWindow, type WebContents } from "electron";
import type { CommandName } from "../../../shared/app/commands.ts";
import type { Settings } from "../../../shared/app/settings.ts";
import { newBackupPath, readBackups } from "../../files/backups.ts";
import type { ImportFormatName } from "../../../shared/formats/index.ts";
import { importFormatOfFile } from "../../files/file-format.ts";
import { describeError } from "../../files/errors.ts";
import { removeStaleTempFiles } from "../../files/temp-files.ts";
import { Profile } from "../../files/profile.ts";
import { readSongFile } from "../../files/song-file.ts";
import { chooseFilesToOpen, showError, showWarning } from "../dialogs.ts";
import { addSongs } from "../file-actions/add-songs.ts";
import { importSong } from "../file-actions/import.ts";
import type { ExampleSong } from "../../../shared/app/examples.ts";
import type { RequestHandlers } from "../security/request-router.ts";
import { type MenuOwner, setMenus, showTicks } from "../menus.ts";
import type { MidiService } from "../midi-service.ts";
import { printWindow } from "../file-actions/print.ts";
import { takeWholeScreen } from "./whole-screen.ts";
import { recoverBackup } from "../file-actions/recover.ts";
import type { WindowContent } from "./song-state.ts";
import { SongWindow } from "./song-window.ts";

export const BLANK: WindowContent = { text: "" };

/** The open windows, one for each song. */
export class Windows implements MenuOwner {
  private readonly songs = new Set<SongWindow>();
  private readonly profile: Profile;
  private readonly backups: string;
  private focused: SongWindow | undefined;

  /** Settings and backups are kept in `folder`. */
  constructor(
    private readonly midi: MidiService,
    folder: string,
  ) {
    this.profile = new Profile(folder);
    this.backups = join(folder, "backups");
  }

  get count(): number {
    return this.songs.size;
  }

  get recent(): readonly string[] {
    return this.profile.data.recent;
  }

  get settings(): Settings {
    return this.focused?.settings ?? this.profile.data.settings;
  }

  add(content: WindowContent, backupPath = newBackupPath(this.backups)): SongWindow {
    const { window: size, settings } = this.profile.data;
    const song = new SongWindow(content, settings, {
      size,
      backupPath,
      windowOf: (path) => this.windowOf(path),
      onSaved: (path) => this.addRecent(path),
    });
    this.songs.add(song);
    this.focus(song);
    song.page.onResize((window) => this.profile.update({ window }));
    song.page.contents.on("render-process-gone", () => this.midi.leave(song.page));
    song.page.window.on("focus", () => this.focus(song));
    song.page.window.on("closed", () => {
      this.songs.delete(song);
      this.midi.leave(song.page);
      if (this.focused === song) this.focus([...this.songs].at(-1));
    });
    return song;
  }

  /** Opens a window for each unsaved text that a crash left. */
  async restore(): Promise<void> {
    const { backups, damaged } = await readBackups(this.backups);
    for (const backup of backups) {
      const taken = backup.file && this.windowOf(backup.file.path);
      this.add(await recoverBackup(taken ? { ...backup, file: undefined } : backup), backup.path);
    }
    const cause = `what is left is kept in ${damaged.join(", ")}`;
    if (damaged.length > 0) void showWarning(undefined, "A backup of unsaved text could not be read", cause);
  }

  bringForward(): void {
    this.focused?.page.bringForward();
  }

  /** One file is opened. Several are added to the window's text, as pieces. */
  async openDropped(paths: readonly string[], sender: WebContents): Promise<void> {
    const from = this.songOf(sender);
    if (from && paths.length > 1) await addSongs(from.page, paths);
    else if (from && paths[0]) await this.open(paths[0], { from });
  }

  openRecent(path: string, window: BaseWindow | undefined): void {
    void this.open(path, { from: this.songIn(window) });
  }

  clearRecent(): void {
    this.profile.update({ recent: [] });
    app.clearRecentDocuments();
    setMenus(this);
  }

  /** Shows a file: in its own window if it has one, else in `from` if that is untouched, else in a new one. */
  async open(path: string, { from, mayBeNew }: { from?: SongWindow; mayBeNew?: boolean } = {}): Promise<void> {
    try {
      const format = await importFormatOfFile(path);
      if (format) return await this.import(path, format);
      const file = await readSongFile(path, mayBeNew);
      const holder = this.windowOf(path);
      if (holder) holder.page.bringForward();
      else if (from?.untouched && this.songs.has(from)) from.show({ file });
      else this.add({ file });
      if (file.digest !== undefined) this.addRecent(path);
      void removeStaleTempFiles(dirname(path));
      if (file.damaged && !holder) {
        const detail = "Those bytes are shown as �. Try File > Reopen with Encoding";
        void showWarning(this.windowOf(path)?.page.window, `Some of “${basename(path)}” could not be read`, detail);
      }
    } catch (error) {
      await showError(from?.page.window, `Could not open “${basename(path)}”`, describeError(error));
    }
  }

  /** Shows an example as an untitled song: in `window` if that is untouched, else in a new one. */
  openExample(example: ExampleSong, window: BaseWindow | undefined): void {
    const song = this.songIn(window);
    if (song?.untouched) song.show(example);
    else this.add(example);
  }

  /** Runs a command of the menu bar. With no window, only New and Open mean anything. */
  run(command: CommandName, window: BaseWindow | undefined): void {
    const song = this.songIn(window);
    if (song) song.page.send("command", command);
    else if (command === "new") this.add(BLANK);
    else if (command === "open") void this.chooseAndOpen();
  }

  /** Closes one window after another, until the user keeps one. Says whether all have closed. */
  async closeAll(): Promise<boolean> {
    for (const song of this.songs) if (!(await song.close())) return false;
    return true;
  }

  /** How the requests of a window's page are answered. */
  handlersOf(sender: WebContents): RequestHandlers | undefined {
    const song = this.songOf(sender);
    if (!song) return undefined;
    return {
      start: () => song.start(),
      settings: () => song.settings,
      changeSettings: (change) => this.changeSettings(song, change),
      newSong: () => void this.add(BLANK),
      open: () => this.chooseAndOpen(song),
      addSongs: async () => addSongs(song.page, await this.chooseFiles(song)),
      reopenWithEncoding: () => song.chooseEncoding(),
      save: (text, title) => song.save({ text, title }, "same"),
      saveAs: (text, title) => song.save({ text, title }, "choose"),
      export: (text, kind, title) => song.export({ text, kind, shown: song.settings }, title),
      cancelExports: () => song.cancelExports(),
      print: (paper) => printWindow(song.page.window, paper),
      takeScreen: (on) => takeWholeScreen(song.page.window, on),
      close: () => void song.close(),
      backUp: (text) => song.state.setUnsaved(text),
      dropBackup: () => song.state.setUnsaved(undefined),
      replyWithText: (text, title) => song.page.receiveText({ text, title }),
      listOutputs: () => this.midi.client.list("outputs"),
      listInputs: () => this.midi.client.list("inputs"),
      runPlayerCommand: (port, command) => this.midi.client.run(song.page, port, command),
      listen: (port) => this.midi.listen(song.page, port),
    };
  }

  /** A file of another format becomes unsaved text in a new window, so that a save never writes over it. */
  private async import(path: string, format: ImportFormatName): Promise<void> {
    const { text, warnings } = await importSong(path, format);
    const { window } = this.add({ text, unsaved: true, source: { path, format, text } }).page;
    this.addRecent(path);
    if (warnings.length > 0)
      void showWarning(window, `Some of “${basename(path)}” could not be kept`, warnings.join("\n"));
  }

  private chooseFiles(from?: SongWindow): Promise<string[]> {
    const near = [from?.state.basePath ?? [], this.recent].flat().map((path) => dirname(path));
    const folder = near.find((each) => existsSync(each)) ?? app.getPath("documents");
    return chooseFilesToOpen(from?.page.window, folder);
  }

  private async chooseAndOpen(from?: SongWindow): Promise<void> {
    for (const path of await this.chooseFiles(from)) await this.open(path, { from });
  }

  private changeSettings(song: SongWindow, change: Partial<Settings>): void {
    song.settings = { ...song.settings, ...change };
    this.profile.update({ settings: { ...this.profile.data.settings, ...change } });
    showTicks(this.settings);
  }

  private focus(song: SongWindow | undefined): void {
    this.focused = song;
    this.midi.focusedPage = song?.page;
    showTicks(this.settings);
  }

  private addRecent(path: string): void {
    if (this.recent[0] === path) return;
    this.profile.addRecent(path);
    app.addRecentDocument(path);
    setMenus(this);
  }

  private songOf(sender: WebContents): SongWindow | undefined {
    return [...this.songs].find(({ page }) => page.contents === sender);
  }

  private songIn(window: BaseWindow | undefined): SongWindow | undefined {
    return [...this.songs].find(({ page }) => page.window === window);
  }

  private windowOf(path: string): SongWindow | undefined {
    return [...this.songs].find((song) => song.holds(path));
  }
}
