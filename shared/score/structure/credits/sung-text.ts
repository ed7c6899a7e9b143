// The words of a song, in which a title is usually found and an artist's name is not.
import type { StaffStep } from "../passages.ts";
import { isCaseless } from "./names.ts";

/** Words alone, each between spaces, so that one phrase can be looked for in another. */
export const wordsOnly = (text: string): string =>
  ` ${text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\p{M}'’]/gu, "")
    .replace(/[^\p{L}\d]+/gu, " ")
    .replace(/ing\b/g, "in")
    .trim()} `;

function wordsOfStep(step: StaffStep): string[] {
  if (step.type === "text") return step.isRemark ? [] : [step.text.text];
  const words = step.type === "passage" ? step.words : undefined;
  return [words?.upbeat, ...(words?.byChord ?? [])].flatMap((one) => one?.text ?? []);
}

/** The words are gathered only if they are asked for. */
export class SungText {
  private gathered: string | undefined;

  constructor(private readonly steps: readonly StaffStep[]) {}

  private get words(): string {
    return (this.gathered ??= wordsOnly(this.steps.flatMap(wordsOfStep).join(" ")));
  }

  get isEnglish(): boolean {
    return /\b(?:the|and|you|of|it|is)\b/.test(this.words);
  }

  /** Whether a phrase is sung, but for its article and anything in brackets. */
  has(phrase: string): boolean {
    const sought = wordsOnly(phrase.replace(/ ?\([^()]*\)/g, "").replace(/^(?:the|an?) /i, ""));
    // Chords may part a word, so the spaces of a long phrase are not compared. Some scripts have none.
    const isRunOn = sought.length > 11 || isCaseless(phrase);
    return isRunOn ? this.words.replaceAll(" ", "").includes(sought.replaceAll(" ", "")) : this.words.includes(sought);
  }

  /** Whether most of a phrase's longer words are sung somewhere. */
  hasMostOf(phrase: string): boolean {
    const long = wordsOnly(phrase).match(/\S{4,}/g) ?? [];
    return 2 * long.filter((word) => this.words.includes(` ${word} `)).length > long.length;
  }
}
