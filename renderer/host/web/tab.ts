import { ENCODINGS } from "../../../shared/formats/index.ts";
import type { FileInfo, OpenedSong } from "../../../shared/ipc.ts";
import { createElement } from "../../workspace.ts";
import type { Song } from "../../song.ts";
import { confirmLoss } from "./dialogs.ts";
import { type Draft, Drafts, type DraftFile, type StoredDraft } from "./storage/drafts.ts";

/** A song that is to be shown. `source` is its file, while the browser still lets that be read again. */
export type SongToShow = (StoredDraft | (Partial<Draft> & { readonly text: string })) & {
  readonly source?: File;
  readonly guessed?: boolean;
};

export const draftFileInfo = ({ name, form }: DraftFile): FileInfo => ({ name, encoding: ENCODINGS[form.encoding] });

export const draftName = ({ title, file }: Draft): string => file?.name ?? (title || "Untitled");

/** The song that this tab shows: its file, its draft in the browser, and the tab's title. */
export class BrowserTab {
  readonly drafts = new Drafts();
  private readonly warning = createElement("p", { id: "not-kept", role: "alert", hidden: true });
  file: DraftFile | undefined;
  source: File | undefined;
  private opened = false;

  constructor(
    readonly song: Song,
    private readonly open: (song: OpenedSong) => void,
    readonly showStatus: (message: string) => void,
  ) {
    document.getElementById("toolbar")?.append(this.warning);
    song.on("opened", () => {
      this.opened = true;
      // Once its title has been read.
      queueMicrotask(() => this.saveDraft());
    });
    // A phone may end a hidden page without warning.
    document.addEventListener("visibilitychange", () => this.saveDraft());
    window.addEventListener("beforeunload", (event) => {
      if (!this.saveDraft()) event.preventDefault();
    });
    window.addEventListener("storage", ({ key, newValue }) => {
      if (key === this.drafts.key && (newValue !== null || song.edited)) this.saveDraft();
    });
  }

  get draft(): Draft {
    const { text, edited, reading } = this.song;
    return { text, title: reading.score.options.title ?? "", file: this.file, unsaved: edited };
  }

  /** Stores the draft, and tells whether the text would outlast the tab. */
  saveDraft(): boolean {
    if (!this.opened) return true;
    const { draft } = this;
    const title = `${draft.unsaved ? "• " : ""}${draftName(draft)} – Nifty`;
    if (document.title !== title) document.title = title;
    const failure = this.drafts.save(draft);
    const safe = !failure || !draft.unsaved;
    const warning = safe ? "" : `Your text is not being kept: ${failure}. Save it before you leave.`;
    if (this.warning.textContent !== warning) Object.assign(this.warning, { textContent: warning, hidden: safe });
    return safe;
  }

  /** Makes a song this tab's, for the page to open. */
  adopt(next: SongToShow): OpenedSong {
    const { text, file, unsaved, source, guessed } = next;
    this.drafts.switchTo(next);
    [this.file, this.source] = [file, source];
    return { text, file: file && { ...draftFileInfo(file), guessed }, unsaved };
  }

  /** Shows another song, unless that would lose text and the user says no. */
  async show(next: SongToShow): Promise<boolean> {
    const kept = this.saveDraft();
    const old = this.draft;
    const detail = "It has changes that are not saved, and the browser cannot keep them.";
    if (!kept && !(await confirmLoss(`Discard “${draftName(old)}”?`, detail, "Discard"))) return false;
    this.open(this.adopt(next));
    if (kept && old.unsaved && old.text.trim()) this.showStatus(`“${draftName(old)}” is kept in File > Drafts`);
    return true;
  }
}
