// The contract between the page and its host. The page never names a path: the host keeps the file that the user
// chose for each window, and the page knows only its name.
import * as v from "valibot";
import type { CommandName } from "./app/commands.ts";
import { EXPORT_NAMES } from "./app/export-menu.ts";
import { type Settings, settingsChangeSchema } from "./app/settings.ts";
import {
  playerCommandSchema,
  type InputOpening,
  type MidiPortList,
  type Pedal,
  type PlayedKey,
  type PlayerReport,
} from "./playback/index.ts";

export interface FileInfo {
  /** Without its folder. */
  readonly name: string;
  readonly encoding: string;
  /** The encoding is a guess, which the page must tell. */
  readonly guessed?: boolean;
  /** It was saved as a browser's download, and so may never have reached the disk. */
  readonly downloaded?: boolean;
}

export interface OpenedSong {
  /** Its lines end in `\n`, whatever the file has. */
  readonly text: string;
  readonly file?: FileInfo;
  /** The text is in no file, as after a crash or an import. */
  readonly unsaved?: boolean;
}

/** The text of a file that goes into a book. `name` is the file's, without its folder. */
export interface AddedSong {
  readonly name: string;
  readonly text: string;
}

/** What a file holds now. */
export interface FileText {
  readonly text: string;
  readonly file: FileInfo;
}

const paper = v.picklist(["a4", "a5", "letter"]);
export type Paper = v.InferOutput<typeof paper>;

const [text, title, port] = [v.string(), v.string(), v.string()];

/**
 * What the page asks of its host, and the arguments of each request. The host shows its own dialogs, failures
 * included. A song's `title` is what it suggests as the name of a new file.
 */
const REQUESTS = {
  /** The page is ready for its song. */
  start: v.strictTuple([]),
  settings: v.strictTuple([]),
  changeSettings: v.strictTuple([settingsChangeSchema]),
  newSong: v.strictTuple([]),
  open: v.strictTuple([]),
  /** Lets the user pick files, whose songs come in `songsAdded`. */
  addSongs: v.strictTuple([]),
  /** Lets the user pick an encoding, and reads the file again in it. */
  reopenWithEncoding: v.strictTuple([]),
  save: v.strictTuple([text, title]),
  saveAs: v.strictTuple([text, title]),
  export: v.strictTuple([text, v.picklist(EXPORT_NAMES), title]),
  /** Ends the exports that are under way, with no file written. */
  cancelExports: v.strictTuple([]),
  /** Prints the page as its print styles show it, as `window.print` does. Answers when it is no longer needed. */
  print: v.strictTuple([paper]),
  /** Takes the whole screen and keeps it awake, or ends that. */
  takeScreen: v.strictTuple([v.boolean()]),
  close: v.strictTuple([]),
  /** The text is not saved, so the host keeps a copy. It is sent at the first edit or a large one, then a few times a second. */
  backUp: v.strictTuple([text]),
  /** The text is as it was opened or saved. */
  dropBackup: v.strictTuple([]),
  /** The reply to `textWanted` and to `reloaded`. */
  replyWithText: v.strictTuple([text, title]),
  listOutputs: v.strictTuple([]),
  listInputs: v.strictTuple([]),
  /**
   * Runs a command on the player of a MIDI output. One for another port than the one that is playing ends the music
   * there, and `stopped` is reported unless the command is `play`.
   */
  runPlayerCommand: v.strictTuple([port, playerCommandSchema]),
  /** Asks for the keys played on a MIDI input, or on none if `port` is empty. */
  listen: v.strictTuple([port]),
};

/** The host's answers, for the requests that have one. */
interface Answers {
  /** The song to show, or nothing for the example. */
  start: OpenedSong | undefined;
  settings: Settings;
  /** Whether the song came from a file whose encoding can be chosen. */
  reopenWithEncoding: boolean;
  /** Nothing, here and in the next two, means that no file was written. */
  save: FileInfo | undefined;
  saveAs: FileInfo | undefined;
  /** The name of the file written, or of the first and the last. */
  export: string | undefined;
  listOutputs: MidiPortList;
  listInputs: MidiPortList;
}

export type RequestName = keyof typeof REQUESTS;
export type ArgumentsOf<Name extends RequestName> = v.InferOutput<(typeof REQUESTS)[Name]>;
export type AnswerTo<Name extends RequestName> = (Answers & Record<Exclude<RequestName, keyof Answers>, void>)[Name];

export const REQUEST_NAMES = Object.keys(REQUESTS) as readonly RequestName[];

/** A request with its checked arguments, or nothing unless `name` is one and `args` are exactly what it takes. */
export function parseRequest(name: unknown, args: unknown[]): { name: RequestName; args: unknown[] } | undefined {
  if (!v.is(v.picklist(REQUEST_NAMES), name)) return undefined;
  const { success, output } = v.safeParse(REQUESTS[name], args);
  return success ? { name, args: output } : undefined;
}

/** What the host tells the page. */
export interface HostEvents {
  command: CommandName;
  /** A song takes the place of the one shown. */
  opened: OpenedSong;
  /** The name of a file that is being read, to be added. */
  adding: string;
  /** Files that were picked or dropped, to go at the end as pieces. */
  songsAdded: readonly AddedSong[];
  /** The file's text is to take the place of the page's: if that is still `over`, or else whatever it is. */
  reloaded: FileText & { readonly over?: string };
  /** The file no longer holds what was saved, and why. */
  fileLost: string;
  /** It holds it again. */
  fileFound: FileText;
  /** The page's text is about to be closed or replaced. */
  textWanted: undefined;
  /** The name of the file on which work has begun, and how far a long one has come. */
  exporting: string;
  /** The user took the whole screen back from the page. */
  screenLost: undefined;
  playerReport: PlayerReport;
  /** A key went down or came up on the MIDI input that the page listens to. */
  midiKey: PlayedKey;
  /** A pedal went down there. */
  midiPedal: Pedal;
  /** That input has been opened, or could not be. */
  midiInputTried: InputOpening;
}

/** What the page must allow for in a browser. */
export interface BrowserSupport {
  /** Shortcuts that stay the browser's own. */
  readonly reservedKeys: readonly string[];
  /** Asks the user's permission, without which no MIDI device is listed. */
  readonly askForMidi: () => Promise<void>;
}

/** All that the page can do outside itself: through the preload script on the desktop, or else a browser's APIs. */
export type Host = {
  readonly [Name in RequestName]: (...args: ArgumentsOf<Name>) => Promise<AnswerTo<Name>>;
} & {
  on<Name extends keyof HostEvents>(event: Name, listener: (payload: HostEvents[Name]) => void): void;
  readonly browser?: BrowserSupport;
};

/** Electron's channels: one for every request, one for every event, and one that only the preload uses. */
export const CHANNELS = { request: "nifty:request", event: "nifty:event", drop: "nifty:drop" } as const;
