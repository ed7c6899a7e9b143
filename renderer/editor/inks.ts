// Hands colours to Monaco as the tokens of a model. Its public ways will not do: a tokenizer cannot see the lines
// below, semantic tokens come a moment late, and a decoration for each token costs more than engraving does.
import { SparseMultilineTokens } from "monaco-editor/editor/common/tokens/sparseMultilineTokens";
import type { Token, TokenKind } from "../../shared/edit/tokens.ts";
import type { monaco } from "./monaco.ts";

/** Monaco gives ink N the class `mtkN`, which colours.css styles. A theme's own inks are far below these. */
const INKS: Readonly<Record<TokenKind, number>> = {
  chord: 101,
  note: 102,
  fret: 102,
  rest: 103,
  length: 104,
  value: 104,
  mark: 105,
  lyric: 106,
  text: 107,
  section: 108,
  heading: 109,
  option: 110,
  bar: 111,
  string: 111,
  comment: 112,
};

/** The bits of a token's metadata, as in Monaco's encodedTokenAttributes. */
const [USES_INK, INK_SHIFT] = [0b10000, 15];

interface Tokenized {
  readonly tokenization: { setSemanticTokens(lines: SparseMultilineTokens[], isComplete: boolean): void };
}

/** A token takes in the spaces after it, so that they need no element of their own. */
export const inksOf = (tokens: readonly Token[]): Uint32Array =>
  Uint32Array.from(
    tokens.flatMap(({ kind, from, to }, at) => [0, from, tokens[at + 1]?.from ?? to, USES_INK | (INKS[kind] << INK_SHIFT)]),
  );

/** Colours these lines, whose numbers must rise, and no others. */
export function setInks(model: monaco.editor.ITextModel, lines: readonly { number: number; inks: Uint32Array }[]): void {
  // Monaco edits the arrays in place as the text changes.
  const pieces = lines
    .filter(({ inks }) => inks.length > 0)
    .map(({ number, inks }) => SparseMultilineTokens.create(number, inks.slice()));
  (model as unknown as Tokenized).tokenization.setSemanticTokens(pieces, true);
}
