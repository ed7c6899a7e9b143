import { elementById, oncePerFrame, type Workspace } from "../workspace.ts";
import type { Song } from "../song.ts";
import { cursorStatusAt } from "./cursor-status.ts";

/** In milliseconds. A quicker reading is not worth a word. */
const READING_DELAY = 200;

const count = (number: number, thing: string): string =>
  `${number.toLocaleString("en")} ${thing}${number === 1 ? "" : "s"}`;

function show(field: HTMLElement, text: string, tone = "plain"): void {
  if (field.textContent !== text) field.textContent = text;
  if (field.dataset.tone !== tone) field.dataset.tone = tone;
}

/** Keeps the status bar true to the song. Returns the function that shows a message there until the next edit. */
export function mountStatusBar(song: Song): Workspace["showStatus"] {
  const problems = elementById("problems", HTMLButtonElement);
  const message = elementById("message", HTMLElement);
  const bars = elementById("bars", HTMLElement);
  const encoding = elementById("encoding", HTMLElement);

  const showCounts = (): void => {
    const {
      diagnostics,
      reading: { score },
    } = song;
    const found = (["error", "warning", "info"] as const)
      .map((kind) => ({ kind, number: diagnostics.filter(({ severity }) => severity === kind).length }))
      .filter(({ number }) => number > 0);
    show(
      problems,
      found.map(({ kind, number }) => count(number, kind === "info" ? "remark" : kind)).join(", ") || "No problems",
      found[0]?.kind,
    );
    show(bars, count(score.bars.length - (score.bars[0]?.pickup ? 1 : 0), "bar"));
  };
  for (const event of ["read", "piece", "checked"] as const) song.on(event, showCounts);
  song.on("edited", () => show(message, ""));
  const showReading = (): void => {
    if (!song.isReading) return;
    for (const id of ["position", "key", "meter", "tempo", "bars"]) show(elementById(id, HTMLElement), "");
    show(problems, "Reading…");
  };
  song.on("busy", () => setTimeout(showReading, READING_DELAY));
  for (const event of ["opened", "saved"] as const) {
    song.on(event, () => show(encoding, song.file?.encoding ?? "UTF-8"));
  }
  const showCursorStatus = oncePerFrame(() => {
    if (song.isReading) return;
    const status = cursorStatusAt(song.reading, song.selection.start);
    for (const [id, text] of Object.entries(status)) show(elementById(id, HTMLElement), text);
  });
  song.on("read", showCursorStatus);
  song.on("selected", showCursorStatus);

  const showMessage: Workspace["showStatus"] = (text, tone) => {
    show(message, text, tone);
    message.title = text;
    message.classList.remove("long");
    if (text && message.scrollWidth > message.clientWidth) message.classList.add("long");
  };
  const showGuess = (): void => {
    if (!song.file?.guessed) return;
    showMessage(`Read as ${song.file.encoding}, a guess. If letters look wrong, use File > Reopen with Encoding`);
  };
  // After the edit that follows, which clears the message.
  song.on("opened", () => queueMicrotask(showGuess));
  song.on("saved", showGuess);
  return showMessage;
}
