import { pieceIndexAt } from "../../../shared/score/index.ts";
import type { Diagnostic } from "../../../shared/syntax/index.ts";
import type { Song } from "../../song.ts";
import { monaco } from "../monaco.ts";

const { Error: error, Warning: warning, Info: info } = monaco.MarkerSeverity;
const SEVERITIES = { error, warning, info };
/** Monaco underlines no more than this. */
const MAX_MARKERS = 500;
/** Monaco redoes every underline at each keystroke, so a book with more problems has only those near the view. */
const MOST_IN_WHOLE_BOOK = 50;

/** Underlines each diagnostic, with its message and hint. Where there are too many, the gravest are kept. */
function underlineDiagnostics(model: monaco.editor.ITextModel, diagnostics: readonly Diagnostic[]): void {
  // Even an empty list makes Monaco draw its lines again and look for fixes.
  if (diagnostics.length === 0 && monaco.editor.getModelMarkers({ resource: model.uri }).length === 0) return;
  const markers = diagnostics
    .toSorted((a, b) => SEVERITIES[b.severity] - SEVERITIES[a.severity])
    .slice(0, MAX_MARKERS)
    .map(({ severity, code, line, column, length, message, hint }) => ({
      severity: SEVERITIES[severity],
      code,
      message: `${message}\n${hint}`,
      startLineNumber: line,
      startColumn: column,
      endLineNumber: line,
      endColumn: column + length,
    }));
  monaco.editor.setModelMarkers(model, "nifty", markers);
}

/** Keeps the underlines true to the song. */
export function underlineProblems(editor: monaco.editor.ICodeEditor, song: Song): void {
  let shown = "";
  const hasMany = (): boolean => song.book.head !== undefined && song.diagnostics.length > MOST_IN_WHOLE_BOOK;
  const piecesInView = (): [from: number, to: number] => {
    const ranges = editor.getVisibleRanges();
    const [top = 1, bottom = 1] = [ranges[0]?.startLineNumber, ranges.at(-1)?.endLineNumber];
    return [pieceIndexAt(song.book, top), pieceIndexAt(song.book, bottom) + 1];
  };
  const underline = (): void => {
    const model = editor.getModel();
    if (!model) return;
    if (!hasMany()) return underlineDiagnostics(model, song.diagnostics);
    const { head, pieces } = song.book;
    const inView = piecesInView();
    shown = inView.join();
    underlineDiagnostics(
      model,
      [head, ...pieces.slice(...inView)].flatMap((piece) => piece?.diagnostics ?? []),
    );
  };
  song.whenRead(underline);
  song.on("read", underline);
  song.on("checked", underline);
  // An edit can scroll before it has been read.
  const followView = (): void => {
    if (!song.isReading && hasMany() && piecesInView().join() !== shown) underline();
  };
  editor.onDidScrollChange(() => queueMicrotask(followView));
}
