import { ENCODINGS, type Encoding, type ImportFormatName } from "../../../shared/formats/index.ts";
import type { FileInfo, OpenedSong } from "../../../shared/ipc.ts";
import { createElement } from "../../workspace.ts";
import type { Song } from "../../song.ts";
import { confirmLoss } from "./dialogs.ts";
import { addDraft, type Draft, Drafts, type DraftFile, type StoredDraft } from "./storage/drafts.ts";

/** A song's file on the disk, which the browser lets the page reach until it is reloaded. */
export interface Source {
  /** As it was last read or written. */
  readonly file: File;
  /** Only some browsers give one, and with it the file can be written. */
  readonly handle?: FileSystemFileHandle | undefined;
  /** It has bytes that could not be read, which a save would lose. */
  readonly damaged?: boolean;
}

/** The file of another format that a song was made from. A save never writes over it. */
export interface ImportedFile {
  readonly file: File;
  readonly format: ImportFormatName;
  /** If the user has chosen one. */
  readonly encoding?: Encoding;
}

export type SongToShow = (StoredDraft | (Partial<Draft> & { readonly text: string })) & {
  readonly source?: Source;
  readonly imported?: ImportedFile;
  readonly guessed?: boolean;
};

export const draftFileInfo = ({ name, form }: DraftFile): FileInfo => ({ name, encoding: ENCODINGS[form.encoding] });

export const draftName = ({ title, file }: Partial<Draft>): string => file?.name ?? (title || "Untitled");

export const markedName = (draft: Draft): string => `${draft.unsaved ? "• " : ""}${draftName(draft)}`;

const asDraft = (song: SongToShow): Draft | StoredDraft => ({ title: "", file: undefined, unsaved: false, ...song });

/** The song that this tab shows: its file, its draft in the browser, and its name. */
export class BrowserTab {
  readonly drafts = new Drafts();
  /** A phone, or a browser with many tabs, shows little or nothing of a tab's title. */
  readonly nameLabel = createElement("div", { id: "song-name" });
  private readonly warning = createElement("p", { id: "not-kept", role: "alert", hidden: true });
  /** Those of the songs that are not shown, by their drafts' keys. */
  private readonly sources = new Map<string, Source | undefined>();
  file: DraftFile | undefined;
  source: Source | undefined;
  imported: ImportedFile | undefined;
  /** Its last save was a download, which may have been refused. */
  downloaded = false;
  /** How many songs it has opened. Slow work tells by this whether its song is still the one shown. */
  openCount = 0;

  constructor(
    readonly song: Song,
    private readonly open: (song: OpenedSong) => void,
    readonly showStatus: (message: string) => void,
  ) {
    document.getElementById("toolbar")?.append(this.warning);
    song.on("opened", () => {
      this.openCount++;
      // Once its title has been read.
      queueMicrotask(() => this.saveDraft());
    });
    // A phone may end a hidden page without warning.
    document.addEventListener("visibilitychange", () => this.saveDraft());
    window.addEventListener("beforeunload", (event) => {
      if (!this.saveDraft()) event.preventDefault();
    });
    window.addEventListener("storage", ({ key, newValue }) => {
      if (key === this.drafts.key && (newValue !== null || song.edited || this.downloaded)) this.saveDraft();
    });
  }

  get draft(): Draft {
    const { text, edited, title } = this.song;
    return { text, title, file: this.file, unsaved: edited };
  }

  /** Stores the draft, and tells whether the text is sure to outlast the tab. */
  saveDraft(): boolean {
    if (this.openCount === 0) return true;
    const { draft } = this;
    this.showName(draft);
    const failure = this.drafts.save(draft);
    const warning =
      failure && draft.unsaved ? `Your text is not being kept: ${failure}. Save it before you leave.` : "";
    if (this.warning.textContent !== warning) Object.assign(this.warning, { textContent: warning, hidden: !warning });
    return !failure || !(draft.unsaved || this.downloaded);
  }

  /** Makes a song this tab's, for the page to open. One that the user has `chosen` is the one to come back to. */
  adopt(next: SongToShow, chosen: boolean): OpenedSong {
    const { text, file, unsaved, source, guessed } = next;
    this.sources.set(this.drafts.key, this.source);
    this.drafts.switchTo(asDraft(next));
    if (chosen) this.drafts.markLatest();
    this.imported = next.imported;
    const known = source ?? this.sources.get(this.drafts.key);
    // Another tab may have saved the draft under another name.
    [this.file, this.source, this.downloaded] = [file, known?.file.name === file?.name ? known : undefined, false];
    return { text, file: file && { ...draftFileInfo(file), guessed }, unsaved };
  }

  /** Shows another song, unless that would lose text and the user says no. */
  async show(next: SongToShow): Promise<boolean> {
    const kept = this.saveDraft();
    const old = this.draft;
    const detail = old.unsaved
      ? "It has changes that are not saved, and the browser cannot keep them."
      : "The browser cannot keep it, so make sure that its download has arrived.";
    if (!kept && !(await confirmLoss(`Discard “${draftName(old)}”?`, detail, "Discard"))) return false;
    this.open(this.adopt(next, true));
    if (kept && old.unsaved && old.text.trim()) this.showStatus(`“${draftName(old)}” is kept in File > Drafts`);
    return true;
  }

  /** Puts a song among the drafts without showing it. Gives its key, or nothing if the browser cannot keep it. */
  setAside(song: SongToShow): string | undefined {
    const key = addDraft(asDraft(song));
    if (key) this.sources.set(key, song.source);
    return key;
  }

  private showName(draft: Draft): void {
    const name = markedName(draft);
    if (this.nameLabel.title === name) return;
    document.title = `${name} – Nifty`;
    this.nameLabel.title = name;
    this.nameLabel.replaceChildren(name, draft.unsaved ? createElement("small", {}, " – not saved") : "");
  }
}
