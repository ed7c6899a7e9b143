// Plays a performance in real time, on a MIDI port or a synth.
//
// The page sends a `PlayerCommand` and gets `PlayerReport`s back (commands.ts). The `Transport` runs each command: it
// has the song's text built into an `EventBuffer` in another thread (buffer/), and hands that to the `Sequencer`,
// which sends each event to an output when the clock says so. midi/ connects all this to MIDI ports, and listens to
// inputs. The `Limiter` keeps a synth's samples from clipping. Clocks, threads and drivers are passed in by the host.
export { BufferBuilder, toEventBuffer } from "./buffer/buffer-builder.ts";
export type { EventBuffer } from "./buffer/event-buffer.ts";
export {
  PLAY_AS_WRITTEN,
  playerCommandSchema,
  type Audition,
  type Loop,
  type Moment,
  type PartMix,
  type PlayerCommand,
  type PlayerReport,
  type PracticeSettings,
} from "./commands.ts";
export { Limiter } from "./limiter.ts";
export {
  InputListener,
  type InputEvents,
  type InputOpening,
  type Pedal,
  type PlayedKey,
} from "./midi/input-listener.ts";
export { PortPlayer } from "./midi/port-player.ts";
export { hasPort, MidiPorts, type OpenPort, type PortDirection, type MidiPortList } from "./midi/ports.ts";
export { Sequencer, type Clock } from "./sequencer.ts";
export { Transport, type BuildBuffer } from "./transport.ts";
export { AS_WRITTEN_MIX, namedMixSchema, partVolume, type NamedMix } from "./commands.ts";
