// Bold and italics in words, typed as `**bold**` and `*italic*`.

export interface TextPiece {
  readonly text: string;
  readonly emphasis?: "bold" | "italic";
}

/** The stars hug their words and stand outside any other, so `2*3`, `* note` and a rule of stars stay as typed. */
const EMPHASIS = /(?<![\p{L}\p{N}*])(\*\*?)(?=[^\s*])([^*]{1,500})(?<=\S)\1(?![\p{L}\p{N}*])/gu;

/** Indexes of some text, from its opening stars to after its closing ones. There are `width` of each. */
export interface EmphasisRange {
  readonly from: number;
  readonly to: number;
  readonly width: number;
  readonly emphasis: NonNullable<TextPiece["emphasis"]>;
}

/** Stars round signs alone, as in `*-*-*`, are a drawing. */
export const findEmphasis = (text: string): EmphasisRange[] =>
  [...text.matchAll(EMPHASIS)].flatMap(({ 0: typed, 1: stars = "", index }) =>
    /[\p{L}\p{N}]/u.test(typed)
      ? { from: index, to: index + typed.length, width: stars.length, emphasis: stars === "*" ? "italic" : "bold" }
      : [],
  );

/** Cuts words where their emphasis changes, and takes out its stars. */
export function readEmphasis(text: string): TextPiece[] {
  const pieces: TextPiece[] = [];
  let done = 0;
  for (const { from, to, width, emphasis } of findEmphasis(text)) {
    pieces.push({ text: text.slice(done, from) }, { text: text.slice(from + width, to - width), emphasis });
    done = to;
  }
  return [...pieces, { text: text.slice(done) }].filter((piece) => piece.text);
}

/** For where type has one style, such as a list of titles or a file's name. */
export const withoutEmphasis = (text: string): string =>
  readEmphasis(text)
    .map((piece) => piece.text)
    .join("");

export const hasEmphasis = (text: string): boolean => text.includes("*") && findEmphasis(text).length > 0;

/** The pieces as they are typed. Stars that would not be read as emphasis are left out. */
export function writeEmphasis(pieces: readonly TextPiece[]): string {
  const plain = pieces.map(({ text }) => text).join("");
  const starred = pieces
    .map(({ text, emphasis }) =>
      emphasis ? text.replace(/\S(?:.*\S)?/g, emphasis === "bold" ? "**$&**" : "*$&*") : text,
    )
    .join("");
  return withoutEmphasis(starred) === plain ? starred : plain;
}
