import type { Style } from "../style.ts";
import { LIGHT_FILLS } from "./fills.ts";

/** One drop: kick and rim on three, chops off the beat, and a bass that leaves gaps. The chorus has a kick on each beat. */
// prettier-ignore
export const REGGAE: Style = {
  instruments: { bass: "electric bass", guitar: "electric guitar", keys: "drawbar organ" },
  cymbal: "crash",
  meters: {
    "4/4": {
      verse: {
        drums: {
          hihat:    "xo Xo xo Xo",
          rim:      ".. .. X. ..",
          kick:     ".. .. X. ..",
        },
        bass:       "1- 13 5- .. | 1- .1 53 ..",
        guitar:     ".... X... .... X...",
        keys:       ".. x. .. x.",
      },
      chorus: {
        drums: {
          hihat:    "xx Xx xx X.",
          openhat:  ".. .. .. .x",
          snare:    ".. .. X. ..",
          kick:     "x. x. x. x.",
        },
        bass:       "11 .3 5- 5> | 1- 11 53 1.",
        guitar:     ".... X.x. .... X.x.",
        keys:       ".x .x .x .x",
      },
      fills: LIGHT_FILLS["4/4"],
    },
    "3/4": {
      verse: {
        drums: {
          hihat:    "xo xo xo",
          rim:      ".. .. X.",
          kick:     ".. .. X.",
        },
        bass:       "1- 13 5. | 1- .5 1.",
        guitar:     ".... X... X...",
        keys:       ".. x. x.",
      },
      chorus: {
        drums: {
          hihat:    "xx xx xx",
          snare:    ".. .. X.",
          kick:     "x. x. x.",
        },
        bass:       "11 .3 5>",
        keys:       ".x .x .x",
      },
      fills: LIGHT_FILLS["3/4"],
    },
    "6/8": {
      verse: {
        drums: {
          hihat:    "x.o x.o",
          rim:      "... X..",
          kick:     "... X..",
        },
        bass:       "1-3 5.. | 1-1 5.>",
        guitar:     "....X. ....X.",
        keys:       "..x ..x",
      },
      chorus: {
        drums: {
          hihat:    "xox xox",
          snare:    "... X..",
          kick:     "x.. x..",
        },
        bass:       "1-1 3-5",
      },
      fills: LIGHT_FILLS["6/8"],
    },
  },
};
