// The songs that the browser keeps: one record for each, so that opening another loses nothing.
import * as v from "valibot";
import { textFormSchema } from "../../../../shared/app/stored.ts";
import { attempt, isNewerAt, parseRecord, serializeRecord, store, storedAt } from "./records.ts";

/** The file that a song was opened from, or last downloaded as. */
const fileSchema = v.object({ name: v.string(), form: textFormSchema });

/** The text is worth having even if all else is damaged. */
const draftSchema = v.object({
  text: v.string(),
  title: v.fallback(v.string(), ""),
  file: v.fallback(v.optional(fileSchema), undefined),
  /** It is in no file, so only the user may discard it. */
  unsaved: v.fallback(v.boolean(), true),
  /** When it was stored, as `Date.now` gives it. */
  time: v.fallback(v.number(), 0),
});

export type DraftFile = Readonly<v.InferOutput<typeof fileSchema>>;
export type StoredDraft = Readonly<v.InferOutput<typeof draftSchema> & { key: string }>;
export type Draft = Omit<StoredDraft, "key" | "time">;

const PREFIX = "nifty:draft:";
/** In the tab's own storage: the key of the song that it shows, and a copy that no other tab can change. */
const SHOWN = { key: "nifty:shown", copy: "nifty:copy" };
/** How many songs are kept that are also in a file, a link or an example. */
const RECENT = 8;

const keys = (): string[] => (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX));
const newKey = (): string => PREFIX + crypto.getRandomValues(new Uint32Array(2)).join("-");
const remove = (key: string): void => attempt(() => localStorage.removeItem(key));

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
  const draft = parseRecord(draftSchema, stored);
  return draft && { ...draft, key };
}

/** The latest first. */
const allDrafts = (): StoredDraft[] =>
  keys()
    .flatMap((key) => draftAt(key) ?? [])
    .sort((a, b) => b.time - a.time);

export const hasNewerDrafts = (): boolean => keys().some(isNewerAt);

/** One tab's view of the drafts. Two tabs may start from one record; the one that finds it changed moves to another. */
export class Drafts {
  key = newKey();
  /** The record as this tab last read or wrote it, and the draft in it. */
  private stored: string | undefined;
  private draft: Draft | undefined;

  /** What this tab showed before a reload, or else the latest of any. */
  last(): StoredDraft | undefined {
    const [key = "", copy] = [SHOWN.key, SHOWN.copy].map(
      (name) => attempt(() => sessionStorage.getItem(name)) ?? undefined,
    );
    const own = copy === storedAt(key) ? undefined : draftIn(copy, newKey());
    return own ?? draftAt(key) ?? allDrafts()[0];
  }

  others(): StoredDraft[] {
    return allDrafts().filter(({ key, text }) => key !== this.key && text.trim() !== "");
  }

  discardOthers(): void {
    for (const { key } of this.others()) remove(key);
  }

  /** Goes on with a stored draft, or else starts a new record for `text`. */
  switchTo(draft: StoredDraft | { readonly text: string }): void {
    this.draft = "key" in draft ? draft : undefined;
    this.useKey("key" in draft ? draft.key : newKey());
    let count = 0;
    for (const { key, text, unsaved } of allDrafts()) {
      const spare = text.trim() === "" || (!unsaved && (text === draft.text || ++count > RECENT));
      if (spare && key !== this.key) remove(key);
    }
  }

  /** Gives the reason why it could not be stored, if there is one. */
  save(draft: Draft): string | undefined {
    const last = this.draft;
    const same = last?.text === draft.text && last.unsaved === draft.unsaved && last.file === draft.file;
    if (storedAt(this.key) !== this.stored) this.useKey(newKey());
    else if (same && this.stored !== undefined) return undefined;
    const json = serializeRecord({ ...draft, time: Date.now() });
    rememberShown(this.key, json);
    let failure = store(this.key, json);
    if (failure && draft.unsaved) {
      for (const { key, unsaved } of this.others()) if (!unsaved) remove(key);
      failure = store(this.key, json);
    }
    if (!failure) [this.stored, this.draft] = [json, draft];
    return failure;
  }

  private useKey(key: string): void {
    this.key = key;
    this.stored = storedAt(key);
    rememberShown(key, this.stored);
  }
}
