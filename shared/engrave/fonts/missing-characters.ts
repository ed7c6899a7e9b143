import { lineNumber, type BookScores } from "../../score/index.ts";
import { quote, type Diagnostic, type Place } from "../../syntax/index.ts";
import { mapDrawings, type Drawing, type Page } from "../pages.ts";
import type { FontMetrics } from "./font-metrics.ts";

const LISTED = 12;

/** Notes the characters that no font has, while pages are drawn. A pass of its own would draw them all twice. */
export class MissingCharacters {
  private readonly characters = new Set<string>();
  private place: Place | undefined;
  private piece = 0;

  constructor(private readonly metrics: FontMetrics) {}

  /** The same page, but what is drawn of it is noted. */
  watch(page: Page): Page {
    return mapDrawings(page, (drawing, { piece }) => this.collect(drawing, piece));
  }

  /** One warning for them all, at the first that has a place; or none. */
  warnings({ head, pieces }: BookScores): Diagnostic[] {
    const { characters, place } = this;
    if (characters.size === 0) return [];
    const more = characters.size > LISTED ? ` and ${characters.size - LISTED} more` : "";
    const { from, to } = place ?? { from: 0, to: 0 };
    return [
      {
        severity: "warning",
        code: "no-font",
        line: place ? lineNumber((pieces[this.piece] ?? head ?? pieces[0]).score, place.line) : 1,
        column: from + 1,
        length: to - from,
        message: `no font can print ${quote([...characters].slice(0, LISTED).join(" "))}${more}`,
        hint: this.metrics.advice,
      },
    ];
  }

  private collect(drawing: Drawing, piece = 0): Drawing {
    for (const operation of drawing.operations) {
      if (operation.kind === "path" || operation.font !== "system") continue;
      for (const character of this.metrics.missing(operation.text)) {
        this.characters.add(character);
        if (!this.place) [this.place, this.piece] = [operation.place, piece];
      }
    }
    return drawing;
  }
}
