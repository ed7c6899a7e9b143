import type { Style } from "../style.ts";
import { TRIPLET_FILLS } from "./fills.ts";

/** A ride, a hi-hat on two and four, a walking bass, and a piano that comps. The chorus adds four to the bar on guitar. */
// prettier-ignore
export const SWING: Style = {
  swung: true,
  chromatic: true,
  instruments: { bass: "upright bass", guitar: "jazz guitar", keys: "piano" },
  cymbal: "crash",
  meters: {
    "4/4": {
      verse: {
        drums: {
          ride:     "x. Xo x. Xo",
          pedalhat: ".. x. .. x.",
          snare:    [".. .. .. ..", ".. .o .. ..", ".. .. .. .o"],
          kick:     "o. .. o. ..",
        },
        bass:       "1- w- w- w-",
        keys:       ["x- .x .. ..", ".x .. x- ..", "x- -- .x ..", ".. x. .x --"],
      },
      chorus: {
        drums: {
          ride:     "X. Xx X. Xx",
          pedalhat: ".. x. .. x.",
          snare:    [".o .. .. x.", ".. .x .. .o", ".. .o .x .."],
          kick:     "o. o. o. o.",
        },
        guitar:     "x. X. x. X.",
      },
      fills: TRIPLET_FILLS["4/4"],
    },
    "3/4": {
      verse: {
        drums: {
          ride:     "x. Xo x.",
          pedalhat: ".. x. ..",
          snare:    [".. .. ..", ".o .. o."],
          kick:     "o. .. ..",
        },
        bass:       "1- -- >- | 1- w- w-",
        keys:       ["x- .x --", ".x .. x-"],
      },
      chorus: {
        drums: {
          ride:     "X. Xx X.",
          pedalhat: ".. x. x.",
          snare:    ".o .. o.",
          kick:     "x. .. ..",
        },
        bass:       "1- w- w-",
        guitar:     "x. X. x.",
      },
      fills: TRIPLET_FILLS["3/4"],
    },
    "6/8": {
      verse: {
        drums: {
          ride:     "x.. X.o",
          pedalhat: "... x..",
          kick:     "o.. ...",
        },
        bass:       "1-- w-- | 1-- 5->",
        keys:       ["x-. ..x", "..x ---"],
      },
      chorus: {
        drums: {
          ride:     "X.o X.x",
          pedalhat: "... x..",
          snare:    "..o ...",
          kick:     "o.. o..",
        },
        bass:       "1-w w-w",
        guitar:     "x-. X-.",
      },
      fills: TRIPLET_FILLS["6/8"],
    },
  },
};
