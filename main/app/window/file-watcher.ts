import { unwatchFile, watchFile } from "node:fs";
import type { Encoding } from "../../../shared/formats/index.ts";
import { describeError } from "../../files/errors.ts";
import type { JobQueue } from "../../files/job-queue.ts";
import { digestAt, fileInfoOf, readSongFile, type SongFile } from "../../files/song-file.ts";
import { askQuestion, showError, confirmLoss } from "../dialogs.ts";
import { showEncodingMenu } from "../menus.ts";
import type { PageWindow } from "./page-window.ts";
import type { SongState } from "./song-state.ts";

/** In milliseconds. Polling sees through links, replaced folders and network drives, where change events do not. */
const POLL_INTERVAL = 500;

/** Reads a window's file again: when another program has changed it, or in another encoding. */
export class FileWatcher {
  private file: SongFile | undefined;
  /** The digest of the last bytes that were dealt with, so that one change asks once. */
  private lastDigest: string | undefined;
  private chosenEncoding: Encoding | undefined;

  /** It waits its turn among `saves`, so a save is never taken for another program's. */
  constructor(
    private readonly page: PageWindow,
    private readonly state: SongState,
    private readonly saves: JobQueue,
  ) {
    page.window.on("focus", this.check).on("closed", () => this.watch(undefined));
  }

  watch(file: SongFile | undefined): void {
    if (file === this.file) return;
    if (file?.path !== this.file?.path) {
      if (this.file) unwatchFile(this.file.path, this.check);
      if (file) watchFile(file.path, { interval: POLL_INTERVAL, persistent: false }, this.check);
    }
    [this.file, this.lastDigest] = [file, file?.digest];
  }

  readonly check = (): void => {
    if (this.file) void this.saves.run(() => this.compare());
  };

  chooseEncoding(): void {
    if (!this.file) return;
    const { window } = this.page;
    showEncodingMenu(window, this.file.form.encoding, (encoding) => {
      this.saves
        .run(() => this.reopen(encoding))
        .catch((error) => showError(window, `Could not reopen “${this.state.name}”`, describeError(error)));
    });
  }

  private async reopen(encoding: Encoding): Promise<void> {
    if (!this.file) return;
    const file = await readSongFile(this.file.path, false, encoding);
    const [question, detail] = [`Reopen “${this.state.name}”?`, "Your unsaved changes will be lost."];
    if (this.state.edited && (await askQuestion(this.page.window, question, detail, "Reopen")) !== 0) return;
    if (await this.reload(file)) this.chosenEncoding = encoding;
  }

  private async compare(): Promise<void> {
    const old = this.file;
    if (!old || !this.page.ready) return;
    const digest = await digestAt(old.path);
    if (digest === this.lastDigest) return;
    this.lastDigest = digest;
    const { name } = this.state;
    let file: SongFile;
    try {
      const { encoding } = old.form;
      file = await readSongFile(old.path, false, encoding === this.chosenEncoding ? encoding : undefined);
    } catch (error) {
      const why = digest === undefined ? "was deleted or moved" : `cannot be read: ${describeError(error)}`;
      return this.page.send("fileLost", `${name} ${why}`);
    }
    if (file.digest === old.digest || (file.text === old.text && file.text !== "")) {
      this.state.setFile(file);
      return this.page.send("fileFound", { text: file.text, file: fileInfoOf(file) });
    }
    if ((await this.reload(file, old.text)) || !this.page.ready) return;
    this.page.send("fileLost", `${name} was changed by another program`);
    const detail = "The window has unsaved changes too. Reloading puts the file’s text in their place.";
    const question = `“${name}” was changed by another program`;
    if (!(await confirmLoss(this.page.window, question, detail, "Reload", "Keep My Text"))) return;
    await this.reload(file);
  }

  /** The page decides whether it still holds just `over`, since only it knows of the latest keystroke. */
  private async reload(file: SongFile, over?: string): Promise<boolean> {
    const answer = await this.page.askForText("reloaded", { text: file.text, file: fileInfoOf(file), over });
    if (answer?.text !== file.text) return false;
    this.state.setFile(file);
    return true;
  }
}
