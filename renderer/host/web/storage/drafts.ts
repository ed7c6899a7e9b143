// The songs that the browser keeps: one record for each, so that opening another loses nothing.
import { ENCODINGS, type TextForm } from "../../../../shared/formats/index.ts";
import { attempt, type Fields, serializeRecord, store, storedAt, parseRecord } from "./records.ts";

/** The file that a song was opened from, or last downloaded as. */
export interface DraftFile {
  readonly name: string;
  readonly form: TextForm;
}

export interface Draft {
  readonly text: string;
  readonly title: string;
  readonly file?: DraftFile | undefined;
  /** It is in no file, so only the user may discard it. */
  readonly unsaved: boolean;
}

export interface StoredDraft extends Draft {
  readonly key: string;
  readonly time: number;
}

const PREFIX = "nifty:draft:";
/** In the tab's own storage: the key of the song that it shows, and a copy that no other tab can change. */
const SHOWN = { key: "nifty:shown", copy: "nifty:copy" };
/** How many songs are kept that are also in a file, a link or an example. */
const RECENT = 8;

const keys = (): string[] => (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX));
const newKey = (): string => PREFIX + crypto.getRandomValues(new Uint32Array(2)).join("-");
const remove = (key: string): void => attempt(() => localStorage.removeItem(key));

function isFile(value: unknown): value is DraftFile {
  const { name, form } = Object(value) as Fields;
  const { encoding, lineEnd } = Object(form) as Fields;
  return typeof name === "string" && Object.hasOwn(ENCODINGS, String(encoding)) && /^[\r\n]+$/.test(String(lineEnd));
}

function rememberShown(key: string, copy: string | undefined): void {
  attempt(() => {
    // First, so that an old copy is not left if the new one is too large.
    sessionStorage.removeItem(SHOWN.copy);
    sessionStorage.setItem(SHOWN.key, key);
    if (copy) sessionStorage.setItem(SHOWN.copy, copy);
  });
}

export const draftAt = (key: string): StoredDraft | undefined => draftIn(storedAt(key), key);

function draftIn(stored: string | undefined, key: string): StoredDraft | undefined {
  const record = parseRecord(stored);
  if (record === "newer" || typeof record?.text !== "string") return undefined;
  const { text, title, file, unsaved, time } = record;
  return {
    key,
    text,
    title: typeof title === "string" ? title : "",
    file: isFile(file) ? file : undefined,
    unsaved: unsaved !== false,
    time: Number(time) || 0,
  };
}

/** The latest first. */
const allDrafts = (): StoredDraft[] =>
  keys()
    .flatMap((key) => draftAt(key) ?? [])
    .sort((a, b) => b.time - a.time);

export const hasNewerDrafts = (): boolean => keys().some((key) => parseRecord(storedAt(key)) === "newer");

/** One tab's view of the drafts. Two tabs may start from one record; the one that finds it changed moves to another. */
export class Drafts {
  #key = newKey();
  /** The record as this tab last read or wrote it, and the draft in it. */
  #stored: string | undefined;
  #draft: Draft | undefined;

  get key(): string {
    return this.#key;
  }

  /** What this tab showed before a reload, or else the latest of any. */
  last(): StoredDraft | undefined {
    const [key = "", copy] = [SHOWN.key, SHOWN.copy].map(
      (name) => attempt(() => sessionStorage.getItem(name)) ?? undefined,
    );
    const own = copy === storedAt(key) ? undefined : draftIn(copy, newKey());
    return own ?? draftAt(key) ?? allDrafts()[0];
  }

  others(): StoredDraft[] {
    return allDrafts().filter(({ key, text }) => key !== this.#key && text.trim() !== "");
  }

  discardOthers(): void {
    for (const { key } of this.others()) remove(key);
  }

  /** Goes on with a stored draft, or else starts a new record for `text`. */
  switchTo(draft: StoredDraft | { readonly text: string }): void {
    this.#draft = "key" in draft ? draft : undefined;
    this.#useKey("key" in draft ? draft.key : newKey());
    let count = 0;
    for (const { key, text, unsaved } of allDrafts()) {
      const spare = text.trim() === "" || (!unsaved && (text === draft.text || ++count > RECENT));
      if (spare && key !== this.#key) remove(key);
    }
  }

  /** Gives the reason why it could not be stored, if there is one. */
  save(draft: Draft): string | undefined {
    const last = this.#draft;
    const same = last?.text === draft.text && last.unsaved === draft.unsaved && last.file === draft.file;
    if (storedAt(this.#key) !== this.#stored) this.#useKey(newKey());
    else if (same && this.#stored !== undefined) return undefined;
    const packed = serializeRecord({ ...draft, time: Date.now() });
    rememberShown(this.#key, packed);
    let failure = store(this.#key, packed);
    if (failure && draft.unsaved) {
      for (const { key, unsaved } of this.others()) if (!unsaved) remove(key);
      failure = store(this.#key, packed);
    }
    if (!failure) [this.#stored, this.#draft] = [packed, draft];
    return failure;
  }

  #useKey(key: string): void {
    this.#key = key;
    this.#stored = storedAt(key);
    rememberShown(key, this.#stored);
  }
}
