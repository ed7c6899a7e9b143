import type { Style } from "../style.ts";
import { LIGHT_FILLS } from "./fills.ts";

/** Boom-chick: root and fifth with the guitar between them. The chorus has a train beat and a piano. */
// prettier-ignore
export const COUNTRY: Style = {
  instruments: { bass: "upright bass", guitar: "steel guitar", keys: "honky-tonk piano" },
  cymbal: "crash",
  meters: {
    "4/4": {
      verse: {
        drums: {
          hihat:    "xo xo xo xo",
          snare:    ".. x. .. x.",
          kick:     "x. .. x. ..",
        },
        bass:       "1- .. 5- .. | 1- .. 5- >-",
        guitar:     "1- D- 1- DU",
      },
      chorus: {
        drums: {
          pedalhat: ".. x. .. x.",
          snare:    "oo Xo oo Xo",
          kick:     "x. .. x. ..",
        },
        bass:       "1- .. 5- .. | 1- w- w- w-",
        guitar:     "1- DU 1- DU",
        keys:       ".. x. .. x.",
      },
      fills: LIGHT_FILLS["4/4"],
    },
    "3/4": {
      verse: {
        drums: {
          hihat:    "x. x. x.",
          snare:    ".. o. x.",
          kick:     "x. .. ..",
        },
        bass:       "1- -. .. | 1- -. >-",
        guitar:     "1- D- DU",
      },
      chorus: {
        drums: {
          ride:     "x. xo x.",
          snare:    ".. x. x.",
          kick:     "x. .. ..",
        },
        bass:       "1- -- 5- | 1- w- w-",
        guitar:     "1- DU DU",
        keys:       ".. x. x.",
      },
      fills: LIGHT_FILLS["3/4"],
    },
    "6/8": {
      verse: {
        drums: {
          hihat:    "x.o x.o",
          snare:    "... x..",
          kick:     "x.. ...",
        },
        bass:       "1-. 5-. | 1-. 5->",
        guitar:     "1-D 1-D",
      },
      chorus: {
        drums: {
          pedalhat: "... x..",
          snare:    "o.o X.o",
          kick:     "x.. x..",
        },
        bass:       "1-. 5->",
        keys:       "..x ..x",
      },
      fills: LIGHT_FILLS["6/8"],
    },
  },
};
