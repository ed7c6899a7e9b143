import { timeOf } from "../../shared/edit/playhead.ts";
import { oncePerFrame } from "../room.ts";
import type { Song } from "../song.ts";
import { Marker } from "./marker.ts";
import type { PageView } from "./page-view.ts";
import { momentTarget } from "./targets.ts";

/** Marks what is being played, and turns the page. */
export function showPlayhead(song: Song, view: PageView): void {
  const marker = new Marker(view, "playhead");
  let shown = false;
  const show = (): void => {
    const { heard, reading } = song;
    const target = heard && momentTarget(heard.bar, timeOf(reading.score, heard), heard.pass);
    marker.point(target, shown ? "follow" : "insist");
    shown = heard !== undefined;
  };
  song.on("heard", oncePerFrame(show));
}
