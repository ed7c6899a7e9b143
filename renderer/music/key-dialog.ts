import "./key-dialog.css";
import type { KeyChoice, KeyChoices } from "../../shared/edit/index.ts";
import { keyName, tonicOf, type Key } from "../../shared/music/pitch/key.ts";
import type { Spelling } from "../../shared/music/pitch/pitch.ts";
import { createElement, showModal } from "../workspace.ts";

const keyLabel = (key: Key): string => keyName(key).replace("#", "♯").replace(/^(.)b/, "$1♭");

/** Asks for the key that is to sound, and gives the tonic that the text must have for it. */
export async function chooseKey({ current, choices, capo, transpose }: KeyChoices): Promise<Spelling | undefined> {
  const causes = [capo !== 0 && `capo ${capo}`, transpose !== 0 && `transpose = ${transpose}`].filter(Boolean);
  const soundsAsTyped = (capo + transpose) % 12 === 0;
  const isCurrent = ({ typed }: KeyChoice): boolean => typed.fifths === current.typed.fifths;
  const typedLabel = (key: Key): string => (transpose === 0 ? `${keyLabel(key)} shapes` : `typed in ${keyLabel(key)}`);
  const buttons = choices.map((choice, index) =>
    createElement(
      "button",
      { value: `${index}`, autofocus: isCurrent(choice) },
      keyLabel(choice.sounding),
      ...(soundsAsTyped ? [] : [createElement("small", {}, typedLabel(choice.typed))]),
    ),
  );
  const cancel = createElement("button", { value: "", className: "cancel" }, "Cancel");
  const chosen = await showModal(
    { id: "key-dialog", ariaLabel: "Transpose to key" },
    createElement("h2", {}, `Transpose from ${keyLabel(current.sounding)} to`),
    ...(soundsAsTyped ? [] : [createElement("p", {}, `These are the keys that sound with ${causes.join(" and ")}.`)]),
    createElement("form", { method: "dialog" }, ...buttons, cancel),
  );
  const choice = chosen ? choices[Number(chosen)] : undefined;
  return choice && !isCurrent(choice) ? tonicOf(choice.typed) : undefined;
}
