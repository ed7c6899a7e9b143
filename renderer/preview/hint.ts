import type { Song } from "../song.ts";
import { createElement } from "../workspace.ts";
import { addDiv } from "./view/boxes.ts";
import type { PageView } from "./view/page-view.ts";

const WORDS = [
  ["strong", "Your score appears here"],
  ["span", "Type some notes, such as"],
  ["code", "4C 4D 4E 4F | 2G 2G |"],
  ["span", "or paste a chord sheet."],
] as const;

/** Says how to begin, while the page has nothing on it. */
export function mountHint(song: Song, view: PageView): void {
  const hint = addDiv(view.surface, "hint");
  for (const [tag, textContent] of WORDS) hint.append(createElement(tag, { textContent }));
  hint.hidden = true;
  song.on("opening", () => (hint.hidden = true));
  song.on("read", () => {
    const { bars, textAfter, shapes } = song.reading.score;
    const empty = !song.book.head && bars.length + textAfter.length + shapes.length === 0;
    if (hint.hidden === empty) hint.hidden = !empty;
  });
}
