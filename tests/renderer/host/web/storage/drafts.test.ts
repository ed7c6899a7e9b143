import { afterEach, expect, test, vi } from "vitest";
import { addDraft, draftAt, Drafts } from "../../../../../renderer/host/web/storage/drafts.ts";

afterEach(() => vi.unstubAllGlobals());

function draftIn(json: string) {
  vi.stubGlobal("localStorage", { getItem: () => json });
  return draftAt("key");
}

test.each(["", "{", "null", '{"version":1,"text":4}', '{"version":2,"text":"4C"}'])("%j is no draft", (json) => {
  expect(draftIn(json)).toBeUndefined();
});

test.each(['{"version":1,"text":"4C"}', '{"version":1,"text":"4C","title":1,"file":{"name":"a"},"unsaved":0}'])(
  "%j keeps its text, and counts as unsaved",
  (json) =>
    expect(draftIn(json)).toEqual({ key: "key", text: "4C", title: "", unsaved: true, untouched: false, time: 0 }),
);

/** A storage that holds `room` records of drafts. */
function stubStorage(room: number, records: Record<string, string>) {
  const drafts = () => Object.keys(records).filter((key) => key.startsWith("nifty:draft:"));
  const methods = {
    getItem: (key: string) => records[key] ?? null,
    removeItem: (key: string) => Reflect.deleteProperty(records, key),
    setItem(key: string, json: string) {
      if (key.startsWith("nifty:draft:") && !(key in records) && drafts().length >= room)
        throw new DOMException("", "QuotaExceededError");
      records[key] = json;
    },
  };
  vi.stubGlobal("localStorage", Object.setPrototypeOf(records, methods));
  return () => drafts().map((key) => draftAt(key)?.text);
}

test("only untouched drafts give way when storage is full, never typed ones or those of release 0.1.0", () => {
  const texts = stubStorage(4, { "nifty:draft:old": '{"version":1,"text":"old","unsaved":false}' });
  const song = (text: string, unsaved: boolean) => ({ text, title: "", file: undefined, unsaved });
  const drafts = new Drafts();
  for (const step of [song("example", false), song("downloaded", true), song("downloaded", false)]) drafts.save(step);
  for (const text of ["file", "file", "link"]) addDraft(song(text, false));
  expect(texts()).toEqual(["old", "downloaded", "file", "link"]);

  const failures = ["a", "b", "c"].map((text) => {
    drafts.switchTo(song("", false));
    return drafts.save(song(text, true));
  });
  expect(failures).toEqual([undefined, undefined, "the browser's storage is full"]);
  expect(texts()).toEqual(["old", "downloaded", "a", "b"]);
});
