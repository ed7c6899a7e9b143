import "./syntax-highlighting.css";
import { highlightLine, lineSign, type LineSign } from "../../../shared/edit/index.ts";
import { sectionAt } from "../../../shared/score/index.ts";
import type { LineKind, ParsedLine } from "../../../shared/syntax/index.ts";
import type { Song } from "../../song.ts";
import { signDecoration } from "../gutter/gutter.ts";
import { replaceLineTokens, encodeTokens, setTokens } from "./model-tokens.ts";
import type { monaco } from "../monaco.ts";

/** Monaco draws a few lines past those that it calls visible. */
const MARGIN = 3;

interface HighlightedLine {
  readonly number: number;
  readonly text: string;
  readonly look?: ParsedLine["content"];
  readonly kind: LineKind;
  readonly sign: LineSign | undefined;
  readonly encodedTokens: Uint32Array;
}

const sameSign = (a: HighlightedLine, b: HighlightedLine | undefined): boolean =>
  a.number === b?.number && a.kind === b.kind && a.sign?.kind === b.sign?.kind && a.sign?.unsure === b.sign?.unsure;

/** A `!piece` line, or the `!page` before one, which are no part of any piece's own text. */
function dividerLine(number: number, text: string): HighlightedLine {
  const comment = text.includes("//") ? text.indexOf("//") : text.length;
  const tokens = [
    { kind: "heading", from: 0, to: comment },
    { kind: "comment", from: comment, to: text.length },
  ] as const;
  const encodedTokens = encodeTokens(tokens.filter(({ from, to }) => from < to));
  return { number, text, kind: "heading", sign: undefined, encodedTokens };
}

function linesInView(editor: monaco.editor.ICodeEditor): number[] {
  const numbers: number[] = [];
  for (const { startLineNumber, endLineNumber } of editor.getVisibleRanges()) {
    const first = Math.max((numbers.at(-1) ?? 0) + 1, startLineNumber - MARGIN);
    for (let number = first; number <= endLineNumber + MARGIN; number++) numbers.push(number);
  }
  return numbers;
}

/** Colours the lines in view, and marks their kinds in the gutter, as soon as an edit has been read. */
export function highlightSyntax(editor: monaco.editor.ICodeEditor, song: Song): void {
  const gutter = editor.createDecorationsCollection();
  let painted: readonly HighlightedLine[] = [];
  let modelRead = -1;

  /** Edits shift the colours of these lines. One that adds or removes a line makes all stale, and the gutter too. */
  let stale: readonly number[] | "all" = [];
  const paintNow = (): void => {
    const model = editor.getModel();
    // An edit can scroll before it has been read.
    if (model?.getVersionId() !== modelRead || song.isReading) return;
    const [before, edited] = [painted, stale];
    const known = new Map(before.map((line) => [line.look, line]));
    stale = [];
    painted = linesInView(editor).flatMap((number) => {
      if (number > model.getLineCount()) return [];
      const { source, linesAbove } = sectionAt(song.book, number);
      if (number <= linesAbove) return dividerLine(number, model.getLineContent(number));
      const line = source.reading.lines[number - linesAbove - 1];
      if (!line) return [];
      const [{ content: look, kind }, text, old] = [line, model.getLineContent(number), known.get(line.content)];
      const encodedTokens =
        old?.kind === kind && old.text === text ? old.encodedTokens : encodeTokens(highlightLine(line, text));
      return { number, text, look, kind, sign: lineSign(source.reading, number - linesAbove), encodedTokens };
    });
    const sameKinds = painted.length === before.length && painted.every((line, at) => sameSign(line, before[at]));
    if (edited === "all" || !sameKinds) {
      setTokens(model, painted);
      gutter.set(painted.flatMap(({ number, sign }) => (sign ? signDecoration(number, sign) : [])));
      return;
    }
    painted.forEach((line, at) => {
      if (line.encodedTokens !== before[at]?.encodedTokens || edited.includes(line.number))
        replaceLineTokens(model, line);
    });
  };
  // Monaco may hand out its waiting events while it changes decorations, which it cannot do twice at once.
  let painting = false;
  const paintSoon = (): void => queueMicrotask(paint);
  const paint = (): void => {
    if (painting) return paintSoon();
    painting = true;
    try {
      paintNow();
    } finally {
      painting = false;
    }
  };
  const paintReading = (): void => {
    modelRead = editor.getModel()?.getVersionId() ?? -1;
    paint();
  };

  editor.onDidChangeModel(() => {
    [painted, stale, modelRead] = [[], "all", -1];
  });
  song.on("read", () => {
    if (modelRead < 0) paintReading();
  });
  editor.onDidChangeModelContent(({ changes }) => {
    const moved = changes.some(
      ({ range, text }) => range.startLineNumber !== range.endLineNumber || text.includes("\n"),
    );
    stale = moved || stale === "all" ? "all" : stale.concat(changes.map(({ range }) => range.startLineNumber));
    song.whenRead(paintReading);
  });
  editor.onDidScrollChange(({ scrollTopChanged, scrollHeightChanged }) => {
    if (scrollTopChanged || scrollHeightChanged) paintSoon();
  });
  editor.onDidLayoutChange(paintSoon);
  editor.onDidChangeHiddenAreas(paintSoon);
  song.whenRead(paintReading);
}
