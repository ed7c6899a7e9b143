// Bold and italics in words, typed as `**bold**` and `*italic*`.

export interface TextPiece {
  readonly text: string;
  readonly emphasis?: "bold" | "italic";
}

/** The stars hug their words and stand outside any other, so `2*3`, `* note` and a rule of stars stay as typed. */
const EMPHASIS = /(?<![\p{L}\p{N}*])(\*\*?)(?=[^\s*])([^*]{1,500})(?<=\S)\1(?![\p{L}\p{N}*])/gu;

/** Cuts words where their emphasis changes, and takes out its stars. */
export function readEmphasis(text: string): TextPiece[] {
  const pieces: TextPiece[] = [];
  let from = 0;
  for (const { 0: typed, 1: stars, 2: inside = "", index } of text.matchAll(EMPHASIS)) {
    pieces.push({ text: text.slice(from, index) }, { text: inside, emphasis: stars === "*" ? "italic" : "bold" });
    from = index + typed.length;
  }
  return [...pieces, { text: text.slice(from) }].filter((piece) => piece.text);
}

export const hasEmphasis = (text: string): boolean => text.includes("*") && text.search(EMPHASIS) >= 0;

/** The pieces as they are typed. Stars that would not be read as emphasis are left out. */
export function writeEmphasis(pieces: readonly TextPiece[]): string {
  const plain = pieces.map(({ text }) => text).join("");
  const starred = pieces
    .map(({ text, emphasis }) =>
      emphasis ? text.replace(/\S(?:.*\S)?/g, emphasis === "bold" ? "**$&**" : "*$&*") : text,
    )
    .join("");
  return readEmphasis(starred)
    .map(({ text }) => text)
    .join("") === plain
    ? starred
    : plain;
}
