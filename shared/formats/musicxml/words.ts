// Bold and italics in a direction, which is then several `<words>` in a row.
import { readEmphasis, writeEmphasis, type TextPiece } from "../../util/emphasis.ts";
import { rawText, type Element } from "./read/xml.ts";
import { leaf } from "./write/xml.ts";

/** `isItalic` is whether the words are so unless they are marked. */
export function wordsMarkup(text: string, isItalic: boolean): string {
  const pieces = readEmphasis(text);
  const elements = pieces.map(({ text: piece, emphasis }) =>
    leaf("words", piece, {
      "font-style":
        emphasis !== "bold" && isItalic !== (emphasis === "italic")
          ? "italic"
          : pieces.length > 1
            ? "normal"
            : undefined,
      "font-weight": emphasis === "bold" ? "bold" : pieces.length > 1 ? "normal" : undefined,
      "xml:space": !isItalic || pieces.length > 1 ? "preserve" : undefined,
    }),
  );
  return elements.join("");
}

/** The words of a direction. Only those that are set otherwise than most of it are marked. */
export function readWords(elements: readonly Element[]): string {
  const styleOf = ({ attributes }: Element): TextPiece["emphasis"] =>
    attributes["font-weight"] === "bold" ? "bold" : attributes["font-style"] === "italic" ? "italic" : undefined;
  const worded = elements.filter((one) => /\p{L}/u.test(rawText(one)));
  const lettersIn = (style: TextPiece["emphasis"]): number =>
    worded.reduce((sum, one) => sum + (styleOf(one) === style ? rawText(one).length : 0), 0);
  const usual = lettersIn("italic") > lettersIn(undefined) ? "italic" : lettersIn(undefined) > 0 ? undefined : "bold";
  return writeEmphasis(
    elements.map((one) => ({
      text: rawText(one),
      emphasis: styleOf(one) === usual || !worded.includes(one) ? undefined : (styleOf(one) ?? "italic"),
    })),
  );
}
