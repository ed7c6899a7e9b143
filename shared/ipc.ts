// The contract between the page and its host. The page never names a path: the host keeps the file that the user
// chose for each window, and the page knows only its name.
import { FORMATS, FORMAT_NAMES, type FormatName } from "./formats/formats.ts";
import type { OutputList, PlaybackStatus } from "./perform/playback.ts";
import type { Options } from "./syntax/options.ts";

export interface Command {
  readonly label: string;
  /** As Electron writes a shortcut. */
  readonly keys?: string;
  /** Monaco and text fields handle these keys themselves, so the page leaves them alone. */
  readonly editorKeys?: true;
}

/** An item of File > Export. */
export interface Export {
  readonly label: string;
  readonly format: FormatName;
  readonly eachPart?: true;
}

export type ExportName = FormatName | "parts";
export const EXPORT_NAMES = FORMAT_NAMES.flatMap((name): ExportName[] => (name === "pdf" ? [name, "parts"] : [name]));
export const exportOf = (name: ExportName): Export =>
  name === "parts"
    ? { label: "PDF for Each Part", format: "pdf", eachPart: true }
    : { label: FORMATS[name].label, format: name };

export type ExportCommand = `export:${ExportName}`;

/** A table with an entry for each export's command. */
export const forEachExport = <Value>(make: (name: ExportName) => Value): Record<ExportCommand, Value> =>
  Object.fromEntries(EXPORT_NAMES.map((name) => [`export:${name}`, make(name)])) as Record<ExportCommand, Value>;

/** Every command. Menus, shortcuts and buttons all read this table, and some room of the page carries out each. */
const COMMANDS = {
  new: { label: "New", keys: "CmdOrCtrl+N" },
  open: { label: "Open…", keys: "CmdOrCtrl+O" },
  save: { label: "Save", keys: "CmdOrCtrl+S" },
  saveAs: { label: "Save As…", keys: "CmdOrCtrl+Shift+S" },
  ...forEachExport<Command>((name) => ({
    label: `Export ${exportOf(name).label}…`,
    keys: name === "pdf" ? "CmdOrCtrl+E" : undefined,
  })),
  print: { label: "Print…", keys: "CmdOrCtrl+P" },
  close: { label: "Close", keys: "CmdOrCtrl+W" },

  undo: { label: "Undo", keys: "CmdOrCtrl+Z", editorKeys: true },
  redo: { label: "Redo", keys: "CmdOrCtrl+Shift+Z", editorKeys: true },
  selectAll: { label: "Select All", keys: "CmdOrCtrl+A", editorKeys: true },
  find: { label: "Find…", keys: "CmdOrCtrl+F" },
  replace: { label: "Replace…", keys: "CmdOrCtrl+R" },
  nextProblem: { label: "Next Problem", keys: "F8" },

  play: { label: "Play", keys: "CmdOrCtrl+Enter" },
  stop: { label: "Stop", keys: "CmdOrCtrl+." },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;
export const COMMAND_NAMES = Object.keys(COMMANDS) as readonly CommandName[];
export const commandOf = (name: CommandName): Command => COMMANDS[name];

export type Paper = Options["paper"];
const PAPERS: Readonly<Record<Paper, true>> = { a4: true, a5: true, letter: true };

export interface FileInfo {
  /** Without its folder. */
  readonly name: string;
  readonly encoding: string;
}

export interface OpenedSong {
  /** Its lines end in `\n`, whatever the file has. */
  readonly text: string;
  readonly file?: FileInfo;
}

/**
 * What the page asks of its host. The host shows its own dialogs, failures included, and answers `undefined` when
 * nothing was written. A song's `title` is what it suggests as the name of a new file.
 */
export interface Requests {
  /** The page is ready. The answer is the song to show, or nothing for the example. */
  start(): OpenedSong | undefined;
  newSong(): void;
  open(): void;
  save(text: string, title: string): FileInfo | undefined;
  saveAs(text: string, title: string): FileInfo | undefined;
  /** Answers with the name of the file written, or of the first and the last. */
  export(text: string, kind: ExportName, title: string): string | undefined;
  /** Prints the page as its print styles show it, as `window.print` does. Answers when it is no longer needed. */
  print(paper: Paper): void;
  close(): void;
  setEdited(edited: boolean): void;
  /** The answer to `textWanted`. */
  giveText(text: string, title: string): void;
  listOutputs(): OutputList;
  play(text: string, port: string): void;
  stop(): void;
}

/** What the host tells the page. */
export interface Events {
  command: CommandName;
  /** A song takes the place of an untouched one. */
  opened: OpenedSong;
  /** The window is about to close. */
  textWanted: undefined;
  /** The name of the file on which work has begun. */
  exporting: string;
  playback: PlaybackStatus;
}

export type RequestName = keyof Requests;

/** All that the page can do outside itself. The preload script implements it on the desktop. */
export type Host = {
  readonly [Name in RequestName]: (...args: Parameters<Requests[Name]>) => Promise<ReturnType<Requests[Name]>>;
} & {
  on<Name extends keyof Events>(event: Name, listener: (payload: Events[Name]) => void): void;
};

type Check<Value> = (value: unknown) => value is Value;
type Checks<Args> = { readonly [Index in keyof Args]: Check<Args[Index]> };

const string = (value: unknown): value is string => typeof value === "string";
const boolean = (value: unknown): value is boolean => typeof value === "boolean";
const kind = (value: unknown): value is ExportName => EXPORT_NAMES.some((each) => each === value);
const paper = (value: unknown): value is Paper => string(value) && Object.hasOwn(PAPERS, value);

const SHAPES: { readonly [Name in RequestName]: Checks<Parameters<Requests[Name]>> } = {
  start: [],
  newSong: [],
  open: [],
  save: [string, string],
  saveAs: [string, string],
  export: [string, kind, string],
  print: [paper],
  close: [],
  setEdited: [boolean],
  giveText: [string, string],
  listOutputs: [],
  play: [string, string],
  stop: [],
};

export const REQUEST_NAMES = Object.keys(SHAPES) as readonly RequestName[];

/** Whether `name` is a request, and `args` are exactly what it takes. */
export function isRequest(name: unknown, args: readonly unknown[]): name is RequestName {
  const known = REQUEST_NAMES.find((each) => each === name);
  const checks: readonly Check<unknown>[] | undefined = known && SHAPES[known];
  return checks?.length === args.length && checks.every((check, index) => check(args[index]));
}

/** Electron's channels: one for every request, and one for every event. */
export const CHANNELS = { request: "nifty:request", event: "nifty:event" } as const;
