import type { IpcMainInvokeEvent, WebContents } from "electron";
import { expect, test } from "vitest";
import { createRequestRouter, type RequestHandlers } from "../../../../main/app/security/request-router.ts";
import { PAGE_URL } from "../../../../main/app/security/page-files.ts";
import { PLAY_AS_WRITTEN } from "../../../../shared/playback/commands.ts";

const ours = {} as WebContents;
const handlers = { export: (...args: string[]) => args.join() } as unknown as RequestHandlers;
const route = createRequestRouter((sender) => (sender === ours ? handlers : undefined));
const from = (sender: object, senderFrame: object | null) => ({ sender, senderFrame }) as IpcMainInvokeEvent;
const page = from(ours, { url: PAGE_URL, parent: null });

test("a well-formed request from a window's page is answered", () => {
  expect(route(page, "export", "4C", "pdf", "Song")).toBe("4C,pdf,Song");
});

test.each([
  ["another window", from({}, { url: PAGE_URL, parent: null })],
  ["another page", from(ours, { url: "about:blank", parent: null })],
  ["a frame inside the page", from(ours, { url: PAGE_URL, parent: {} })],
  ["a frame that has gone", from(ours, null)],
])("a request from %s is refused", (_, event) => {
  expect(() => route(event, "export", "4C", "pdf", "Song")).toThrow("not from a Nifty window");
});

test.each([
  [["erase"]],
  [["print", "a0"]],
  [["changeSettings", { zoom: 99 }]],
  [["changeSettings", { zoom: undefined }]],
  [["changeSettings", { colour: "red" }]],
  [["runPlayerCommand", "Piano", { kind: "rewind" }]],
  [["runPlayerCommand", "Piano", { kind: "seek", to: { bar: -1, start: 0, pass: 0 } }]],
  [["runPlayerCommand", "Piano", { kind: "play", text: "4C", practice: { ...PLAY_AS_WRITTEN, speed: 0 } }]],
  [["runPlayerCommand", "Piano", { kind: "audition", audition: { channel: 17, program: 0, pitches: [60] } }]],
  [["constructor"]],
  [[undefined]],
  [["export", "4C", "pdf"]],
  [["export", "4C", "pdf", "Song", "song.pdf"]],
  [["export", "4C", "nft", "Song"]],
  [["export", ["4C"], "pdf", "Song"]],
])("%j is refused for its shape", ([name, ...args]) => {
  expect(() => route(page, name, ...args)).toThrow("wrong shape");
});
