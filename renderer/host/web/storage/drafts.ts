// The songs that the browser keeps: one record for each, so that opening another loses nothing.
import * as v from "valibot";
import { textFormSchema } from "../../../../shared/app/stored.ts";
import { attempt, isNewerAt, parseRecord, serializeRecord, store, storedAt } from "./records.ts";

/** The file that a song was opened from, or last saved as. */
const fileSchema = v.object({ name: v.string(), form: textFormSchema });

/** The text is worth having even if all else is damaged. */
const draftSchema = v.object({
  text: v.string(),
  title: v.fallback(v.string(), ""),
  file: v.fallback(v.optional(fileSchema), undefined),
  /** It is in no file. */
  unsaved: v.fallback(v.boolean(), true),
  /** It is just as a file, link or example gave it. Only then may it give way to another when storage is full. */
  untouched: v.fallback(v.boolean(), false),
  /** When it was last changed, as `Date.now` gives it. */
  time: v.fallback(v.number(), 0),
});

export type DraftFile = Readonly<v.InferOutput<typeof fileSchema>>;
export type StoredDraft = Readonly<v.InferOutput<typeof draftSchema> & { key: string }>;
export type Draft = Omit<StoredDraft, "key" | "time" | "untouched">;

const PREFIX = "nifty:draft:";
/** In the tab's own storage: the key of the song that it shows, and a copy that no other tab can change. */
const SHOWN = { key: "nifty:shown", copy: "nifty:copy" };
/** The record that has the key of the song last opened or changed, in any tab. */
const LATEST = "nifty:latest";

const keys = (): string[] => (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX));
const newKey = (): string => PREFIX + crypto.getRandomValues(new Uint32Array(2)).join("-");
export const deleteDraft = (key: string): void => attempt(() => localStorage.removeItem(key));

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

const latestKey = (): string => parseRecord(v.object({ key: v.string() }), storedAt(LATEST))?.key ?? "";

const isSameSong = (a: Draft, b: Draft): boolean =>
  a.text === b.text && a.unsaved === b.unsaved && JSON.stringify(a.file) === JSON.stringify(b.file);

/** The stored draft that a song is already, so that opening a file twice lists it once. */
const storedTwin = (song: Draft): StoredDraft | undefined => allDrafts().find((draft) => isSameSong(draft, song));

/** Stores a record, at the cost of untouched drafts unless it is one. Gives the reason why it could not, if any. */
function storeDraft(key: string, json: string, untouched: boolean): string | undefined {
  let failure = store(key, json);
  if (!failure || untouched) return failure;
  for (const spare of allDrafts().reverse()) {
    if (!failure || !spare.untouched || spare.key === key) continue;
    deleteDraft(spare.key);
    failure = store(key, json);
  }
  return failure;
}

/** Stores a song that no tab shows. Gives its key, or nothing if the browser cannot keep it. */
export function addDraft({ text, title, file, unsaved }: Draft): string | undefined {
  const twin = storedTwin({ text, title, file, unsaved });
  if (twin) return twin.key;
  const key = newKey();
  const json = serializeRecord({ text, title, file, unsaved, untouched: !unsaved, time: Date.now() });
  return storeDraft(key, json, !unsaved) ? undefined : key;
}

/** One tab's view of the drafts. Two tabs may start from one record; the one that finds it changed moves to another. */
export class Drafts {
  key = newKey();
  /** The record as this tab last read or wrote it. */
  private stored: string | undefined;
  /** The song as this tab last read it or tried to store it, and whether that record is whole. */
  private draft: Omit<StoredDraft, "key"> | undefined;
  private kept = false;

  /** What this tab showed before a reload, or else the song that the user last worked on. */
  last(): StoredDraft | undefined {
    const [key = "", copy] = [SHOWN.key, SHOWN.copy].map(
      (name) => attempt(() => sessionStorage.getItem(name)) ?? undefined,
    );
    const own = copy === storedAt(key) ? undefined : draftIn(copy, newKey());
    return own ?? draftAt(key) ?? draftAt(latestKey()) ?? allDrafts()[0];
  }

  others(): StoredDraft[] {
    return allDrafts().filter(({ key, text }) => key !== this.key && text.trim() !== "");
  }

  /** Goes on with a stored draft, or else starts a new record. */
  switchTo(song: StoredDraft | Draft): void {
    const draft = "key" in song ? song : storedTwin(song);
    this.draft = draft;
    this.useKey(draft?.key ?? newKey());
    for (const { key, text } of allDrafts()) if (text.trim() === "" && key !== this.key) deleteDraft(key);
  }

  /** Makes this tab's song the one that a new tab starts with. */
  markLatest(): void {
    if (latestKey() !== this.key && !isNewerAt(LATEST)) store(LATEST, serializeRecord({ key: this.key }));
  }

  /** Gives the reason why it could not be stored, if there is one. */
  save(song: Draft): string | undefined {
    const last = this.draft;
    const same = last !== undefined && isSameSong(last, song);
    if (storedAt(this.key) !== this.stored) this.useKey(newKey());
    else if (same && this.kept && last.title === song.title) return undefined;
    // The copy that an idle tab makes keeps its age, or it would pass for the latest work.
    const time = same ? last.time : Date.now();
    const untouched = !song.unsaved && (!last || (last.untouched && last.text === song.text));
    this.draft = { ...song, untouched, time };
    const json = serializeRecord(this.draft);
    rememberShown(this.key, json);
    const failure = storeDraft(this.key, json, untouched);
    this.kept = !failure;
    if (failure) return failure;
    this.stored = json;
    if (!same) this.markLatest();
    return undefined;
  }

  private useKey(key: string): void {
    this.key = key;
    this.stored = storedAt(key);
    this.kept = this.stored !== undefined;
    rememberShown(key, this.stored);
  }
}
