import { EXPORT_FORMAT_NAMES, EXPORT_FORMATS, type ExportFormatName } from "../../formats/index.ts";
import type { MenuCommand, MenuItem } from "./command.ts";

/** An item of File > Export. */
export interface ExportMenuItem {
  readonly label: string;
  readonly format: ExportFormatName;
  readonly eachPart?: true;
}

export type ExportName = ExportFormatName | "parts";
export const EXPORT_NAMES = EXPORT_FORMAT_NAMES.flatMap((name): ExportName[] =>
  name === "pdf" ? [name, "parts"] : [name],
);
export const exportOf = (name: ExportName): ExportMenuItem =>
  name === "parts"
    ? { label: "PDF for Each Part", format: "pdf", eachPart: true }
    : { label: EXPORT_FORMATS[name].label, format: name };

export type ExportCommand = `export:${ExportName}`;

/** A table with an entry for each export's command. */
export const forEachExport = <Value>(make: (name: ExportName) => Value): Record<ExportCommand, Value> =>
  Object.fromEntries(EXPORT_NAMES.map((name) => [`export:${name}`, make(name)])) as Record<ExportCommand, Value>;

export const FILE_COMMANDS = {
  new: { label: "New", keys: "CmdOrCtrl+N" },
  open: { label: "Open…", keys: "CmdOrCtrl+O" },
  reopenWithEncoding: { label: "Reopen with Encoding…" },
  save: { label: "Save", keys: "CmdOrCtrl+S" },
  saveAs: { label: "Save As…", keys: "CmdOrCtrl+Shift+S" },
  ...forEachExport<MenuCommand>((name) => ({
    label: `${exportOf(name).label}…`,
    keys: name === "pdf" ? "CmdOrCtrl+E" : undefined,
  })),
  print: { label: "Print…", keys: "CmdOrCtrl+P" },
  close: { label: "Close", keys: "CmdOrCtrl+W" },
} satisfies Record<string, MenuCommand>;

export const FILE_MENU: readonly MenuItem<keyof typeof FILE_COMMANDS>[] = [
  "new",
  "open",
  { host: "recent" },
  "reopenWithEncoding",
  "-",
  "save",
  "saveAs",
  "-",
  { label: "Export", items: EXPORT_NAMES.map((name) => `export:${name}` as const) },
  "print",
  "-",
  "close",
];
