import { completionsAt } from "../../shared/edit/completions.ts";
import { OPTION_KINDS, OPTIONS_BY_NAME, plainName } from "../../shared/syntax/option-table.ts";
import type { Song } from "../song.ts";
import { LANGUAGE } from "./language.ts";
import { monaco } from "./monaco.ts";

const { CompletionItemKind: Kind, CompletionTriggerKind: Trigger } = monaco.languages;
const ICONS = {
  option: Kind.Property,
  value: Kind.Value,
  instrument: Kind.Value,
  mark: Kind.Event,
  section: Kind.Module,
  chord: Kind.Constant,
};
const SHOW_VALUES = { id: "editor.action.triggerSuggest", title: "Show values" };

export function offerCompletions(editor: monaco.editor.ICodeEditor, song: Song): void {
  /** The start of the word for which the user asked, while the cursor is in it. */
  let asked: string | undefined;
  editor.onKeyDown(({ browserEvent: { key, ctrlKey } }) => {
    if (["Escape", "Enter", "Tab"].includes(key) || (key === " " && !ctrlKey)) asked = undefined;
  });
  editor.onMouseDown(() => (asked = undefined));

  monaco.languages.registerCompletionItemProvider(LANGUAGE, {
    // Monaco's quick suggestions look the same as a request, and these do not.
    triggerCharacters: [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ![/ "],
    provideCompletionItems(model, { lineNumber: line, column }, { triggerKind }) {
      const found = completionsAt(song.reading, model.getLineContent(line), { line, column: column - 1 });
      if (!found) return undefined;
      const word = `${line}:${found.from}`;
      if (triggerKind === Trigger.Invoke) asked = word;
      if (found.onRequest && asked !== word) return undefined;
      const range = new monaco.Range(line, found.from + 1, line, column);
      const filterText = model.getValueInRange(range);
      const suggestions = found.choices.map(({ label, text = label, detail }, index) => ({
        label,
        detail,
        range,
        insertText: text,
        kind: ICONS[found.kind],
        // They are filtered and in order already.
        filterText,
        sortText: String(index).padStart(5, "0"),
        command: text.endsWith("= ") && hasValues(label) ? SHOW_VALUES : undefined,
      }));
      return { suggestions, incomplete: true };
    },
  });
}

function hasValues(option: string): boolean {
  const known = OPTIONS_BY_NAME.get(plainName(option));
  return known !== undefined && OPTION_KINDS[known].choices().length > 0;
}
