import type { Settings } from "../settings.ts";

export interface MenuCommand {
  readonly label: string;
  /** As Electron writes a shortcut. */
  readonly keys?: string;
  /** Monaco and text fields handle these keys themselves, so the page leaves them alone. */
  readonly editorKeys?: true;
  /** For a command that turns something on: whether the menu shows it ticked. */
  readonly ticked?: (settings: Settings) => boolean;
}

/** Items that only the host can make. */
export type HostItem = "clipboard" | "recent" | "examples" | "fullScreen";

/** A command, a line (`-`), an item of the host's, or a menu inside the menu. */
export type MenuItem<Name extends string> =
  Name | "-" | { readonly host: HostItem } | { readonly label: string; readonly items: readonly MenuItem<Name>[] };
