import "./late-editor.css";
import { EDIT_COMMAND_NAMES, type EditCommand } from "../../shared/app/commands.ts";
import type { Host } from "../../shared/ipc.ts";
import type { Song } from "../song.ts";
import { type Actions, createElement, elementById, type Workspace } from "../workspace.ts";

/**
 * Lets the score be shown before Monaco, which is most of the page's code, has loaded. Until then an unseen field has
 * the keyboard. What is typed there and what the host sends are held, and then happen in their order.
 */
export class LateEditor {
  readonly #field = createElement("textarea", { id: "early-keys", ariaLabel: "Loading the text" });
  readonly #listening = new AbortController();
  readonly #held: (() => unknown)[] = [];
  #actions: Actions<EditCommand> | undefined;

  /** The same host, but its events wait for the editor. */
  holdEvents(host: Host): Host {
    const on: Host["on"] = (event, listener) =>
      host.on(event, (payload) => (this.#actions ? listener(payload) : this.#held.push(() => listener(payload))));
    return { ...host, on };
  }

  /** Takes the editor's place. Call it before shortcuts are bound, so that they wait their turn too. */
  standIn(song: Song): Actions<EditCommand> {
    const field = elementById("editor", HTMLElement).appendChild(this.#field);
    song.on("opened", () => field.focus());
    const holdKey = (event: KeyboardEvent): void => {
      if (event.target !== field) return;
      event.stopImmediatePropagation();
      if (event.isComposing) return;
      if (event.key === "Tab") event.preventDefault();
      this.#held.push(() => document.activeElement?.dispatchEvent(new KeyboardEvent(event.type, event)));
    };
    const holdText = (): void => {
      const text = field.value;
      field.value = "";
      // Nothing else types into whichever field the keys before have led to, such as the Find box.
      if (text) this.#held.push(() => document.execCommand("insertText", false, text));
    };
    window.addEventListener("keydown", holdKey, { capture: true, signal: this.#listening.signal });
    field.addEventListener("input", (event) => event.isComposing || holdText());
    field.addEventListener("compositionend", holdText);
    const actions = EDIT_COMMAND_NAMES.map((name) => [name, () => this.#actions?.[name]()]);
    return Object.fromEntries(actions) as Actions<EditCommand>;
  }

  /** Mounts the real editor, and hands it all that was held. */
  async load(workspace: Workspace): Promise<void> {
    const { mountEditor } = await import("./editor.ts");
    const focused = document.activeElement;
    // This also ends a composition, and so gives its text.
    this.#field.blur();
    this.#field.remove();
    this.#listening.abort();
    this.#actions = mountEditor(workspace, { isSongOpen: true });
    if (focused === this.#field || this.#held.length > 0) workspace.song.editing?.focus();
    // As between real events, promises get a turn: the Find box takes the keyboard only then.
    for (const work of this.#held.splice(0)) await work();
    if (focused !== this.#field && focused instanceof HTMLElement) focused.focus();
  }
}
