// Turns a Score into a Performance: which notes sound when, and how loud. It knows nothing of real time or devices.
//
// `perform` (perform.ts) lists the steps. time/ unrolls repeats and jumps, makes the tempo map, and places a voice's
// notes in ticks. notes/ plays each voice, with its ties, marks, dynamics, grace notes, ornaments and accompaniment
// patterns. controls/ adds what acts on a whole MIDI channel: programs, volumes, the pedal and bends. performers.ts
// says who plays each note, for mute and solo, and midi-events.ts gives the result as MIDI messages.
export { MIDI_CONTROLLERS, midiBytes, performanceEvents, silenceMessages, type NoteEvent } from "./midi-events.ts";
export { dynamicVelocity } from "./notes/marks.ts";
export { inTurn, joinPerformances } from "./in-turn.ts";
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
export { barOrder } from "./time/bar-order.ts";
export { byTick, countWhile, inForceAt, secondsAt, ticksOf } from "./time/ticks.ts";
export { pickupOffset, swingTick, timeVoice } from "./time/voice-timing.ts";
