import { rangesHeardAt } from "../../shared/edit/index.ts";
import { oncePerFrame } from "../workspace.ts";
import type { Song } from "../song.ts";
import type { monaco } from "./monaco.ts";
import { toMonaco } from "./ranges.ts";

/** In milliseconds: how long the text stays still after the user has worked in it. */
const SCROLL_PAUSE = 4000;

/** Marks the text that is being played, and keeps it in view until the user scrolls away. The caret stays. */
export function showTextPlayhead(editor: monaco.editor.ICodeEditor, song: Song): void {
  const marks = editor.createDecorationsCollection();
  let lastMovedAt = -Infinity;
  const isVisible = ({ startLineNumber: line }: monaco.Range): boolean =>
    editor.getVisibleRanges().some((shown) => shown.startLineNumber <= line && line <= shown.endLineNumber);
  const show = (): void => {
    const before = marks.getRanges();
    const ranges = song.playhead ? rangesHeardAt(song.played.score, song.playhead).map(toMonaco) : [];
    marks.set(ranges.map((range) => ({ range, options: { className: "playhead" } })));
    const following = (before.length === 0 || before.some(isVisible)) && performance.now() - lastMovedAt > SCROLL_PAUSE;
    if (following && ranges[0] && !ranges.some(isVisible)) editor.revealRangeNearTop(ranges[0]);
  };
  song.on("selected", () => (lastMovedAt = song.playhead ? performance.now() : -Infinity));
  song.on(
    "playhead",
    oncePerFrame(() => song.whenRead(show)),
  );
}
