import type { Style } from "../style.ts";
import { LIGHT_FILLS } from "./fills.ts";

/** Long bass notes under a picked guitar and a held piano. The snare waits for the chorus. */
// prettier-ignore
export const BALLAD: Style = {
  instruments: { bass: "fretless bass", guitar: "nylon guitar", keys: "piano" },
  cymbal: "crash",
  meters: {
    "4/4": {
      verse: {
        drums: {
          hihat:    "oo oo oo oo",
          rim:      ".. x. .. x.",
          kick:     "x. .o x. ..",
        },
        bass:       "1- -- -- -- | 1- -- -- ->",
        guitar:     "12 34 32 43",
        keys:       "x- -- -- --",
      },
      chorus: {
        drums: {
          ride:     "xo xo xo xo",
          snare:    ".. x. .. x.",
          kick:     "x. .x x. ..",
        },
        bass:       "1- -1 5- ->",
        keys:       "X- x- x- x-",
      },
      fills: LIGHT_FILLS["4/4"],
    },
    "3/4": {
      verse: {
        drums: {
          hihat:    "oo oo oo",
          rim:      ".. .. x.",
          kick:     "x. .. ..",
        },
        bass:       "1- -- -- | 1- -- ->",
        guitar:     "12 34 32",
        keys:       "x- -- --",
      },
      chorus: {
        drums: {
          ride:     "xo xo xo",
          snare:    ".. .. x.",
          kick:     "x. .o ..",
        },
        bass:       "1- -1 ->",
        keys:       "X- x- x-",
      },
      fills: LIGHT_FILLS["3/4"],
    },
    "6/8": {
      verse: {
        drums: {
          hihat:    "ooo ooo",
          rim:      "... x..",
          kick:     "x.. ..o",
        },
        bass:       "1-- --- | 1-- -->",
        guitar:     "123 432",
        keys:       "x-- ---",
      },
      chorus: {
        drums: {
          ride:     "xoo xoo",
          snare:    "... x..",
          kick:     "x.. ..x",
        },
        bass:       "1-- 5->",
        keys:       "Xxx Xxx",
      },
      fills: LIGHT_FILLS["6/8"],
    },
  },
};
