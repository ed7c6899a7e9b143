import { editInFile, openingStyle, writeStyle } from "../../shared/edit/index.ts";
import { STYLES } from "../../shared/syntax/index.ts";
import { createElement, elementById, type Workspace } from "../workspace.ts";

const labelOf = (style: string): string =>
  style === "none" ? "No band" : style.charAt(0).toUpperCase() + style.slice(1);

/** The Style list beside Play. It shows the option `style` of the piece that Play is for, and writes it. */
export function mountStyleList({ song }: Workspace): void {
  const list = elementById("style", HTMLSelectElement);
  list.append(...STYLES.map((value) => createElement("option", { value }, labelOf(value))));
  for (const event of ["read", "played"] as const) song.on(event, () => (list.value = openingStyle(song.played.score)));
  list.addEventListener("change", () => {
    const { played } = song;
    const { text, reading } = played.source;
    song.editing?.change([editInFile(played, writeStyle(text, reading, STYLES[list.selectedIndex] ?? "none"))]);
  });
}
