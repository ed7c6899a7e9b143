import type { Style } from "../style.ts";
import { LIGHT_FILLS } from "./fills.ts";

/** Oom-pah-pah: the bass on one, and chords on the other beats. */
// prettier-ignore
export const WALTZ: Style = {
  instruments: { bass: "upright bass", guitar: "nylon guitar", keys: "piano" },
  cymbal: "ride",
  meters: {
    "4/4": {
      verse: {
        drums: {
          pedalhat: ".. x. .. x.",
          snare:    ".. o. .. o.",
          kick:     "x. .. x. ..",
        },
        bass:       "1- -. 5- -.",
        keys:       ".. x. .. x.",
      },
      chorus: {
        drums: {
          ride:     "x. x. x. xo",
          snare:    ".. x. .. x.",
          kick:     "x. .. x. ..",
        },
        bass:       "1- -. 5- >-",
        guitar:     "12 34 32 43",
      },
      fills: LIGHT_FILLS["4/4"],
    },
    "3/4": {
      verse: {
        drums: {
          pedalhat: ".. x. x.",
          snare:    ".. o. o.",
          kick:     "x. .. ..",
        },
        bass:       "1- -. .. | 5- -. ..",
        keys:       ".. x. x.",
      },
      chorus: {
        drums: {
          ride:     "x. xo x.",
          snare:    ".. x. o.",
          kick:     "x. .. ..",
        },
        bass:       "1- -- .. | 5- -- >-",
        guitar:     "12 34 32",
        keys:       ".. X- x.",
      },
      fills: LIGHT_FILLS["3/4"],
    },
    "6/8": {
      verse: {
        drums: {
          pedalhat: ".xx .xx",
          snare:    ".oo .oo",
          kick:     "x.. x..",
        },
        bass:       "1-. 5-.",
        keys:       ".xx .xx",
      },
      chorus: {
        drums: {
          ride:     "xoo xoo",
          snare:    ".oo .oo",
          kick:     "x.. x..",
        },
        bass:       "1-. 5->",
        guitar:     "123 432",
      },
      fills: LIGHT_FILLS["6/8"],
    },
  },
};
