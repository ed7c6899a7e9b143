import { basename, parse } from "node:path";
import type { Encoding, ImportFormatName } from "../../../shared/formats/index.ts";
import type { OpenedSong } from "../../../shared/ipc.ts";
import { backupOf } from "../../files/backups.ts";
import { fileInfoOf, type SongFile } from "../../files/song-file.ts";
import type { StoredFile } from "../../files/stored-file.ts";

/** A file of another format, and the text that it became. */
export interface ImportedFile {
  readonly path: string;
  readonly format: ImportFormatName;
  readonly text: string;
  /** If the user has chosen one. */
  readonly encoding?: Encoding;
}

/** What a window starts with. With neither text nor file, it shows the example. */
export interface WindowContent {
  readonly file?: SongFile;
  /** In place of the file's. */
  readonly text?: string;
  /** The text is nowhere else, as after a crash or an import. */
  readonly unsaved?: boolean;
  readonly source?: ImportedFile;
}

/** What the main process knows of a window's song, which outlasts the page. Unsaved text is kept in a backup. */
export class SongState {
  /** As it was last read or written. It and `unsaved` change only through `set`, which keeps the backup in step. */
  file: SongFile | undefined;
  private untitled: string | undefined;
  /** The page's text of a moment ago, if that was not saved. */
  unsaved: string | undefined;
  source: ImportedFile | undefined;

  /** `changed` hears when the file, or whether the song is edited, may have changed. */
  constructor(
    private readonly backup: StoredFile,
    private readonly changed: () => void,
  ) {}

  /** The file that new ones are named after, and put beside. */
  get basePath(): string | undefined {
    return this.file?.path ?? this.source?.path;
  }

  get name(): string {
    return this.file ? basename(this.file.path) : this.source ? parse(this.source.path).name : "Untitled";
  }

  get edited(): boolean {
    return this.unsaved !== undefined;
  }

  /** What the page is to show when it loads. */
  get song(): OpenedSong | undefined {
    const text = this.unsaved ?? this.file?.text ?? this.untitled;
    return text === undefined ? undefined : { text, file: this.file && fileInfoOf(this.file), unsaved: this.edited };
  }

  open({ file, text, unsaved, source }: WindowContent): void {
    this.source = source;
    this.untitled = text;
    this.set(file, unsaved ? text : undefined);
  }

  setFile(file: SongFile): void {
    this.set(file, this.unsaved === file.text ? undefined : this.unsaved);
  }

  setUnsaved(text: string | undefined): void {
    this.set(this.file, text);
  }

  private set(file: SongFile | undefined, unsaved: string | undefined): void {
    const same = file === this.file && (unsaved !== undefined) === this.edited;
    [this.file, this.unsaved] = [file, unsaved];
    this.backup.store(unsaved === undefined ? undefined : backupOf(unsaved, file));
    if (!same) this.changed();
  }
}
