import "./key-dialog.css";
import { keyName, tonicOf, type Key } from "../../shared/music/pitch/key.ts";
import { pitchClass, type Spelling } from "../../shared/music/pitch/pitch.ts";
import { createElement, showModal } from "../workspace.ts";

/** Asks for a key of the same mode, and gives its tonic. */
export async function chooseKey(current: Key): Promise<Spelling | undefined> {
  const keys = Array.from({ length: 13 }, (_, index): Key => ({ ...current, fifths: index - 6 })).sort(
    (a, b) => pitchClass(tonicOf(a)) - pitchClass(tonicOf(b)),
  );
  const buttons = keys.map((key, index) =>
    createElement("button", { value: `${index}`, autofocus: key.fifths === current.fifths }, keyLabel(key)),
  );
  const cancel = createElement("button", { value: "", className: "cancel" }, "Cancel");
  const chosen = await showModal(
    { id: "key-dialog", ariaLabel: "Transpose to key" },
    createElement("h2", {}, `Transpose from ${keyLabel(current)} to`),
    createElement("form", { method: "dialog" }, ...buttons, cancel),
  );
  const key = chosen ? keys[Number(chosen)] : undefined;
  return key && key.fifths !== current.fifths ? tonicOf(key) : undefined;
}

const keyLabel = (key: Key): string => keyName(key).replace("#", "♯").replace(/^(.)b/, "$1♭");
