// Every command. Menus, shortcuts and buttons all read these tables, and some part of the page carries out each.
import { exportOf, forEachExport } from "./export-menu.ts";
import type { Settings } from "./settings.ts";
import { chosenItem, forEachShowFor } from "./show-for-menu.ts";

interface MenuCommand {
  readonly label: string;
  /** As Electron writes a shortcut. */
  readonly keys?: string;
  /** A second shortcut, which no menu shows. */
  readonly otherKeys?: string;
  /** Monaco and text fields handle these keys themselves, so the page leaves them alone. */
  readonly editorKeys?: true;
  /** For a command that turns something on: whether the menu shows it ticked. */
  readonly ticked?: (settings: Settings) => boolean;
}

const FILE = {
  new: { label: "New", keys: "CmdOrCtrl+N" },
  open: { label: "Open…", keys: "CmdOrCtrl+O" },
  addSongs: { label: "Add Songs…" },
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

const EDIT = {
  undo: { label: "Undo", keys: "CmdOrCtrl+Z", editorKeys: true },
  redo: { label: "Redo", keys: "CmdOrCtrl+Shift+Z", editorKeys: true },
  selectAll: { label: "Select All", keys: "CmdOrCtrl+A", editorKeys: true },
  find: { label: "Find…", keys: "CmdOrCtrl+F" },
  replace: { label: "Replace…", keys: "CmdOrCtrl+R" },
  nextProblem: { label: "Next Problem", keys: "F8" },
  quickFix: { label: "Quick Fix…", keys: "Alt+Enter", editorKeys: true },
  complete: { label: "Complete", keys: "Ctrl+Space", editorKeys: true },
  describe: { label: "Describe Chord or Note", keys: "CmdOrCtrl+I" },
  toggleComment: { label: "Toggle Comment", keys: "CmdOrCtrl+/" },
  fold: { label: "Fold or Unfold", keys: "CmdOrCtrl+K" },
  foldAll: { label: "Fold All" },
  unfoldAll: { label: "Unfold All" },
} satisfies Record<string, MenuCommand>;

const MUSIC = {
  transposeUp: { label: "Transpose Up", keys: "CmdOrCtrl+U" },
  transposeDown: { label: "Transpose Down", keys: "CmdOrCtrl+D" },
  transposeToKey: { label: "Transpose to Key…", keys: "CmdOrCtrl+T" },
  noteUp: { label: "Note Up a Semitone", keys: "Alt+Up" },
  noteDown: { label: "Note Down a Semitone", keys: "Alt+Down" },
  alignBarLines: { label: "Align Bar Lines", keys: "CmdOrCtrl+Shift+L" },
} satisfies Record<string, MenuCommand>;

const VIEW = {
  viewPages: { label: "Pages", ticked: ({ view }) => view === "pages" },
  viewWidth: { label: "Fit Width", ticked: ({ view }) => view === "width" },
  layoutAuto: { label: "As the Song Asks", ticked: ({ layout }) => layout === "auto" },
  layoutSheets: { label: "Sheets as Charts", ticked: ({ layout }) => layout === "sheets" },
  layoutScore: { label: "Score", ticked: ({ layout }) => layout === "score" },
  layoutChart: { label: "Chart", ticked: ({ layout }) => layout === "chart" },
  layoutGrid: { label: "Grid", ticked: ({ layout }) => layout === "grid" },
  ...forEachShowFor<MenuCommand>((item) => ({
    label: item.label,
    ticked: (settings) => chosenItem(settings) === item,
  })),
  zoomIn: { label: "Zoom In", keys: "CmdOrCtrl+=" },
  zoomOut: { label: "Zoom Out", keys: "CmdOrCtrl+-" },
  zoomReset: { label: "Reset Zoom", keys: "CmdOrCtrl+0" },
  textLarger: { label: "Larger", keys: "CmdOrCtrl+Alt+=" },
  textSmaller: { label: "Smaller", keys: "CmdOrCtrl+Alt+-" },
  textReset: { label: "Normal", keys: "CmdOrCtrl+Alt+0" },
  switchPane: { label: "Switch Between Text and Score", keys: "CmdOrCtrl+J" },
} satisfies Record<string, MenuCommand>;

const PANEL = {
  outline: { label: "Outline", keys: "CmdOrCtrl+Shift+O", ticked: ({ panel }) => panel === "outline" },
  problems: { label: "Problems", keys: "CmdOrCtrl+Shift+M", ticked: ({ panel }) => panel === "problems" },
  cheatSheet: { label: "Cheat Sheet", keys: "F1", ticked: ({ panel }) => panel === "cheatSheet" },
  nextArea: { label: "Next Area", keys: "F6" },
  previousArea: { label: "Previous Area", keys: "Shift+F6" },
} satisfies Record<string, MenuCommand>;

const PLAY = {
  play: { label: "Play or Pause", keys: "CmdOrCtrl+Enter" },
  playFromCursor: { label: "Play from Cursor", keys: "CmdOrCtrl+Shift+Enter" },
  stop: { label: "Stop", keys: "CmdOrCtrl+." },
  loop: { label: "Loop Selection or Section", keys: "CmdOrCtrl+L", ticked: ({ loop }) => loop },
  countIn: { label: "Count In", keys: "CmdOrCtrl+Shift+C", ticked: ({ countIn }) => countIn },
  metronome: { label: "Metronome", keys: "CmdOrCtrl+Shift+T", ticked: ({ metronome }) => metronome },
  // Many keyboards have no key for a square bracket or a backslash.
  slower: { label: "Slower", keys: "CmdOrCtrl+Shift+D", otherKeys: "CmdOrCtrl+[" },
  faster: { label: "Faster", keys: "CmdOrCtrl+Shift+F", otherKeys: "CmdOrCtrl+]" },
  normalSpeed: {
    label: "Normal Speed",
    keys: "CmdOrCtrl+Shift+A",
    otherKeys: "CmdOrCtrl+\\",
    ticked: ({ speed }) => speed === 1,
  },
  tapTiming: { label: "Tap Timing…", keys: "CmdOrCtrl+B" },
  record: { label: "Record…", keys: "CmdOrCtrl+Shift+B" },
  mixer: { label: "Mixer and MIDI Input…", keys: "CmdOrCtrl+Shift+X" },
  audition: { label: "Sound Typed and Clicked Notes", ticked: ({ audition }) => audition },
} satisfies Record<string, MenuCommand>;

const STAND = {
  stand: { label: "Music Stand", keys: "CmdOrCtrl+Shift+Y" },
} satisfies Record<string, MenuCommand>;

const COMMANDS = { ...STAND, ...FILE, ...EDIT, ...MUSIC, ...VIEW, ...PANEL, ...PLAY };

export type FileCommand = keyof typeof FILE;
export type EditCommand = keyof typeof EDIT;
export type MusicCommand = keyof typeof MUSIC;
export type ViewCommand = keyof typeof VIEW;
export type PlayCommand = keyof typeof PLAY;
export type CommandName = keyof typeof COMMANDS;

export const COMMAND_NAMES = Object.keys(COMMANDS) as readonly CommandName[];
export const EDIT_COMMAND_NAMES = Object.keys(EDIT) as readonly EditCommand[];
export const commandOf = (name: CommandName): MenuCommand => COMMANDS[name];

const IN_TEXT_FIELDS = new Set([...Object.keys({ ...FILE, ...VIEW, ...PANEL, ...STAND }), "find", "replace", "stop"]);

/** Whether a command's shortcut works in a field such as the Find box. Those that edit or play the song do not. */
export const worksInTextField = (name: CommandName): boolean => IN_TEXT_FIELDS.has(name);
