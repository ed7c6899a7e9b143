import type { Style } from "../style.ts";
import { LIGHT_FILLS } from "./fills.ts";

/** A strummed guitar over root and fifth, with a light beat. An accordion joins in for the chorus. */
// prettier-ignore
export const FOLK: Style = {
  instruments: { bass: "upright bass", guitar: "steel guitar", keys: "accordion" },
  cymbal: "ride",
  meters: {
    "4/4": {
      verse: {
        drums: {
          hihat:    "xo xo xo xo",
          rim:      ".. x. .. x.",
          kick:     "x. .. x. ..",
        },
        bass:       "1- -. 5- -. | 1- -. 5- >-",
        guitar:     "D- DU -U DU",
      },
      chorus: {
        drums: {
          hihat:    "xx xx xx xx",
          snare:    ".. x. .. x.",
          kick:     "x. .x x. ..",
        },
        bass:       "1- -1 5- >-",
        guitar:     "D- DU DU DU",
        keys:       "x- -- -- --",
      },
      fills: LIGHT_FILLS["4/4"],
    },
    "3/4": {
      verse: {
        drums: {
          hihat:    "xo xo xo",
          rim:      ".. .. x.",
          kick:     "x. .. ..",
        },
        bass:       "1- -- -. | 1- -- >-",
        guitar:     "D- DU DU",
      },
      chorus: {
        drums: {
          hihat:    "xx xx xx",
          snare:    ".. o. x.",
          kick:     "x. .. ..",
        },
        bass:       "1- -- >-",
        keys:       "x- -- --",
      },
      fills: LIGHT_FILLS["3/4"],
    },
    "6/8": {
      verse: {
        drums: {
          hihat:    "xoo xoo",
          rim:      "... x..",
          kick:     "x.. ...",
        },
        bass:       "1-- 5-. | 1-- 5->",
        guitar:     "D-U D-U",
      },
      chorus: {
        drums: {
          hihat:    "xxx xxx",
          snare:    "... x..",
          kick:     "x.. ..o",
        },
        bass:       "1-1 5->",
        guitar:     "D-U DUD",
        keys:       "x-- ---",
      },
      fills: LIGHT_FILLS["6/8"],
    },
  },
};
