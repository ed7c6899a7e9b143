import "./preview.css";
import { Engraver } from "../../shared/engrave/engrave.ts";
import type { Fonts } from "../../shared/engrave/type/fonts.ts";
import { type Actions, element, type Workspace } from "../room.ts";
import { PageView } from "./page-view.ts";
import { printPages } from "./print.ts";

/** Shows the song's score, engraved and painted in the same task as each edit, and prints it. */
export function mountPreview(workspace: Workspace, fonts: Fonts): Actions<"print"> {
  const { song } = workspace;
  const engraver = new Engraver(fonts);
  const view = new PageView(element("preview", HTMLElement));
  song.on("opened", () => view.forgetPlace());
  song.on("read", () => view.show(engraver.engrave(song.reading.score)));
  return { print: () => printPages(workspace, engraver.engrave(song.reading.score), fonts) };
}
