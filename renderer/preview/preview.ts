import "./preview.css";
import { Engraver } from "../../shared/engrave/engrave.ts";
import type { Typecase } from "../../shared/engrave/type/typecase.ts";
import { element, type Workspace } from "../room.ts";
import { PageView } from "./page-view.ts";

/** Shows the song's score, engraved and painted in the same task as each edit. */
export function mountPreview({ song }: Workspace, typecase: Typecase): void {
  const engraver = new Engraver(typecase);
  const view = new PageView(element("preview", HTMLElement));
  song.on("opened", () => view.forgetPlace());
  song.on("read", () => view.show(engraver.engrave(song.reading.score)));
}
