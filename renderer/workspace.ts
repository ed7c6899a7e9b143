import type { CommandName } from "../shared/app/commands.ts";
import type { Host } from "../shared/ipc.ts";
import type { Preferences } from "./preferences.ts";
import type { Song } from "./song.ts";

/** What each part of the page is given. */
export interface Workspace {
  readonly song: Song;
  readonly host: Host;
  readonly preferences: Preferences;
  /** Shows a passing message in the status bar. An empty one clears it. */
  readonly showStatus: (message: string, tone?: "plain" | "failure") => void;
}

/** What a part of the page gives back: the commands that it carries out. */
export type Actions<Name extends CommandName> = Record<Name, () => void | Promise<void>>;

/** An element of index.html. */
export function elementById<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`The page has no ${kind.name} called "${id}"`);
}

/** A new element. A string among its children is always text, never markup. */
export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Shows a modal dialog, and gives the value of the button that closed it, which is empty for Escape. */
export async function showModal(properties: Partial<HTMLDialogElement>, ...content: Node[]): Promise<string> {
  const dialog = document.body.appendChild(createElement("dialog", properties, ...content));
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener("close", resolve));
  dialog.remove();
  return dialog.returnValue;
}

/** Gives a function that has `work` done before the next frame is drawn, once however often it is called. */
export function oncePerFrame(work: () => void): () => void {
  let waiting = false;
  return () => {
    if (waiting) return;
    waiting = true;
    requestAnimationFrame(() => {
      waiting = false;
      work();
    });
  };
}
