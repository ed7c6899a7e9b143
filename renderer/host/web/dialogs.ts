// The page's stand-ins for the system's dialogs.
import { createElement } from "../../workspace.ts";

/** Shows a dialog, and gives the button that closed it, or nothing for Escape. The first button is Enter's. */
function show(heading: string, content: readonly Node[], buttons: readonly string[]): Promise<string> {
  const row = createElement(
    "div",
    { className: "buttons" },
    ...buttons.map((value) => createElement("button", { value }, value)),
  );
  const form = createElement("form", { method: "dialog" }, createElement("h2", {}, heading), ...content, row);
  const dialog = document.body.appendChild(createElement("dialog", { className: "notice", ariaLabel: heading }, form));
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue);
    });
  });
}

/** Diagnostics and causes come in lower case, with no full stop. */
const paragraph = (words: string): Node =>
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

/** Shows text for the user to copy by hand. */
export async function showTextToCopy(heading: string, value: string): Promise<void> {
  const field = createElement("input", { value, readOnly: true, ariaLabel: heading, onfocus: () => field.select() });
  await show(heading, [field], ["Done"]);
}
