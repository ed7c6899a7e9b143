import { range } from "../../util/lists.ts";

/** General MIDI's, counted from 1. */
export const DRUM_CHANNEL = 10;
export const PITCHED_CHANNELS: readonly number[] = range(1, 17).filter((channel) => channel !== DRUM_CHANNEL);
