// Hands colours to Monaco as the tokens of a model. Its public ways will not do: a tokenizer cannot see the lines
// below, semantic tokens come a moment late, and a decoration for each token costs more than engraving does.
import { SparseMultilineTokens } from "monaco-editor/editor/common/tokens/sparseMultilineTokens";
import type { Token } from "../../shared/edit/tokens.ts";
import { INKS } from "./inks.ts";
import { monaco } from "./monaco.ts";

/** The bits of a token's metadata, as in Monaco's encodedTokenAttributes. */
const [USES_INK, INK_SHIFT] = [0b10000, 15];

interface Tokenized {
  readonly tokenization: {
    setSemanticTokens(lines: SparseMultilineTokens[], isComplete: false): void;
    setPartialSemanticTokens(range: monaco.Range, lines: SparseMultilineTokens[]): void;
  };
}

interface Inked {
  readonly number: number;
  readonly inks: Uint32Array;
}

/** A token takes in the spaces after it, so that they need no element of their own. */
export const inksOf = (tokens: readonly Token[]): Uint32Array =>
  Uint32Array.from(
    tokens.flatMap(({ kind, from, to }, at) => [
      0,
      from,
      tokens[at + 1]?.from ?? to,
      USES_INK | (INKS[kind] << INK_SHIFT),
    ]),
  );

/** Monaco edits the arrays in place as the text changes, so it gets copies. */
const piecesOf = (lines: readonly Inked[]): SparseMultilineTokens[] =>
  lines
    .filter(({ inks }) => inks.length > 0)
    .map(({ number, inks }) => SparseMultilineTokens.create(number, inks.slice()));

/** Colours these lines, whose numbers must rise, and no others. Monaco then builds every line in view again. */
export function setInks(model: monaco.editor.ITextModel, lines: readonly Inked[]): void {
  (model as unknown as Tokenized).tokenization.setSemanticTokens(piecesOf(lines), false);
}

/** Colours one line anew, and leaves the others as they are. */
export function changeInks(model: monaco.editor.ITextModel, line: Inked): void {
  const whole = new monaco.Range(line.number, 1, line.number, model.getLineMaxColumn(line.number));
  (model as unknown as Tokenized).tokenization.setPartialSemanticTokens(whole, piecesOf([line]));
}
