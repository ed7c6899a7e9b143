import "./print.css";
import type { Fonts, Page } from "../../shared/engrave/index.ts";
import { writeSvg } from "../../shared/formats/index.ts";
import { titleOfBook } from "../../shared/score/index.ts";
import { createElement, type Workspace } from "../workspace.ts";

/** The pages as vectors, in an element that only a printer sees. */
function printElementOf(pages: readonly Page[], fonts: Fonts): HTMLElement {
  const style = createElement("style", {}, `@page { size: ${pages[0]?.width}pt ${pages[0]?.height}pt; margin: 0 }`);
  const parser = new DOMParser();
  const svgs = pages.map((page) => parser.parseFromString(writeSvg(page, fonts), "image/svg+xml").documentElement);
  return createElement("div", { id: "print-pages" }, style, ...svgs);
}

/** Lays the pages out for print, for as long as the host takes to print them. */
export async function printPages({ song, host }: Workspace, pages: readonly Page[], fonts: Fonts): Promise<void> {
  if (document.getElementById("print-pages")) return;
  const [title, { paper }] = [titleOfBook(song.book), song.book.pieces[0].score.options];
  const printed = document.body.appendChild(printElementOf(pages, fonts));
  const ownTitle = document.title;
  // It names the print job.
  document.title = title ?? ownTitle;
  try {
    await host.print(paper);
  } finally {
    printed.remove();
    document.title = ownTitle;
  }
}
