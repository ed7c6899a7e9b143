// The contract between the page and its host. The page never names a path: the host keeps the file that the user
// chose for each window, and the page knows only its name.
import * as v from "valibot";
import type { CommandName } from "./app/commands/menus.ts";
import { EXPORT_NAMES, type ExportName } from "./app/commands/file.ts";
import { isSettingsChange, type Settings } from "./app/settings.ts";
import {
  playerCommandSchema,
  type MidiPortList,
  type PlayedKey,
  type PlayerCommand,
  type PlayerReport,
} from "./playback/index.ts";
import type { Options } from "./syntax/index.ts";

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
  /** The text is in no file, as after a crash or an import. */
  readonly unsaved?: boolean;
}

/** What a file holds now. */
export interface FileText {
  readonly text: string;
  readonly file: FileInfo;
}

/**
 * What the page asks of its host. The host shows its own dialogs, failures included, and answers `undefined` when
 * nothing was written. A song's `title` is what it suggests as the name of a new file.
 */
export interface HostRequests {
  /** The page is ready. The answer is the song to show, or nothing for the example. */
  start(): OpenedSong | undefined;
  settings(): Settings;
  changeSettings(change: Partial<Settings>): void;
  newSong(): void;
  open(): void;
  /** Lets the user pick an encoding, and reads the file again in it. */
  reopenWithEncoding(): void;
  save(text: string, title: string): FileInfo | undefined;
  saveAs(text: string, title: string): FileInfo | undefined;
  /** Answers with the name of the file written, or of the first and the last. */
  export(text: string, kind: ExportName, title: string): string | undefined;
  /** Prints the page as its print styles show it, as `window.print` does. Answers when it is no longer needed. */
  print(paper: Paper): void;
  close(): void;
  /** The text is not saved, so the host keeps a copy. It is sent at the first edit, then a few times a second. */
  backUp(text: string): void;
  /** The text is as it was opened or saved. */
  dropBackup(): void;
  /** The answer to `textWanted` and to `reloaded`. */
  giveText(text: string, title: string): void;
  listOutputs(): MidiPortList;
  listInputs(): MidiPortList;
  /**
   * Cues the player on the MIDI output named `port`. A cue for another port than the one that is playing ends the
   * music there, and `stopped` is reported unless the cue is `play`.
   */
  cue(port: string, cue: PlayerCommand): void;
  /** Asks for the keys played on a MIDI input, or on none if `port` is empty. */
  listen(port: string): void;
}

/** What the host tells the page. */
export interface HostEvents {
  command: CommandName;
  /** A song takes the place of an untouched one. */
  opened: OpenedSong;
  /** The file's text is to take the place of the page's: if that is still `over`, or else whatever it is. */
  reloaded: FileText & { readonly over?: string };
  /** The file no longer holds what was saved, and why. */
  fileLost: string;
  /** It holds it again. */
  fileFound: FileText;
  /** The window is about to close. */
  textWanted: undefined;
  /** The name of the file on which work has begun. */
  exporting: string;
  report: PlayerReport;
  played: PlayedKey;
}

export type RequestName = keyof HostRequests;

/** What the page must allow for in a browser. */
export interface BrowserSupport {
  /** Shortcuts that stay the browser's own. */
  readonly reservedKeys: readonly string[];
  /** Asks the user's permission, without which no MIDI device is listed. */
  readonly askForMidi: () => Promise<void>;
}

/** All that the page can do outside itself: through the preload script on the desktop, or else a browser's APIs. */
export type Host = {
  readonly [Name in RequestName]: (...args: Parameters<HostRequests[Name]>) => Promise<ReturnType<HostRequests[Name]>>;
} & {
  on<Name extends keyof HostEvents>(event: Name, listener: (payload: HostEvents[Name]) => void): void;
  readonly browser?: BrowserSupport;
};

type Check<Value> = (value: unknown) => value is Value;
type Checks<Args> = { readonly [Index in keyof Args]: Check<Args[Index]> };

const string = (value: unknown): value is string => typeof value === "string";
const kind = (value: unknown): value is ExportName => EXPORT_NAMES.some((each) => each === value);
const paper = (value: unknown): value is Paper => string(value) && Object.hasOwn(PAPERS, value);

const SHAPES: { readonly [Name in RequestName]: Checks<Parameters<HostRequests[Name]>> } = {
  start: [],
  settings: [],
  changeSettings: [isSettingsChange],
  newSong: [],
  open: [],
  reopenWithEncoding: [],
  save: [string, string],
  saveAs: [string, string],
  export: [string, kind, string],
  print: [paper],
  close: [],
  backUp: [string],
  dropBackup: [],
  giveText: [string, string],
  listOutputs: [],
  listInputs: [],
  cue: [string, (value) => v.is(playerCommandSchema, value)],
  listen: [string],
};

export const REQUEST_NAMES = Object.keys(SHAPES) as readonly RequestName[];

/** Whether `name` is a request, and `args` are exactly what it takes. */
export function isRequest(name: unknown, args: readonly unknown[]): name is RequestName {
  const known = REQUEST_NAMES.find((each) => each === name);
  const checks: readonly Check<unknown>[] | undefined = known && SHAPES[known];
  return checks?.length === args.length && checks.every((check, index) => check(args[index]));
}

/** Electron's channels: one for every request, one for every event, and one that only the preload uses. */
export const CHANNELS = { request: "nifty:request", event: "nifty:event", drop: "nifty:drop" } as const;
