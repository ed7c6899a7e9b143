import type { Style } from "../style.ts";
import { LIGHT_FILLS } from "./fills.ts";

/** The two-bar clave on the rim, root and fifth with the kick, and a plucked guitar. */
// prettier-ignore
export const BOSSA: Style = {
  chromatic: true,
  instruments: { bass: "upright bass", guitar: "nylon guitar", keys: "electric piano" },
  cymbal: "ride",
  meters: {
    "4/4": {
      verse: {
        drums: {
          hihat:    "xo xo xo xo",
          rim:      "x. .x .. x. | .. x. .x ..",
          kick:     "x. .o x. .o",
        },
        bass:       "1- -5 5- -1 | 1- -5 5- ->",
        guitar:     "x- x- .x -x | -x -x -. x-",
      },
      chorus: {
        drums: {
          ride:     "xo xo xo xo",
          pedalhat: ".. x. .. x.",
          rim:      "x. .x .. x. | .. x. .x ..",
          kick:     "x. .o x. .o",
        },
        keys:       "x- -- -- -- | x- -x -- --",
      },
      fills: LIGHT_FILLS["4/4"],
    },
    "3/4": {
      verse: {
        drums: {
          hihat:    "xo xo xo",
          rim:      "x. .x .. | .. x. .x",
          kick:     "x. .. .o",
        },
        bass:       "1- -5 5- | 1- -5 ->",
        guitar:     "x- .x -x | -. x- x-",
      },
      chorus: {
        drums: {
          ride:     "xo xo xo",
          rim:      "x. .x .. | .. x. .x",
          kick:     "x. .. .o",
        },
        keys:       "x- -- --",
      },
      fills: LIGHT_FILLS["3/4"],
    },
    "6/8": {
      verse: {
        drums: {
          hihat:    "xoo xoo",
          rim:      "x.x .x. | .x. x..",
          kick:     "x.. x.o",
        },
        bass:       "1-- 5-1 | 1-- 5->",
        guitar:     "x-x -x- | .x- x-.",
      },
      chorus: {
        drums: {
          ride:     "xoo xoo",
          rim:      "x.x .x. | .x. x..",
          kick:     "x.. x.o",
        },
        keys:       "x-- ---",
      },
      fills: LIGHT_FILLS["6/8"],
    },
  },
};
