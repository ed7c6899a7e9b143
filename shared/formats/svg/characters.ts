import { printableText, type FontName, type Fonts, type TextOperation } from "../../engrave/index.ts";

interface PlacedCharacter {
  readonly character: string;
  readonly x: number;
  /** Undefined if no font has the character. */
  readonly font: FontName | undefined;
}

/** Each character of some lettering, exactly where it was measured. */
export function placeCharacters({ text, font, size, x }: TextOperation, fonts: Fonts): PlacedCharacter[] {
  const characters: PlacedCharacter[] = [];
  for (const character of printableText(text)) {
    characters.push({ character, x, font: fonts.fontWith(character, font) });
    x += fonts.measure(character, font, size).width;
  }
  return characters;
}
