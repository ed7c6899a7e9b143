import "./syntax-highlighting.css";
import { highlightLine } from "../../../shared/edit/index.ts";
import type { LineKind, ParsedLine } from "../../../shared/syntax/index.ts";
import type { Song } from "../../song.ts";
import { replaceLineTokens, encodeTokens, setTokens } from "./model-tokens.ts";
import { monaco } from "../monaco.ts";

const READ_AS: Readonly<Record<Exclude<LineKind, "blank">, string>> = {
  comment: "A comment: not printed or played",
  heading: "A heading: the title, a part or a staff",
  options: "Read as options",
  section: "Read as a section",
  chords: "Read as chords",
  notes: "Read as notes",
  tab: "Read as tab",
  shape: "Read as a chord shape",
  lyrics: "Read as lyrics",
  text: "Read as text: printed, but not sung",
};

/** Monaco draws a few lines past those that it calls visible. */
const MARGIN = 3;

interface HighlightedLine {
  readonly number: number;
  readonly text: string;
  readonly look: ParsedLine["content"];
  readonly kind: LineKind;
  readonly encodedTokens: Uint32Array;
}

function gutterMark({ number, kind }: HighlightedLine): monaco.editor.IModelDeltaDecoration[] {
  if (kind === "blank") return [];
  const options = { linesDecorationsClassName: `read-as read-as-${kind}`, linesDecorationsTooltip: READ_AS[kind] };
  return [{ range: new monaco.Range(number, 1, number, 1), options }];
}

function linesInView(editor: monaco.editor.ICodeEditor): number[] {
  const numbers: number[] = [];
  for (const { startLineNumber, endLineNumber } of editor.getVisibleRanges()) {
    const first = Math.max((numbers.at(-1) ?? 0) + 1, startLineNumber - MARGIN);
    for (let number = first; number <= endLineNumber + MARGIN; number++) numbers.push(number);
  }
  return numbers;
}

/** Colours the lines in view, and marks their kinds in the gutter, in the task that made the edit. */
export function highlightSyntax(editor: monaco.editor.ICodeEditor, song: Song): void {
  const gutter = editor.createDecorationsCollection();
  let painted: readonly HighlightedLine[] = [];
  let modelRead = -1;

  /** Edits shift the colours of these lines. One that adds or removes a line makes all stale, and the gutter too. */
  let stale: readonly number[] | "all" = [];
  const paintNow = (): void => {
    const model = editor.getModel();
    // An edit can scroll before it has been read.
    if (model?.getVersionId() !== modelRead) return;
    const [before, edited] = [painted, stale];
    const known = new Map(before.map((line) => [line.look, line]));
    stale = [];
    painted = linesInView(editor).flatMap((number) => {
      const line = song.reading.lines[number - 1];
      if (!line || number > model.getLineCount()) return [];
      const [{ content: look, kind }, text, old] = [line, model.getLineContent(number), known.get(line.content)];
      const encodedTokens =
        old?.kind === kind && old.text === text ? old.encodedTokens : encodeTokens(highlightLine(line, text));
      return { number, text, look, kind, encodedTokens };
    });
    const sameKinds =
      painted.length === before.length &&
      painted.every(({ number, kind }, at) => number === before[at]?.number && kind === before[at].kind);
    if (edited === "all" || !sameKinds) {
      setTokens(model, painted);
      gutter.set(painted.flatMap(gutterMark));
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
    paintReading();
  });
  editor.onDidScrollChange(({ scrollTopChanged, scrollHeightChanged }) => {
    if (scrollTopChanged || scrollHeightChanged) paintSoon();
  });
  editor.onDidLayoutChange(paintSoon);
  editor.onDidChangeHiddenAreas(paintSoon);
}
