import type { Style } from "../style.ts";
import { TRIPLET_FILLS } from "./fills.ts";

/** A shuffle, with a bass that climbs the chord and chops on two and four. */
// prettier-ignore
export const BLUES: Style = {
  swung: true,
  chromatic: true,
  instruments: { bass: "electric bass", guitar: "electric guitar", keys: "drawbar organ" },
  cymbal: "crash",
  meters: {
    "4/4": {
      verse: {
        drums: {
          hihat:    "xo xo xo xo",
          snare:    ".. X. .o X.",
          kick:     "x. .. x. .o",
        },
        bass:       "1- 3- 5- w- | 1- w- w- w-",
        guitar:     ".. X. .. X.",
        keys:       "x- -x -- --",
      },
      chorus: {
        drums: {
          ride:     "xx xx xx xx",
          pedalhat: ".. x. .. x.",
          snare:    ".o Xo .o Xo",
          kick:     "x. x. x. x.",
        },
        bass:       "11 33 55 8>",
        guitar:     "PP PP PP PP",
        keys:       ".x .x .x .x",
      },
      fills: TRIPLET_FILLS["4/4"],
    },
    "3/4": {
      verse: {
        drums: {
          hihat:    "xo xo xo",
          snare:    ".. .. X.",
          kick:     "x. .o ..",
        },
        bass:       "1- 3- 5- | 1- w- w-",
        guitar:     ".. x. X.",
        keys:       "x- -x --",
      },
      chorus: {
        drums: {
          ride:     "xx xx xx",
          snare:    ".o .o Xo",
          kick:     "x. x. ..",
        },
        bass:       "11 33 5>",
        guitar:     "PP PP PP",
        keys:       ".x .x .x",
      },
      fills: TRIPLET_FILLS["3/4"],
    },
    "6/8": {
      verse: {
        drums: {
          hihat:    "xxx xxx",
          snare:    "... X..",
          kick:     "x.. ..x",
        },
        bass:       "1-1 3-5 | 1-1 5->",
        guitar:     "... X..",
        keys:       "x-- ---",
      },
      chorus: {
        drums: {
          ride:     "xxx xxx",
          snare:    "... X.o",
          kick:     "x.x ..x",
        },
        bass:       "1-3 5->",
        guitar:     "P-P P-P",
        keys:       "Xxx Xxx",
      },
      fills: TRIPLET_FILLS["6/8"],
    },
  },
};
