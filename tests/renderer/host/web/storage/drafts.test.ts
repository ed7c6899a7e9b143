import { afterEach, expect, test, vi } from "vitest";
import { draftAt } from "../../../../../renderer/host/web/storage/drafts.ts";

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
  (json) => expect(draftIn(json)).toEqual({ key: "key", text: "4C", title: "", unsaved: true, time: 0 }),
);
