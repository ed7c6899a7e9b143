import "./print.css";
import type { Fonts, Page } from "../../shared/engrave/index.ts";
import { writeSvg } from "../../shared/formats/index.ts";
import type { Workspace } from "../workspace.ts";

/** The pages as vectors, in an element that only a printer sees. */
function sheetsOf(pages: readonly Page[], fonts: Fonts): HTMLElement {
  const sheets = document.createElement("div");
  sheets.id = "sheets";
  const style = sheets.appendChild(document.createElement("style"));
  style.textContent = `@page { size: ${pages[0]?.width}pt ${pages[0]?.height}pt; margin: 0 }`;
  const parser = new DOMParser();
  for (const page of pages)
    sheets.append(parser.parseFromString(writeSvg(page, fonts), "image/svg+xml").documentElement);
  return sheets;
}

/** Lays the pages out for print, for as long as the host takes to print them. */
export async function printPages({ song, host }: Workspace, pages: readonly Page[], fonts: Fonts): Promise<void> {
  if (document.getElementById("sheets")) return;
  const { title, paper } = song.reading.score.options;
  const sheets = document.body.appendChild(sheetsOf(pages, fonts));
  const ownTitle = document.title;
  // It names the print job.
  document.title = title ?? ownTitle;
  try {
    await host.print(paper);
  } finally {
    sheets.remove();
    document.title = ownTitle;
  }
}
