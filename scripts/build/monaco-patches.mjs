// Spares Monaco work that Nifty has no use for, and that no option turns off.
import { patchLibrary } from "./patch.mjs";

/** When it is given no folds, it keeps those that it has. As published it then folds the text by its indentation. */
const keepFolds = patchLibrary(
  /node_modules\/monaco-editor\/.*\/syntaxRangeProvider\.js$/,
  "return this.fallbackRangeProvider?.compute(cancellationToken) ?? null;",
  "return null;",
);

/** With wrapping off, it need not read each new line. It does so to find text that a decoration adds, and none does. */
const noLineBreaks = patchLibrary(
  /node_modules\/monaco-editor\/.*\/monospaceLineBreaksComputer\.js$/,
  "finalize: () => {",
  "finalize: () => { if (wrappingColumn === -1) return lineNumbers.map(() => null);",
);

export const MONACO_PATCHES = [keepFolds, noLineBreaks];
