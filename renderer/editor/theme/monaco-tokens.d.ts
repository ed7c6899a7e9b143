declare module "monaco-editor/editor/common/tokens/sparseMultilineTokens" {
  export interface SparseMultilineTokens {
    readonly startLineNumber: number;
  }
  export const SparseMultilineTokens: {
    /** Four numbers for each token: lines after the first, start, end and metadata. */
    create(firstLine: number, tokens: Uint32Array): SparseMultilineTokens;
  };
}
