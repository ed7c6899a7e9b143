// After each random action, the text, the score, the selection and the sound agree with a plain model of the song.
// Every bar is one note on a line of its own, and no two are alike, so a note's name says which music is meant.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFailed, test } from "vitest";
import { noteName } from "../support/midi.ts";
import { Nifty, shownText } from "./launch.ts";
import { Listener, type Point } from "./listener.ts";

const STEPS = 20;
/** With the last seed the song is a piece of a book, between two that must never be heard. */
const RUNS = [
  { seed: 1, before: "", after: "" },
  { seed: 2, before: "", after: "" },
  { seed: 3, before: "{ tempo = 600 }\n!piece\n1E6\n!piece\n", after: "\n!piece\n1B6" },
];
const NAMES = [3, 4, 5].flatMap((octave) => [..."CDFGA"].map((letter) => `${letter}${octave}`));
const MAX_BARS = 7;

let nifty: Nifty;
let page: Page;
let user: Listener;
let opened = 0;
let around: { before: string; after: string };

/** Notes are named without their sharp, which an edit may add. */
let song: {
  notes: string[];
  /** The notes before each edit. */
  history: string[][];
  state: "stopped" | "playing" | "paused";
  cursor: string;
  playhead?: string;
  loop?: { first: string; last: string };
};

const plain = (note: string) => note.replace("#", "");
const withSharp = (note: string) => note.replace(/^(.)b/, (_, letter) => `${"GABCDEF"["ABCDEFG".indexOf(letter)]}#`);
const heard = () => user.heard().map(withSharp);
const indexOf = (name: string | undefined) => song.notes.map(plain).indexOf(name ?? "");
/** The repeat keeps it playing for as long as the test needs. */
const textOf = (notes: string[]) =>
  `${around.before}{ tempo = 600, time = 1/4 }\n4${notes.join(" |\n4")} :|| x999${around.after}`;
const inner = (choice: number) => 1 + (choice % (song.notes.length - 2));

function loopBars() {
  const from = indexOf(song.loop?.first);
  return song.loop ? { from, to: Math.max(from, indexOf(song.loop.last)) } : { from: 0, to: song.notes.length - 1 };
}

/** What was on a note that has gone moves to the next, and the end of a loop to the one before. */
function setNotes(notes: string[]) {
  const old = song.notes.map(plain);
  const stays = (name: string) => notes.map(plain).includes(name);
  const next = (name: string) => old.slice(old.indexOf(name)).find(stays)!;
  song.playhead &&= next(song.playhead);
  song.loop &&= { first: next(song.loop.first), last: old.slice(0, old.indexOf(song.loop.last) + 1).findLast(stays)! };
  song.notes = notes;
}

async function goToLine(bar: number) {
  await page.getByRole("textbox", { name: "Song text" }).focus();
  await user.press("Ctrl+Home", ...Array<string>(bar + around.before.split("\n").length).fill("ArrowDown"));
}

async function edit(bar: number, notes: string[], type: () => Promise<void>, cursor = bar) {
  await goToLine(bar);
  await type();
  song.history.push(song.notes);
  setNotes(notes);
  song.cursor = plain(notes[cursor]!);
}

async function startsWith(bar: number, action: () => Promise<void>) {
  await user.silence();
  await action();
  await expect.poll(() => heard()[0]).toBe(song.notes[bar]);
  song.state = "playing";
  song.playhead = undefined;
}

const ACTIONS: Record<string, (a: number, b: number) => Promise<unknown>> = {
  async open(a) {
    const notes = [0, 3, 6, 9, 12].map((step) => NAMES[(a + step) % NAMES.length]!);
    const [old, path] = [page, join(nifty.folder, `song ${++opened}.nft`)];
    writeFileSync(path, textOf(notes));
    await nifty.answer(path);
    // The first song takes the place of the welcome song, and the others get a window each.
    if (opened === 1) await nifty.menu(old, "open");
    else {
      page = await nifty.windowFrom(() => nifty.menu(old, "open"));
      if (song.history.length > 0) await nifty.answer("Don’t Save");
      await Promise.all([old.waitForEvent("close"), nifty.menu(old, "close")]);
      await nifty.inMain(() => void (dialogs.answers = []));
      user.turnTo(page);
    }
    song = { notes, history: [], state: "stopped", cursor: notes[0]! };
    if (around.before) await goToLine(0);
  },
  async add(a, b) {
    if (song.notes.length === MAX_BARS) return ACTIONS.remove!(a, b);
    const unused = NAMES.filter((name) => ![song.notes, ...song.history].flat().map(plain).includes(name));
    const [bar, note] = [inner(a), unused[b % unused.length]];
    if (!note) return;
    // A paste is one step of Undo.
    await nifty.inMain(({ clipboard }, line) => clipboard.writeText(line), `4${note} |\n`);
    await edit(bar, song.notes.toSpliced(bar, 0, note), () => user.press("Ctrl+V"), bar + 1);
  },
  async remove(a) {
    if (song.notes.length > 3)
      await edit(inner(a), song.notes.toSpliced(inner(a), 1), () => user.press("Ctrl+Shift+K"));
  },
  async mend(a) {
    const bar = song.playhead ? indexOf(song.playhead) : a % song.notes.length;
    const note = song.notes[bar]!;
    const [mended, key] = note.includes("#") ? [plain(note), "Delete"] : [`${note[0]}#${note[1]}`, "#"];
    await edit(bar, song.notes.with(bar, mended), () => user.press("ArrowRight", "ArrowRight", key, "Escape"));
  },
  async undo(a) {
    const notes = song.history.pop();
    if (!notes) return;
    await (a % 2 ? page.locator("#preview") : page.getByRole("textbox", { name: "Song text" })).focus();
    await user.press("Ctrl+Z");
    setNotes(notes);
    await goToLine(0);
    song.cursor = plain(notes[0]!);
  },
  async click(a) {
    const bar = a % song.notes.length;
    const point = await user.pointOf(bar);
    await user.press("Home");
    await page.mouse.click(...point);
    song.cursor = plain(song.notes[bar]!);
    if (song.state === "paused") song.playhead = song.cursor;
  },
  async loop(a, b) {
    if (song.loop && a % 3 === 0) {
      song.loop = undefined;
      return user.press("Ctrl+L");
    }
    const [from = 0, to = 0] = [a, b].map((choice) => choice % song.notes.length).sort();
    await user.drag(await user.pointOf(to), await user.pointOf(from));
    if (!song.loop) await user.press("Ctrl+L");
    song.loop = { first: plain(song.notes[from]!), last: plain(song.notes[to]!) };
    song.cursor = song.loop.first;
  },
  async playOrPause() {
    const bar = song.playhead ? indexOf(song.playhead) : loopBars().from;
    if (song.state !== "playing") return startsWith(bar, () => user.press("Ctrl+Enter"));
    await user.press("Ctrl+Enter");
    await user.silence();
    const struck = nifty.midi().findLast(([kind = 0]) => kind >> 4 === 9)![1]!;
    song.state = "paused";
    song.playhead = plain(withSharp(noteName(struck)));
  },
  async playFromCursor() {
    await user.press("Ctrl+.");
    await startsWith(indexOf(song.cursor), () => user.press("Ctrl+Shift+Enter"));
  },
  async stop() {
    await user.press("Ctrl+.");
    song.state = "stopped";
    song.playhead = undefined;
  },
};

async function checkTextAndSelection() {
  const bar = indexOf(song.cursor);
  const spoken = song.notes[bar]!.replace(/(#?)(\d)/, (_, sharp, octave) => `${sharp && " sharp"} ${octave}`);
  // The editor draws a selected space as a dot.
  const text = async () => (await shownText(page)).replaceAll("·\u200c", " ");
  await expect.poll(text).toBe(textOf(song.notes));
  await expect.poll(() => page.locator("#bars").textContent()).toBe(`${song.notes.length} bars`);
  await expect
    .poll(() => page.locator("#preview [aria-live]").textContent())
    .toMatch(new RegExp(`^$|^bars? ${bar + 1}(, beat 1, ${spoken},|( to \\d)? selected)`));
}

async function checkMarks() {
  const { loop, playhead, notes, state } = song;
  expect((await page.locator("#play").getAttribute("data-state")) ?? "stopped").toBe(state);
  if (state !== "playing")
    await expect.poll(() => user.playheadText()).toEqual(playhead ? [`4${notes[indexOf(playhead)]}`] : []);
  if (!loop && !playhead) return expect(await page.locator("#preview .loop > div").count()).toBe(0);
  const points: Point[] = [];
  for (const bar of notes.keys()) points.push(await user.pointOf(bar));
  song.cursor = plain(notes.at(-1)!);
  const { from, to } = loopBars();
  await expect
    .poll(() => user.covered("loop", points))
    .toEqual(notes.map((_, bar) => !!loop && from <= bar && bar <= to));
  if (playhead) expect(await user.covered("playhead", points)).toEqual(notes.map((note) => plain(note) === playhead));
}

/** While it plays, the last notes heard go right round the loop, or else the song. */
async function checkSound() {
  if (song.state !== "playing") return user.silence();
  const { from, to } = loopBars();
  const round = song.notes.slice(from, to + 1);
  const rounds = round.map((_, at) => [...round.slice(at), ...round.slice(0, at + 1)].join(" "));
  user.forget();
  await expect
    .poll(() =>
      heard()
        .slice(-round.length - 1)
        .join(" "),
    )
    .toBeOneOf(rounds);
}

beforeAll(async () => {
  ({ nifty, page } = await Nifty.launch());
  user = await Listener.connect(nifty, page);
  await user.press("Ctrl+End");
});
afterAll(() => nifty?.close());

const OFTEN = ["add", "mend", "undo", "loop", "playOrPause", "playOrPause"];
const step = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS), ...OFTEN), fc.nat(99), fc.nat(99));

test.each(RUNS)(
  "random actions, seed $seed",
  async ({ seed, ...pieces }) => {
    around = pieces;
    const steps = fc.sample(fc.noBias(step), { seed, numRuns: STEPS });
    const done: string[] = [];
    onTestFailed(() => console.error(done.join("\n")));
    for (const [name, a, b] of [["open", seed, 0], ["playFromCursor", 0, 0], ...steps] as const) {
      done.push(`${name} ${a} ${b} on ${JSON.stringify({ ...song, history: undefined })}`);
      await ACTIONS[name]!(a, b);
      await checkTextAndSelection();
      await checkMarks();
      await checkSound();
    }
  },
  600_000,
);
