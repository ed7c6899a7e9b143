import type { monaco } from "./monaco.ts";

/** A column on the screen is a column of the language, so that a chord stays over its syllable. */
const TRUE_COLUMNS: monaco.editor.IEditorOptions = {
  wordWrap: "off",
  fontFamily: 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", "Liberation Mono", monospace',
  fontLigatures: false,
  fullwidthCharacterWidth: "twoCells",
  renderControlCharacters: false,
  stopRenderingLineAfter: -1,
};

/** Nothing is typed or removed for the user. */
const PLAIN_TYPING: monaco.editor.IEditorOptions = {
  autoIndent: "none",
  autoClosingBrackets: "never",
  autoClosingQuotes: "never",
  autoSurround: "never",
  useTabStops: false,
  // Only Tab or a click takes a completion.
  acceptSuggestionOnEnter: "off",
  acceptSuggestionOnCommitCharacter: false,
  unusualLineTerminators: "off",
};

export const EDITOR_OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  ...TRUE_COLUMNS,
  ...PLAIN_TYPING,
  ariaLabel: "Song text",
  // The lines that a hidden text area holds for screen readers. With more, it is rewritten and laid out at each key.
  accessibilityPageSize: 5,
  placeholder: "Paste a chord sheet, or type notes: 4C 4D 2E",
  automaticLayout: true,
  // The host's own menus cut, copy and paste, and they need a real text field.
  contextmenu: false,
  editContext: false,
  copyWithSyntaxHighlighting: false,
  detectIndentation: false,
  fixedOverflowWidgets: true,
  quickSuggestions: { other: "on" },
  wordBasedSuggestions: "off",
  suggest: { showWords: false, showIcons: false, insertMode: "replace" },
  glyphMargin: true,
  guides: { indentation: false },
  lineDecorationsWidth: 22,
  lineNumbersMinChars: 2,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  padding: { top: 12, bottom: 12 },
  scrollBeyondLastLine: false,
  scrollbar: { useShadows: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
  selectionHighlight: false,
  // The other ways build every line in view a second time, in each frame.
  experimentalWhitespaceRendering: "off",
};

export const sizeOptions = (fontSize: number): monaco.editor.IEditorOptions => ({
  fontSize,
  lineHeight: Math.round(fontSize * 1.54),
});

export const MODEL_OPTIONS: monaco.editor.ITextModelUpdateOptions = {
  tabSize: 8,
  indentSize: 8,
  insertSpaces: true,
  trimAutoWhitespace: false,
  bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
};
