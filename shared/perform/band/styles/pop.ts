import type { Style } from "../style.ts";
import { FULL_FILLS } from "./fills.ts";

/** A backbeat, a bass that keeps with the kick, and a piano on the beat. The guitar strums the chorus. */
// prettier-ignore
export const POP: Style = {
  instruments: { bass: "electric bass", guitar: "steel guitar", keys: "piano" },
  cymbal: "crash",
  meters: {
    "4/4": {
      verse: {
        drums: {
          hihat:    "xo xo xo xo",
          snare:    ".. x. .. x.",
          kick:     "x. .x x. .. | x. .x x. .o",
        },
        bass:       "1- -1 1- -. | 1- -1 1- ->",
        keys:       "X- x- x- x-",
      },
      chorus: {
        drums: {
          hihat:    "xx xx xx x.",
          openhat:  ".. .. .. .x",
          snare:    ".. X. .. X.",
          clap:     ".. o. .. o.",
          kick:     "X. .x x. ..",
        },
        bass:       "1- 11 1- 1>",
        guitar:     "D- DU -U DU",
        keys:       "X- -x -- x-",
      },
      fills: FULL_FILLS["4/4"],
    },
    "3/4": {
      verse: {
        drums: {
          hihat:    "xo xo xo",
          snare:    ".. .. x.",
          kick:     "x. .x ..",
        },
        bass:       "1- -1 -. | 1- -1 ->",
        keys:       "X- x- x-",
      },
      chorus: {
        drums: {
          hihat:    "xx xx xx",
          snare:    ".. .. X.",
          clap:     ".. .. o.",
          kick:     "X. .x ..",
        },
        bass:       "1- 11 1>",
        guitar:     "D- DU DU",
      },
      fills: FULL_FILLS["3/4"],
    },
    "6/8": {
      verse: {
        drums: {
          hihat:    "xoo xoo",
          snare:    "... x..",
          kick:     "x.. ..x",
        },
        bass:       "1-- 1-1 | 1-- 1->",
        keys:       "X-x x-x",
      },
      chorus: {
        drums: {
          hihat:    "xxx xxx",
          snare:    "... X..",
          clap:     "... o..",
          kick:     "X.x ..x",
        },
        bass:       "1-1 1->",
        guitar:     "D-U D-U",
        keys:       "Xxx Xxx",
      },
      fills: FULL_FILLS["6/8"],
    },
  },
};
