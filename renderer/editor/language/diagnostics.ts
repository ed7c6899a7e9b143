import type { Diagnostic } from "../../../shared/syntax/index.ts";
import { monaco } from "../monaco.ts";

const { Error: error, Warning: warning, Info: info } = monaco.MarkerSeverity;
const SEVERITIES = { error, warning, info };
/** Monaco underlines no more than this. */
const MAX_MARKERS = 500;

/** Underlines each diagnostic, with its message and hint. Where there are too many, the gravest are kept. */
export function underlineDiagnostics(model: monaco.editor.ITextModel, diagnostics: readonly Diagnostic[]): void {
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
