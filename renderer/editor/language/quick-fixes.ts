import { kindChoices, type TextEdit } from "../../../shared/edit/index.ts";
import { fixEdits } from "../../panels/fix-edits.ts";
import { sectionAt } from "../../../shared/score/index.ts";
import type { Song } from "../../song.ts";
import { LANGUAGE } from "./language.ts";
import { monaco } from "../monaco.ts";
import { toMonacoEdit } from "../ranges.ts";
import { answerWhenRead } from "./when-read.ts";

export const QUICK_FIX = "editor.action.quickFix";

/** Offers the fixes for the cursor's line, the nearest first, and each kind that it could be read as. */
export function registerQuickFixes(song: Song): void {
  const { KeyMod, KeyCode } = monaco;
  // The light bulb's tooltip names this key. Monaco's own key for it is Nifty's Stop.
  monaco.editor.addKeybindingRules([
    { keybinding: KeyMod.CtrlCmd | KeyCode.Period, command: `-${QUICK_FIX}` },
    { keybinding: KeyMod.Alt | KeyCode.Enter, command: QUICK_FIX, when: "editorTextFocus" },
  ]);
  monaco.languages.registerCodeActionProvider(LANGUAGE, {
    provideCodeActions: (model, { startLineNumber: line, startColumn }, { trigger }, request) =>
      answerWhenRead(song, request, () => {
        const version = { resource: model.uri, versionId: model.getVersionId() };
        const action = (title: string, edits: readonly TextEdit[]): monaco.languages.CodeAction => ({
          title,
          kind: "quickfix",
          edit: { edits: edits.map((edit) => ({ ...version, textEdit: toMonacoEdit(edit) })) },
        });
        const distance = ({ column, length }: { column: number; length: number }): number =>
          Math.max(0, column - startColumn, startColumn - column - length);
        const actions = song.diagnostics
          .filter((diagnostic) => diagnostic.line === line)
          .sort((a, b) => distance(a) - distance(b))
          .flatMap((each) => (each.fix ? action(each.fix.title, fixEdits(each, each.fix)) : []));
        // A bulb on each line would never go out.
        const wanted = actions.length > 0 || trigger === monaco.languages.CodeActionTriggerType.Invoke;
        const choices = wanted ? kindChoices(sectionAt(song.book, line), model.getLinesContent(), line) : [];
        actions.push(...choices.map(({ title, edits }) => action(title, edits)));
        return { actions, dispose: () => undefined };
      }),
  });
}
