import { onsetAt } from "../../../shared/edit/index.ts";
import { oncePerFrame } from "../../workspace.ts";
import type { Song } from "../../song.ts";
import { Highlight } from "./highlight.ts";
import type { PageView } from "../view/page-view.ts";
import { barsTarget, momentTarget } from "./highlight-targets.ts";

/** Marks what is being played, and turns the page. */
export function showScorePlayhead(song: Song, view: PageView): void {
  const highlight = new Highlight(view, "playhead", () => song.latest.book.pieces.indexOf(song.latest.played));
  let shown = false;
  const show = (): void => {
    const { playhead, played } = song;
    const target = playhead && momentTarget(playhead.bar, onsetAt(played.score, playhead), playhead.verse);
    highlight.show(target, shown ? "follow" : "always");
    shown = playhead !== undefined;
  };
  song.on(
    "playhead",
    oncePerFrame(() => song.whenRead(show)),
  );
}

/** Marks the bars of the loop. */
export function showScoreLoop(song: Song, view: PageView): void {
  const highlight = new Highlight(view, "loop", () => song.latest.book.pieces.indexOf(song.latest.played));
  song.on("loop", () => highlight.show(song.loop && barsTarget(song.loop), "stay"));
}
