// Hands colours to Monaco as the tokens of a model. Its public ways will not do: a tokenizer cannot see the lines
// below, semantic tokens come a moment late, and a decoration for each token costs more than engraving does.
import { SparseMultilineTokens } from "monaco-editor/editor/common/tokens/sparseMultilineTokens";
import type { HighlightToken } from "../../../shared/edit/index.ts";
import { TOKEN_COLOUR_IDS } from "./token-colours.ts";
import { monaco } from "../monaco.ts";

/** The bits of a token's metadata, as in Monaco's encodedTokenAttributes. */
const [USES_FOREGROUND, FOREGROUND_SHIFT] = [0b10000, 15];

interface ModelInternals {
  readonly tokenization: {
    setSemanticTokens(lines: SparseMultilineTokens[], isComplete: false): void;
    setPartialSemanticTokens(range: monaco.Range, lines: SparseMultilineTokens[]): void;
  };
}

interface TokenizedLine {
  readonly number: number;
  readonly encodedTokens: Uint32Array;
}

/** A token takes in the spaces after it, so that they need no element of their own. */
export const encodeTokens = (tokens: readonly HighlightToken[]): Uint32Array =>
  Uint32Array.from(
    tokens.flatMap(({ kind, from, to }, at) => [
      0,
      from,
      tokens[at + 1]?.from ?? to,
      USES_FOREGROUND | (TOKEN_COLOUR_IDS[kind] << FOREGROUND_SHIFT),
    ]),
  );

/** Monaco edits the arrays in place as the text changes, so it gets copies. */
const toSparseTokens = (lines: readonly TokenizedLine[]): SparseMultilineTokens[] =>
  lines
    .filter(({ encodedTokens }) => encodedTokens.length > 0)
    .map(({ number, encodedTokens }) => SparseMultilineTokens.create(number, encodedTokens.slice()));

/** Colours these lines, whose numbers must rise, and no others. Monaco then builds every line in view again. */
export function setTokens(model: monaco.editor.ITextModel, lines: readonly TokenizedLine[]): void {
  (model as unknown as ModelInternals).tokenization.setSemanticTokens(toSparseTokens(lines), false);
}

/** Colours one line anew, and leaves the others as they are. */
export function replaceLineTokens(model: monaco.editor.ITextModel, line: TokenizedLine): void {
  const whole = new monaco.Range(line.number, 1, line.number, model.getLineMaxColumn(line.number));
  (model as unknown as ModelInternals).tokenization.setPartialSemanticTokens(whole, toSparseTokens([line]));
}
