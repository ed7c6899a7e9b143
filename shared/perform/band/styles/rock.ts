import type { Style } from "../style.ts";
import { FULL_FILLS } from "./fills.ts";

/** Eighths on the bass and in power chords. The chorus moves to the ride, and brings in an organ. */
// prettier-ignore
export const ROCK: Style = {
  instruments: { bass: "electric bass", guitar: "overdriven guitar", keys: "rock organ" },
  cymbal: "crash",
  meters: {
    "4/4": {
      verse: {
        drums: {
          hihat:    "xx xx xx xx",
          snare:    ".. X. .. X.",
          kick:     "X. .. xx .. | X. .x .x ..",
        },
        bass:       "11 11 11 11 | 11 11 11 1>",
        guitar:     "PP PP PP PP",
      },
      chorus: {
        drums: {
          ride:     "Xx Xx Xx Xx",
          snare:    ".. X. .. X.",
          kick:     "X. .x xx ..",
        },
        bass:       "11 11 11 1>",
        guitar:     "P- -P -- PP",
        keys:       "x- -- -- --",
      },
      fills: FULL_FILLS["4/4"],
    },
    "3/4": {
      verse: {
        drums: {
          hihat:    "xx xx xx",
          snare:    ".. .. X.",
          kick:     "X. .x ..",
        },
        bass:       "11 11 11 | 11 11 1>",
        guitar:     "PP PP PP",
      },
      chorus: {
        drums: {
          ride:     "Xx Xx Xx",
          snare:    ".. .. X.",
          kick:     "Xx .x ..",
        },
        bass:       "11 11 1>",
        guitar:     "P- -P -P",
        keys:       "x- -- --",
      },
      fills: FULL_FILLS["3/4"],
    },
    "6/8": {
      verse: {
        drums: {
          hihat:    "xxx xxx",
          snare:    "... X..",
          kick:     "X.x ..x",
        },
        bass:       "1-1 1-1 | 1-1 1->",
        guitar:     "PPP PPP",
      },
      chorus: {
        drums: {
          ride:     "Xxx Xxx",
          snare:    "... X..",
          kick:     "X.x ..x",
        },
        bass:       "111 11>",
        guitar:     "P-- P-P",
        keys:       "x-- ---",
      },
      fills: FULL_FILLS["6/8"],
    },
  },
};
