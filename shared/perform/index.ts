export { MIDI_CONTROLLERS, midiBytes, performanceEvents, silenceMessages, type NoteEvent } from "./midi-events.ts";
export { DYNAMIC_VELOCITIES } from "./notes/dynamics.ts";
export { perform } from "./perform.ts";
export {
  DRUM_CHANNEL,
  TICKS_PER_QUARTER,
  type ChannelControl,
  type Performance,
  type PlayedBar,
  type PlayedNote,
  type TickRange,
} from "./performance.ts";
export { performersOf } from "./performers.ts";
export { byTick, countWhile, inForceAt, secondsAt, ticksOf } from "./time/ticks.ts";
export { pickupOffset, swingTick, timeVoice } from "./time/voice-timing.ts";
