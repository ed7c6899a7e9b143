export { BufferBuilder } from "./buffer/buffer-builder.ts";
export { toEventBuffer, type EventBuffer } from "./buffer/event-buffer.ts";
export {
  PLAY_AS_WRITTEN,
  playerCommandSchema,
  type Audition,
  type Moment,
  type PartMix,
  type PlayerCommand,
  type PlayerReport,
  type PracticeSettings,
} from "./commands.ts";
export { Limiter } from "./limiter.ts";
export { InputListener } from "./midi/input-listener.ts";
export type { MidiPortList, PlayedKey } from "./midi/port-list.ts";
export { PortPlayer } from "./midi/port-player.ts";
export { MidiPorts, type PortDirection } from "./midi/ports.ts";
export { Sequencer, type Clock } from "./sequencer.ts";
export { Transport, type BuildBuffer } from "./transport.ts";
