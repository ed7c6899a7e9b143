import { printableText, type Fonts, type TextOperation, type Typeface } from "../../engrave/index.ts";

interface PlacedCharacter {
  readonly character: string;
  readonly x: number;
  /** Undefined if the lettering's font lacks the character. */
  readonly face: Typeface | undefined;
}

/** Each character of some lettering, exactly where it was measured. */
export function placeCharacters({ text, font, size, x }: TextOperation, fonts: Fonts): PlacedCharacter[] {
  const characters: PlacedCharacter[] = [];
  for (const character of printableText(text)) {
    characters.push({ character, x, face: fonts.faceWith(character, font) });
    x += fonts.measure(character, font, size).width;
  }
  return characters;
}
