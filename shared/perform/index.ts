// Turns a Score into a Performance: which notes sound when, and how loud. It knows nothing of real time or devices.
//
// `perform` (perform.ts) lists the steps. time/ unrolls repeats and jumps, makes the tempo map, and places a voice's
// notes in ticks. notes/ plays each voice, with its ties, marks, dynamics, grace notes, ornaments and accompaniment
// patterns. controls/ adds what acts on a whole MIDI channel: programs, volumes, swells, the pedal and bends. band/ adds
// drums, a bass and comping in a `style`. performers.ts says who plays each note, for the mixer, and midi-events.ts
// gives the result as MIDI messages.
export { MIDI_CONTROLLERS, midiBytes, performanceEvents, silenceMessages, type NoteEvent } from "./midi-events.ts";
export { dynamicVelocity } from "./notes/marks.ts";
export { inTurn, joinPerformances } from "./in-turn.ts";
export { perform, type PerformOptions } from "./perform.ts";
export {
  TICKS_PER_QUARTER,
  type ChannelControl,
  type Performance,
  type PlayedBar,
  type PlayedNote,
  type TickRange,
} from "./performance.ts";
export { performersOf, replacedPerformers, singersOf } from "./performers.ts";
export { barOrder } from "./time/bar-order.ts";
export { clickOf } from "./time/count-in.ts";
export { byTick, countWhile, inForceAt, secondsAt, ticksOf } from "./time/ticks.ts";
export { ticksBeforePickup, swings, swingTick, timeVoice } from "./time/voice-timing.ts";
export { transpositionIn } from "./band/changes.ts";
