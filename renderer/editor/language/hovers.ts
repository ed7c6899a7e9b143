import { hoverAt } from "../../../shared/edit/index.ts";
import type { Frets } from "../../../shared/music/instruments/find-shape.ts";
import { sectionAt } from "../../../shared/score/index.ts";
import type { Song } from "../../song.ts";
import { drawChordDiagram } from "./chord-diagram.ts";
import { LANGUAGE } from "./language.ts";
import { monaco } from "../monaco.ts";
import { answerWhenRead } from "./when-read.ts";

/** A hover is Markdown, and a chord's name is the user's words. */
const escapeMarkdown = (words: string): string => words.replace(/[!-/:-@[-`{-~]/g, "\\$&");

/** Describes the chord or note under the pointer, with a chord's diagram. */
export function registerHovers(pane: HTMLElement, song: Song): void {
  let frets: Frets | undefined;
  // Monaco lets no drawing into a hover. It gets an empty box, whose animation tells us that it has been shown.
  pane.addEventListener("animationstart", ({ animationName, target }) => {
    if (animationName === "diagram-shown" && frets && target instanceof Element)
      target.replaceChildren(drawChordDiagram(frets));
  });
  monaco.languages.registerHoverProvider(LANGUAGE, {
    provideHover: (_, { lineNumber: line, column }, request) =>
      answerWhenRead(song, request, () => {
        const hover = hoverAt(sectionAt(song.book, line), { line, column: column - 1 });
        if (!hover) return undefined;
        const { place, name, notes, when } = hover;
        frets = hover.frets;
        const paragraphs = [
          `**${escapeMarkdown(name)}**${notes ? ` · ${escapeMarkdown(notes)}` : ""}`,
          frets && '<span class="codicon codicon-chord-diagram"></span>',
          when,
        ];
        return {
          range: new monaco.Range(line, place.from + 1, line, place.to + 1),
          contents: [{ value: paragraphs.filter(Boolean).join("\n\n"), supportHtml: true }],
        };
      }),
  });
}
