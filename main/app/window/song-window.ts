import { basename, dirname, join, parse } from "node:path";
import { app } from "electron";
import { EXPORT_FORMATS, fileNameFromTitle, IMPORT_FORMATS } from "../../../shared/formats/index.ts";
import { exportOf } from "../../../shared/app/export-menu.ts";
import type { ExportJob } from "../../../shared/app/jobs.ts";
import type { Settings } from "../../../shared/app/settings.ts";
import type { FileInfo, OpenedSong } from "../../../shared/ipc.ts";
import { describeError } from "../../files/errors.ts";
import { isSameFile } from "../../files/paths.ts";
import type { WindowSize } from "../../files/profile.ts";
import { JobQueue } from "../../files/job-queue.ts";
import { fileInfoOf } from "../../files/song-file.ts";
import { StoredFile } from "../../files/stored-file.ts";
import { askQuestion, chooseSavePath, showError, showWarning } from "../dialogs.ts";
import { exportSong } from "../file-actions/export.ts";
import { chooseImportEncoding } from "../file-actions/reimport.ts";
import { FileWatcher } from "./file-watcher.ts";
import { type PageText, PageWindow } from "./page-window.ts";
import { saveSong } from "../file-actions/save.ts";
import { type WindowContent, SongState } from "./song-state.ts";

/** A page that crashes again within this many milliseconds might do so for ever, so the user is asked. */
const REPEAT_CRASH_INTERVAL = 10_000;

interface WindowContext {
  readonly size: WindowSize;
  readonly backupPath: string;
  /** Finds the window in which a file is open. */
  readonly windowOf: (path: string) => SongWindow | undefined;
  readonly onSaved: (path: string) => void;
}

/** A window and its file. Saving, reloading and closing wait their turn, so they never overlap. */
export class SongWindow {
  readonly page: PageWindow;
  readonly state: SongState;
  private readonly watcher: FileWatcher;
  private readonly saves = new JobQueue();
  private readonly exports = new JobQueue();
  private exportsWanted = new AbortController();
  private closing: Promise<boolean> | undefined;
  private crashedAt = -Infinity;

  constructor(
    content: WindowContent,
    /** Its own, which begin as those last chosen in any window. */
    public settings: Settings,
    private readonly context: WindowContext,
  ) {
    this.page = new PageWindow(context.size);
    const backup = new StoredFile(context.backupPath, (error) => {
      const where = `Backups go in ${dirname(context.backupPath)}`;
      const cause = `${describeError(error)}. ${where}. Until you save, a crash would lose your changes`;
      void showWarning(this.page.window, `Could not back up “${this.state.name}”`, cause);
    });
    this.state = new SongState(backup, () => this.showState());
    this.watcher = new FileWatcher(this.page, this.state, this.saves);
    this.state.open(content);
    this.showState();
    this.page.window.on("close", (event) => {
      if (this.settled) return;
      event.preventDefault();
      void this.close();
    });
    this.page.contents.on("render-process-gone", () => void this.reloadAfterCrash());
  }

  /** It holds nothing of the user's, so a file may take it over. */
  get untouched(): boolean {
    return !this.state.file && this.settled;
  }

  /** Nothing is unsaved, and nothing is being written. */
  private get settled(): boolean {
    return !this.state.edited && this.saves.idle && this.exports.idle;
  }

  /** The page has loaded. Gives what it is to show. */
  start(): OpenedSong | undefined {
    this.page.ready = true;
    this.watcher.check();
    return this.state.song;
  }

  holds(path: string): boolean {
    return this.state.file !== undefined && isSameFile(this.state.file.path, path);
  }

  show(content: WindowContent): void {
    this.state.open(content);
    const { song } = this.state;
    if (song) this.page.send("opened", song);
  }

  /** Offers the encodings in which its file can be read again. False if it has no such file. */
  chooseEncoding(): boolean {
    const { file, source } = this.state;
    if (file) this.watcher.chooseEncoding();
    else if (source && !IMPORT_FORMATS[source.format].hasOneEncoding) chooseImportEncoding(this, source);
    else return false;
    return true;
  }

  save(pageText: PageText, where: "same" | "choose"): Promise<FileInfo | undefined> {
    return this.saves.run(() => this.write(pageText, where));
  }

  /** Gives the name of the file written, or of the first and the last. */
  export(job: ExportJob, title: string): Promise<string | undefined> {
    const { signal } = this.exportsWanted;
    return this.exports.run(async () => {
      if (signal.aborted) return undefined;
      const { label, extensions } = EXPORT_FORMATS[exportOf(job.kind).format];
      const filter = { name: label, extensions: [...extensions] };
      const path = await chooseSavePath(this.page.window, `${this.suggestedStem(title)}.${extensions[0]}`, filter);
      if (path === undefined || (await this.refuseIfOpen(path))) return undefined;
      this.page.send("exporting", basename(path));
      const onProgress = (progress: string): void => this.page.send("exporting", `${basename(path)} (${progress})`);
      return exportSong(this.page.window, path, job, { onProgress, signal });
    });
  }

  /** Ends the export that is under way, and those that wait for it. */
  cancelExports(): void {
    this.exportsWanted.abort();
    this.exportsWanted = new AbortController();
  }

  /** Closes the window unless the user would rather keep it. Says whether it closed. */
  close(): Promise<boolean> {
    this.closing ??= this.exports
      .run(() => this.saves.run(() => this.mayClose()))
      .then((may) => {
        if (may && !this.page.window.isDestroyed()) this.page.window.destroy();
        return may;
      })
      .finally(() => (this.closing = undefined));
    return this.closing;
  }

  private async write({ text, title }: PageText, where: "same" | "choose"): Promise<FileInfo | undefined> {
    const { window } = this.page;
    if (window.isDestroyed()) return undefined;
    let path = this.state.file?.path;
    if (path === undefined || where === "choose") {
      path = await chooseSavePath(window, path ?? `${this.suggestedStem(title)}.nft`);
      if (path === undefined || (!this.holds(path) && (await this.refuseIfOpen(path)))) return undefined;
    }
    const saved = await saveSong(window, path, text, this.state.file);
    if (!saved) return undefined;
    this.state.setFile(saved);
    this.context.onSaved(path);
    return fileInfoOf(saved);
  }

  /** Nothing is written over a file that another window, or an export's own, is showing. */
  private async refuseIfOpen(path: string): Promise<boolean> {
    const holder = this.context.windowOf(path);
    const cause = "it is open in Nifty. Close it first, or choose another name";
    if (holder) await showError(this.page.window, `Could not write “${basename(path)}”`, cause);
    return holder !== undefined;
  }

  private async mayClose(): Promise<boolean> {
    const { window } = this.page;
    const { name, unsaved } = this.state;
    if (unsaved === undefined) return true;
    const pageText = this.page.ready
      ? await this.page.askForText("textWanted", undefined)
      : { text: unsaved, title: "" };
    if (!pageText) {
      const detail = "If you close it, its unsaved text comes back when Nifty next starts.";
      return (await askQuestion(window, `“${name}” is not responding`, detail, "Wait", "Close Anyway")) === 1;
    }
    const detail = "Your changes will be lost if you don’t save them.";
    const answer = await askQuestion(window, `Save the changes to “${name}”?`, detail, "Save", "Don’t Save");
    const may = answer === 0 ? (await this.write(pageText, "same")) !== undefined : answer === 1;
    if (may) {
      // The window goes first, so that no late message from its page can bring the backup back.
      window.destroy();
      this.state.setUnsaved(undefined);
    }
    return may;
  }

  private async reloadAfterCrash(): Promise<void> {
    const { window, contents } = this.page;
    if (window.isDestroyed()) return;
    const again = performance.now() - this.crashedAt < REPEAT_CRASH_INTERVAL;
    this.crashedAt = performance.now();
    const detail = "Its text is safe. If you close the window, you can save any changes first.";
    const answer = again
      ? await askQuestion(window, `“${this.state.name}” has crashed again`, detail, "Reopen", "Close")
      : 0;
    // Chromium must finish with the old process before it starts a new one.
    if (answer === 0) setImmediate(() => contents.isDestroyed() || contents.reload());
    if (answer === 1) await this.close();
  }

  /** A path without an extension, for a new file: beside this one, or else named after the title. */
  private suggestedStem(title: string): string {
    const { basePath } = this.state;
    if (!basePath) return join(app.getPath("documents"), fileNameFromTitle(title));
    const { dir, name } = parse(basePath);
    return join(dir, name);
  }

  private showState(): void {
    if (this.page.window.isDestroyed()) return;
    this.watcher.watch(this.state.file);
    this.page.setTitle(this.state.name, this.state.file?.path, this.state.edited);
  }
}
