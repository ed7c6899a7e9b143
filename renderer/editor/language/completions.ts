import { completionsAt } from "../../../shared/edit/index.ts";
import { OPTION_KINDS, OPTIONS_BY_NAME, plainOptionName } from "../../../shared/syntax/index.ts";
import { sectionAt } from "../../../shared/score/index.ts";
import type { Song } from "../../song.ts";
import { LANGUAGE } from "./language.ts";
import { monaco } from "../monaco.ts";
import { answerWhenRead } from "./when-read.ts";

const SHOW_LIST = { id: "editor.action.triggerSuggest", title: "Show the list" };

/** Returns the action that asks for completions, since a provider cannot tell Monaco's own action from typing. */
export function registerCompletions(editor: monaco.editor.IStandaloneCodeEditor, song: Song): () => void {
  let asking = false;
  /** The start of the word for which the user asked, while the cursor is in it. */
  let asked: string | undefined;
  editor.onKeyDown(({ browserEvent: { key, ctrlKey } }) => {
    if (["Escape", "Enter", "Tab"].includes(key) || (key === " " && !ctrlKey)) asked = undefined;
  });
  editor.onMouseDown(() => (asked = undefined));

  monaco.languages.registerCompletionItemProvider(LANGUAGE, {
    triggerCharacters: [..."![/ "],
    provideCompletionItems: (model, { lineNumber: line, column }, _, request) =>
      answerWhenRead(song, request, () => {
        const found = completionsAt(sectionAt(song.book, line), model.getLineContent(line), {
          line,
          column: column - 1,
        });
        const wanted = asking;
        asking = false;
        if (!found) return undefined;
        const word = `${line}:${found.from}`;
        if (wanted) asked = word;
        if (found.onRequest && asked !== word) return undefined;
        const insert = new monaco.Range(line, found.from + 1, line, column);
        const range = { insert, replace: insert.setEndPosition(line, found.to + 1) };
        const filterText = model.getValueInRange(insert);
        const suggestions = found.choices.map(({ label, text = label, detail }, index) => ({
          label,
          detail,
          range,
          insertText: text,
          kind: monaco.languages.CompletionItemKind.Value,
          // They are filtered and in order already.
          filterText,
          sortText: String(index).padStart(5, "0"),
          command: text.endsWith("= ") && hasValues(label) ? SHOW_LIST : undefined,
        }));
        return { suggestions, incomplete: true };
      }),
  });

  const ask = (): void => {
    asking = true;
    editor.focus();
    editor.trigger("menu", SHOW_LIST.id, null);
  };
  const { KeyMod, KeyCode } = monaco;
  // On macOS the first of these is the system's, and the second is Control.
  for (const key of [KeyMod.CtrlCmd, KeyMod.WinCtrl]) editor.addCommand(key | KeyCode.Space, ask, "editorTextFocus");
  return ask;
}

function hasValues(option: string): boolean {
  const known = OPTIONS_BY_NAME.get(plainOptionName(option));
  return known !== undefined && OPTION_KINDS[known].choices().length > 0;
}
