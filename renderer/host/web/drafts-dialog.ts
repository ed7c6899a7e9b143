// File > Drafts: the other songs that the browser keeps, each with its first lines.
import { createElement, showModal } from "../../workspace.ts";
import { confirmLoss, paragraph } from "./dialogs.ts";
import { deleteDraft, draftAt, type StoredDraft } from "./storage/drafts.ts";
import { type BrowserTab, draftName, markedName } from "./tab.ts";

const PREVIEW_LINES = 3;
const PREVIEW_LENGTH = 1000;
const OPEN_IS_KEPT = "A song that is open in a tab is kept.";

function previewOf(text: string): string {
  const lines = text.trimStart().slice(0, PREVIEW_LENGTH).split("\n");
  return lines
    .filter((line) => line.trim() !== "")
    .slice(0, PREVIEW_LINES)
    .join("\n");
}

function rowOf(draft: StoredDraft, onDelete: () => void): HTMLElement {
  const date = new Date(draft.time).toLocaleString(undefined, { dateStyle: "short", timeStyle: "short" });
  const open = createElement(
    "button",
    { className: "draft", value: draft.key },
    createElement("b", {}, markedName(draft)),
    createElement("small", {}, date),
    createElement("samp", {}, previewOf(draft.text)),
  );
  const ariaLabel = `Delete ${draftName(draft)}`;
  const remove = createElement("button", { type: "button", ariaLabel, onclick: onDelete }, "Delete");
  return createElement("li", {}, open, remove);
}

export async function showDrafts(tab: BrowserTab): Promise<void> {
  const list = createElement("ul", { id: "drafts" });
  const note = createElement("div", {});
  const close = createElement("button", {}, "Close");
  const deleteAll = createElement("button", { type: "button", onclick: deleteEvery }, "Delete All…");
  let drafts: StoredDraft[] = [];

  function refresh(focusedRow = 0): void {
    drafts = tab.drafts.others();
    const empty = drafts.length === 0;
    list.replaceChildren(...drafts.map((draft, row) => rowOf(draft, () => void deleteOne(draft, row))));
    note.replaceChildren(paragraph(empty ? "This browser keeps no other songs" : "Those marked • are in no file"));
    deleteAll.hidden = empty;
    (list.children[Math.min(focusedRow, drafts.length - 1)]?.querySelector("button") ?? close).focus();
  }

  async function deleteOne(draft: StoredDraft, row: number): Promise<void> {
    const loss = draft.unsaved ? "It is in no file, and will be lost." : "Its file, if it has one, stays as it is.";
    const question = `Delete the draft “${draftName(draft)}”?`;
    if (!draft.untouched && !(await confirmLoss(question, `${loss} ${OPEN_IS_KEPT}`, "Delete"))) return;
    deleteDraft(draft.key);
    refresh(row);
  }

  async function deleteEvery(): Promise<void> {
    const detail = `Those marked • are in no file, and will be lost. ${OPEN_IS_KEPT}`;
    if (!(await confirmLoss("Delete all these drafts?", detail, "Delete"))) return;
    for (const { key } of drafts) deleteDraft(key);
    refresh();
  }

  refresh();
  const buttons = createElement("div", { className: "buttons" }, deleteAll, close);
  const form = createElement("form", { method: "dialog" }, createElement("h2", {}, "Drafts"), note, list, buttons);
  const key = await showModal({ className: "notice", ariaLabel: "Drafts" }, form);
  // Another tab may have gone on with it since the list was made.
  const chosen = draftAt(key) ?? drafts.find((draft) => draft.key === key);
  if (chosen) await tab.show(chosen);
}
