import type { TextOperation } from "../../engrave/pages.ts";
import { printableText } from "../../engrave/fonts/characters.ts";
import type { Typeface } from "../../engrave/fonts/typeface.ts";
import type { Fonts } from "../../engrave/fonts/fonts.ts";

export interface Letter {
  readonly character: string;
  readonly x: number;
  /** Undefined if the lettering's font lacks the character. */
  readonly face: Typeface | undefined;
}

/** Each character of some lettering, exactly where it was measured. */
export function lettersOf({ text, font, size, x }: TextOperation, fonts: Fonts): Letter[] {
  const letters: Letter[] = [];
  for (const character of printableText(text)) {
    letters.push({ character, x, face: fonts.faceWith(character, font) });
    x += fonts.measure(character, font, size).width;
  }
  return letters;
}
