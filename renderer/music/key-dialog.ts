import "./key-dialog.css";
import { keyName, tonicOf, type Key } from "../../shared/music/pitch/key.ts";
import { pitchClass, type Spelling } from "../../shared/music/pitch/pitch.ts";

/** Asks for a key of the same mode, and gives its tonic. */
export function chooseKey(current: Key): Promise<Spelling | undefined> {
  const keys = Array.from({ length: 13 }, (_, index): Key => ({ ...current, fifths: index - 6 })).sort(
    (a, b) => pitchClass(tonicOf(a)) - pitchClass(tonicOf(b)),
  );
  const dialog = document.body.appendChild(Object.assign(document.createElement("dialog"), { id: "key-dialog" }));
  const heading = Object.assign(document.createElement("h2"), {
    textContent: `Transpose from ${keyLabel(current)} to`,
  });
  const form = Object.assign(document.createElement("form"), { method: "dialog" });
  const button = (textContent: string, value: string): HTMLButtonElement =>
    form.appendChild(Object.assign(document.createElement("button"), { textContent, value }));
  keys.forEach((key, index) => (button(keyLabel(key), `${index}`).autofocus = key.fifths === current.fifths));
  button("Cancel", "").className = "cancel";
  dialog.ariaLabel = "Transpose to key";
  dialog.append(heading, form);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      const key = dialog.returnValue ? keys[Number(dialog.returnValue)] : undefined;
      dialog.remove();
      resolve(key && key.fifths !== current.fifths ? tonicOf(key) : undefined);
    });
  });
}

const keyLabel = (key: Key): string => keyName(key).replace("#", "♯").replace(/^(.)b/, "$1♭");
