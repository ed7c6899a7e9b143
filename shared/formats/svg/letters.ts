import type { Lettering } from "../../engrave/pages.ts";
import { printable } from "../../engrave/type/characters.ts";
import type { Face } from "../../engrave/type/face.ts";
import type { Fonts } from "../../engrave/type/fonts.ts";

export interface Letter {
  readonly character: string;
  readonly x: number;
  /** Undefined if the lettering's font lacks the character. */
  readonly face: Face | undefined;
}

/** Each character of some lettering, exactly where it was measured. */
export function lettersOf({ text, font, size, x }: Lettering, fonts: Fonts): Letter[] {
  const letters: Letter[] = [];
  for (const character of printable(text)) {
    letters.push({ character, x, face: fonts.faceWith(character, font) });
    x += fonts.measure(character, font, size).width;
  }
  return letters;
}
