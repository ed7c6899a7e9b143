import { basename, dirname, join, parse } from "node:path";
import { app } from "electron";
import { FORMATS } from "../../shared/formats/formats.ts";
import { type ExportName, exportOf } from "../../shared/app/file-commands.ts";
import type { FileInfo, OpenedSong } from "../../shared/ipc.ts";
import { causeOf } from "../files/causes.ts";
import { isSameFile, nameFromTitle } from "../files/names.ts";
import { Queue } from "../files/queue.ts";
import { infoOf, readSongFile, type SongFile } from "../files/song-file.ts";
import { ask, chooseTarget, complain } from "./dialogs.ts";
import type { Example } from "./examples.ts";
import { exportSong } from "./exporting.ts";
import { showEncodingMenu } from "./menus.ts";
import { PageWindow } from "./page-window.ts";
import { saveSong } from "./saving.ts";

interface Draft {
  readonly text: string;
  readonly title: string;
}

/** What a window starts with. */
export type Content = SongFile | Example | "example" | "blank";

/** How long a page may take to hand over its text, in milliseconds. */
const PATIENCE = 5000;

/** A window and its file. Saving and closing wait their turn, so they never overlap. */
export class SongWindow {
  readonly page = new PageWindow();
  readonly #saves = new Queue();
  readonly #exports = new Queue();
  readonly #windowOf: (path: string) => SongWindow | undefined;
  #content: Content;
  #edited = false;
  #closing: Promise<boolean> | undefined;
  #takeDraft: ((draft?: Draft) => void) | undefined;

  /** `windowOf` finds the window in which a file is open. */
  constructor(content: Content, windowOf: (path: string) => SongWindow | undefined) {
    this.#content = content;
    this.#windowOf = windowOf;
    this.#showTitle();
    this.page.window.on("close", (event) => {
      if (this.#settled) return;
      event.preventDefault();
      void this.close();
    });
    this.page.contents.on("render-process-gone", () => void this.#offerReload());
  }

  get #file(): SongFile | undefined {
    return typeof this.#content === "object" && "path" in this.#content ? this.#content : undefined;
  }

  get #name(): string {
    return this.#file ? basename(this.#file.path) : "Untitled";
  }

  get #settled(): boolean {
    return !this.#edited && this.#saves.idle && this.#exports.idle;
  }

  get folder(): string | undefined {
    return this.#file && dirname(this.#file.path);
  }

  /** It holds nothing of the user's, so a file may take it over. */
  get untouched(): boolean {
    return !this.#file && this.#settled;
  }

  /** What the page is to show when it loads. */
  get song(): OpenedSong | undefined {
    if (this.#file) return { text: this.#file.text, file: infoOf(this.#file) };
    if (typeof this.#content === "object") return { text: this.#content.text };
    return this.#content === "blank" ? { text: "" } : undefined;
  }

  holds(path: string): boolean {
    return this.#file !== undefined && isSameFile(this.#file.path, path);
  }

  show(content: SongFile | Example): void {
    this.#content = content;
    this.#showTitle();
    this.page.tell("opened", { text: content.text, file: this.#file && infoOf(this.#file) });
  }

  setEdited(edited: boolean): void {
    this.#edited = edited;
    this.#showTitle();
  }

  takeDraft(draft: Draft): void {
    this.#takeDraft?.(draft);
  }

  save(draft: Draft, where: "same" | "choose"): Promise<FileInfo | undefined> {
    return this.#saves.run(() => this.#save(draft, where));
  }

  chooseEncoding(): void {
    const [{ window }, file] = [this.page, this.#file];
    if (!file) return;
    showEncodingMenu(window, file.form.encoding, (encoding) => {
      const reopen = async (): Promise<void> => {
        const detail = "Your unsaved changes will be replaced.";
        if (this.#edited && (await ask(window, `Reopen “${this.#name}”?`, detail, "Reopen")) !== 0) return;
        this.show(await readSongFile(file.path, false, encoding));
      };
      this.#saves.run(reopen).catch((error) => complain(window, `Could not reopen “${this.#name}”`, causeOf(error)));
    });
  }

  /** Gives the name of the file written, or of the first and the last. */
  export({ text, title }: Draft, kind: ExportName): Promise<string | undefined> {
    return this.#exports.run(async () => {
      const { label, extensions } = FORMATS[exportOf(kind).format];
      const filter = { name: label, extensions: [...extensions] };
      const path = await chooseTarget(this.page.window, `${this.#stem(title)}.${extensions[0]}`, filter);
      if (path === undefined || (await this.#refuse(path, this.#windowOf(path)))) return undefined;
      this.page.tell("exporting", basename(path));
      return exportSong(this.page.window, path, { text, kind });
    });
  }

  /** Closes the window unless the user would rather keep it. Says whether it closed. */
  close(): Promise<boolean> {
    this.#closing ??= this.#exports
      .run(() => this.#saves.run(() => this.#mayClose()))
      .then((may) => {
        if (may && !this.page.window.isDestroyed()) this.page.window.destroy();
        return may;
      })
      .finally(() => (this.#closing = undefined));
    return this.#closing;
  }

  async #save({ text, title }: Draft, where: "same" | "choose"): Promise<FileInfo | undefined> {
    const { window } = this.page;
    if (window.isDestroyed()) return undefined;
    let path = this.#file?.path;
    if (path === undefined || where === "choose") {
      path = await chooseTarget(window, path ?? `${this.#stem(title)}.nft`);
      if (path === undefined || (!this.holds(path) && (await this.#refuse(path, this.#windowOf(path)))))
        return undefined;
    }
    const saved = await saveSong(window, path, text, this.#file);
    if (!saved) return undefined;
    this.#content = saved;
    this.#showTitle();
    return infoOf(saved);
  }

  /** Nothing is written over a file that another window, or an export's own, is showing. */
  async #refuse(path: string, holder: SongWindow | undefined): Promise<boolean> {
    const cause = "it is open in Nifty. Close it first, or choose another name";
    if (holder) await complain(this.page.window, `Could not write “${basename(path)}”`, cause);
    return holder !== undefined;
  }

  async #mayClose(): Promise<boolean> {
    const { window } = this.page;
    if (!this.#edited) return true;
    const draft = await this.#askForDraft();
    if (!draft) {
      const detail = "It has changes that cannot be saved until it answers.";
      return (await ask(window, `“${this.#name}” is not responding`, detail, "Wait", "Close Anyway")) === 1;
    }
    if (draft.text === this.#file?.text) return true;
    const detail = "Your changes will be lost if you don’t save them.";
    const answer = await ask(window, `Save the changes to “${this.#name}”?`, detail, "Save", "Don’t Save");
    return answer === 0 ? (await this.#save(draft, "same")) !== undefined : answer === 1;
  }

  #askForDraft(): Promise<Draft | undefined> {
    return new Promise((resolve) => {
      this.#takeDraft = resolve;
      setTimeout(() => resolve(undefined), PATIENCE).unref();
      this.page.tell("textWanted", undefined);
    });
  }

  async #offerReload(): Promise<void> {
    const { window, contents } = this.page;
    if (window.isDestroyed()) return;
    this.setEdited(false);
    const detail = "It can be reopened as it was last saved.";
    const answer = await ask(window, `“${this.#name}” has crashed`, detail, "Reopen", "Close");
    if (answer === 0) contents.reload();
    if (answer === 1) await this.close();
  }

  /** A path without an extension, for a new file: beside this one, or else named after the title. */
  #stem(title: string): string {
    if (!this.#file) return join(app.getPath("documents"), nameFromTitle(title));
    const { dir, name } = parse(this.#file.path);
    return join(dir, name);
  }

  #showTitle(): void {
    this.page.setTitle(this.#name, this.#file?.path, this.#edited);
  }
}
