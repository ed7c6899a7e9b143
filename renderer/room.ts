import type { CommandName } from "../shared/app/commands.ts";
import type { Host } from "../shared/ipc.ts";
import type { Preferences } from "./preferences.ts";
import type { Song } from "./song.ts";

/** What each room of the page is given. */
export interface Workspace {
  readonly song: Song;
  readonly host: Host;
  readonly preferences: Preferences;
  /** Shows a passing message in the status bar. An empty one clears it. */
  readonly say: (message: string, tone?: "plain" | "trouble") => void;
}

/** What a room gives back: the commands that it carries out. */
export type Actions<Name extends CommandName> = Record<Name, () => void | Promise<void>>;

/** An element of index.html. */
export function element<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`The page has no ${kind.name} called "${id}"`);
}
