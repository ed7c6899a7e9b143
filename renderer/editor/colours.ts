import "./colours.css";
import { tokensOf } from "../../shared/edit/tokens.ts";
import type { Line, LineKind } from "../../shared/syntax/line.ts";
import type { Song } from "../song.ts";
import { monaco } from "./monaco.ts";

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

interface Painted {
  readonly look: Line["look"];
  readonly kind: LineKind;
  readonly ids: string[];
}

function decorationsOf(line: Line, text: string, number: number): monaco.editor.IModelDeltaDecoration[] {
  const tokens = tokensOf(line, text).map(({ kind, from, to }) => ({
    range: new monaco.Range(number, from + 1, number, to + 1),
    options: { inlineClassName: `nft-${kind}` },
  }));
  if (line.kind === "blank") return tokens;
  const options = {
    linesDecorationsClassName: `read-as read-as-${line.kind}`,
    linesDecorationsTooltip: READ_AS[line.kind],
  };
  return [...tokens, { range: new monaco.Range(number, 1, number, 1), options }];
}

/**
 * Colours the lines in view, and marks their kinds in the gutter. These are decorations, set in the task that made the
 * edit: Monaco's own tokens cannot depend on the lines below, and its semantic tokens come a moment late.
 */
export function colourLines(editor: monaco.editor.ICodeEditor, song: Song): void {
  let painted = new Map<number, Painted>();
  let spoiled: string[] = [];
  let modelRead = -1;

  const paintNow = (): void => {
    const model = editor.getModel();
    // An edit can scroll before it has been read.
    if (model?.getVersionId() !== modelRead) return;
    const before = painted;
    painted = new Map();
    for (const { startLineNumber, endLineNumber } of editor.getVisibleRanges()) {
      const last = Math.min(endLineNumber + MARGIN, model.getLineCount());
      for (let number = Math.max(1, startLineNumber - MARGIN); number <= last; number++) {
        const line = song.reading.lines[number - 1];
        if (!line || painted.has(number)) continue;
        const old = before.get(number);
        const kept = old?.look === line.look && old.kind === line.kind && before.delete(number);
        const ids = kept
          ? old.ids
          : model.deltaDecorations([], decorationsOf(line, model.getLineContent(number), number));
        painted.set(number, { look: line.look, kind: line.kind, ids });
      }
    }
    model.deltaDecorations([...spoiled, ...[...before.values()].flatMap(({ ids }) => ids)], []);
    spoiled = [];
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
  const spoil = (number: number): void => {
    spoiled.push(...(painted.get(number)?.ids ?? []));
    painted.delete(number);
  };
  const paintReading = (): void => {
    modelRead = editor.getModel()?.getVersionId() ?? -1;
    paint();
  };

  editor.onDidChangeModel(() => {
    [painted, spoiled, modelRead] = [new Map<number, Painted>(), [], -1];
  });
  song.on("read", () => {
    if (modelRead < 0) paintReading();
  });
  editor.onDidChangeModelContent(({ changes }) => {
    const moved = changes.some(
      ({ range, text }) => range.startLineNumber !== range.endLineNumber || text.includes("\n"),
    );
    for (const number of moved ? [...painted.keys()] : changes.map(({ range }) => range.startLineNumber)) spoil(number);
    paintReading();
  });
  editor.onDidScrollChange(({ scrollTopChanged, scrollHeightChanged }) => {
    if (scrollTopChanged || scrollHeightChanged) paintSoon();
  });
  editor.onDidLayoutChange(paintSoon);
  editor.onDidChangeHiddenAreas(paintSoon);
}
