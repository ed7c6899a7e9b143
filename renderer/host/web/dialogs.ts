// The page's stand-ins for the system's dialogs.
import { createElement, showModal } from "../../workspace.ts";

/** Shows a dialog, and gives the button that closed it, or nothing for Escape. The first button is Enter's. */
function show(heading: string, content: readonly Node[], answers: readonly string[]): Promise<string> {
  const buttons = answers.map((value) => createElement("button", { value }, value));
  const row = createElement("div", { className: "buttons" }, ...buttons);
  const form = createElement("form", { method: "dialog" }, createElement("h2", {}, heading), ...content, row);
  return showModal({ className: "notice", ariaLabel: heading }, form);
}

/** Diagnostics and causes come in lower case, with no full stop. */
export const paragraph = (words: string): Node =>
  createElement("p", {}, words.charAt(0).toUpperCase() + words.slice(1) + (/[.?!]$/.test(words) ? "" : "."));

export async function showMessage(heading: string, ...details: readonly string[]): Promise<void> {
  await show(heading, details.map(paragraph), ["OK"]);
}

/** For a step that loses something, so Enter cancels. */
export const confirmLoss = async (question: string, detail: string, yes: string): Promise<boolean> =>
  (await show(question, [paragraph(detail)], ["Cancel", yes])) === yes;

/** Gives what was typed or chosen in `field`, unless the user cancels. */
export async function askFor(
  heading: string,
  field: HTMLInputElement | HTMLSelectElement,
  yes: string,
): Promise<string | undefined> {
  return (await show(heading, [field], [yes, "Cancel"])) === yes ? field.value : undefined;
}

/** A field whose text is selected, ready to be copied or typed over. */
export function textField(ariaLabel: string, value: string, readOnly = false): HTMLInputElement {
  const field = createElement("input", { value, readOnly, ariaLabel, onfocus: () => field.select() });
  return field;
}

/** Shows text for the user to copy by hand. */
export async function showTextToCopy(heading: string, value: string): Promise<void> {
  await show(heading, [textField(heading, value, true)], ["Done"]);
}
