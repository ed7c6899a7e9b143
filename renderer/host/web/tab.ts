import { ENCODINGS } from "../../../shared/formats/text/encodings.ts";
import type { FileInfo, OpenedSong } from "../../../shared/ipc.ts";
import { make } from "../../room.ts";
import type { Song } from "../../song.ts";
import { confirmLoss } from "./dialogs.ts";
import { type Draft, Drafts, type SongFile, type StoredDraft } from "./drafts.ts";

/** A song that is to be shown. `source` is its file, while the browser still lets that be read again. */
export type Arrival = (StoredDraft | (Partial<Draft> & { readonly text: string })) & { readonly source?: File };

export const infoOf = ({ name, form }: SongFile): FileInfo => ({ name, encoding: ENCODINGS[form.encoding] });

export const nameOf = ({ title, file }: Draft): string => file?.name ?? (title || "Untitled");

/** The song that this tab shows: its file, its draft in the browser, and the tab's title. */
export class Tab {
  readonly drafts = new Drafts();
  readonly #warning = make("p", { id: "not-kept", role: "alert", hidden: true });
  file: SongFile | undefined;
  source: File | undefined;
  #opened = false;

  constructor(
    readonly song: Song,
    private readonly open: (song: OpenedSong) => void,
    readonly say: (message: string) => void,
  ) {
    document.getElementById("toolbar")?.append(this.#warning);
    song.on("opened", () => {
      this.#opened = true;
      // Once its title has been read.
      queueMicrotask(() => this.keep());
    });
    // A phone may end a hidden page without a word.
    document.addEventListener("visibilitychange", () => this.keep());
    window.addEventListener("beforeunload", (event) => {
      if (!this.keep()) event.preventDefault();
    });
    window.addEventListener("storage", ({ key, newValue }) => {
      if (key === this.drafts.key && (newValue !== null || song.edited)) this.keep();
    });
  }

  get draft(): Draft {
    const { text, edited, reading } = this.song;
    return { text, title: reading.score.options.title ?? "", file: this.file, unsaved: edited };
  }

  /** Stores the draft, and tells whether the text would outlast the tab. */
  keep(): boolean {
    if (!this.#opened) return true;
    const { draft } = this;
    const title = `${draft.unsaved ? "• " : ""}${nameOf(draft)} – Nifty`;
    if (document.title !== title) document.title = title;
    const trouble = this.drafts.keep(draft);
    const safe = !trouble || !draft.unsaved;
    const warning = safe ? "" : `Your text is not being kept: ${trouble}. Save it before you leave.`;
    if (this.#warning.textContent !== warning) Object.assign(this.#warning, { textContent: warning, hidden: safe });
    return safe;
  }

  /** Makes a song this tab's, for the page to open. */
  take(arrival: Arrival): OpenedSong {
    const { text, file, unsaved, source } = arrival;
    this.drafts.turnTo(arrival);
    [this.file, this.source] = [file, source];
    return { text, file: file && infoOf(file), unsaved };
  }

  /** Shows another song, unless that would lose text and the user says no. */
  async show(arrival: Arrival): Promise<boolean> {
    const kept = this.keep();
    const old = this.draft;
    const detail = "It has changes that are not saved, and the browser cannot keep them.";
    if (!kept && !(await confirmLoss(`Discard “${nameOf(old)}”?`, detail, "Discard"))) return false;
    this.open(this.take(arrival));
    if (kept && old.unsaved && old.text.trim()) this.say(`“${nameOf(old)}” is kept in File > Drafts`);
    return true;
  }
}
