import {
  chosenItem,
  shiftedLabel,
  SHOW_FOR_GROUPS,
  SHOW_FOR_ITEMS,
  type ShowForItem,
} from "../../shared/app/show-for-menu.ts";
import type { Preferences } from "../preferences.ts";
import { createElement } from "../workspace.ts";

/** The "Show for" menu on the score. */
export function showForSelect(preferences: Preferences): HTMLElement {
  const { pages, instruments, capos } = SHOW_FOR_GROUPS;
  const option = ({ name, label }: ShowForItem): HTMLElement => createElement("option", { value: name }, label);
  const select = createElement(
    "select",
    { title: "Show for", ariaLabel: "Show for" },
    createElement("optgroup", { label: "Show for" }, ...[...pages, ...instruments].map(option)),
    createElement("optgroup", { label: "Capo" }, ...capos.map(option)),
  );
  select.addEventListener("change", () => {
    const item = SHOW_FOR_ITEMS.find(({ name }) => name === select.value);
    if (item) preferences.change(item.choice);
  });
  // It needs the focus that the buttons beside it refuse, and the keys that would move the score's cursor.
  select.addEventListener("mousedown", (event) => event.stopPropagation());
  select.addEventListener("keydown", (event) => {
    if (/^(?:Arrow|Page|Home|End|Enter| )/.test(event.key) && !event.ctrlKey && !event.metaKey) event.stopPropagation();
  });
  const shifted = createElement("option", { value: "", disabled: true });
  const show = (): void => {
    const item = chosenItem(preferences.settings);
    if (item) shifted.remove();
    else select.prepend(Object.assign(shifted, { textContent: shiftedLabel(preferences.settings) }));
    select.value = item?.name ?? "";
  };
  preferences.onChange(show);
  show();
  return select;
}
