// Hands colours to Monaco as the tokens of a model. Its public ways will not do: a tokenizer cannot see the lines
// below, semantic tokens come a moment late, and a decoration for each token costs more than engraving does.
import { SparseMultilineTokens } from "monaco-editor/editor/common/tokens/sparseMultilineTokens";
import type { Token } from "../../shared/edit/tokens.ts";
import { INKS } from "./inks.ts";
import type { monaco } from "./monaco.ts";

/** The bits of a token's metadata, as in Monaco's encodedTokenAttributes. */
const [USES_INK, INK_SHIFT] = [0b10000, 15];

interface Tokenized {
  readonly tokenization: { setSemanticTokens(lines: SparseMultilineTokens[], isComplete: boolean): void };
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

/** Colours these lines, whose numbers must rise, and no others. */
export function setInks(
  model: monaco.editor.ITextModel,
  lines: readonly { number: number; inks: Uint32Array }[],
): void {
  // Monaco edits the arrays in place as the text changes.
  const pieces = lines
    .filter(({ inks }) => inks.length > 0)
    .map(({ number, inks }) => SparseMultilineTokens.create(number, inks.slice()));
  (model as unknown as Tokenized).tokenization.setSemanticTokens(pieces, true);
}
