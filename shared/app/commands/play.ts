import type { MenuCommand, MenuItem } from "./command.ts";

export const PLAY_COMMANDS = {
  play: { label: "Play or Pause", keys: "CmdOrCtrl+Enter" },
  playFromCursor: { label: "Play from Cursor", keys: "CmdOrCtrl+Shift+Enter" },
  stop: { label: "Stop", keys: "CmdOrCtrl+." },
  loop: { label: "Loop Selection or Section", keys: "CmdOrCtrl+L", ticked: ({ loop }) => loop },
  countIn: { label: "Count In", keys: "CmdOrCtrl+Shift+C", ticked: ({ countIn }) => countIn },
  metronome: { label: "Metronome", keys: "CmdOrCtrl+Shift+T", ticked: ({ metronome }) => metronome },
  slower: { label: "Slower", keys: "CmdOrCtrl+[" },
  faster: { label: "Faster", keys: "CmdOrCtrl+]" },
  normalSpeed: { label: "Normal Speed", keys: "CmdOrCtrl+\\", ticked: ({ speed }) => speed === 1 },
  mixer: { label: "Mixer and MIDI Input…", keys: "CmdOrCtrl+Shift+X" },
  audition: { label: "Sound Typed and Clicked Notes", ticked: ({ audition }) => audition },
} satisfies Record<string, MenuCommand>;

export type PlayCommand = keyof typeof PLAY_COMMANDS;

export const PLAY_MENU: readonly MenuItem<PlayCommand>[] = [
  "play",
  "playFromCursor",
  "stop",
  "-",
  "loop",
  "countIn",
  "metronome",
  "-",
  "slower",
  "faster",
  "normalSpeed",
  "-",
  "mixer",
  "audition",
];
