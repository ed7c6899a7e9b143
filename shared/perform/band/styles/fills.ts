// Drum fills, which styles share.
import type { DrumRows, Style } from "../style.ts";

type Fills = Readonly<Record<keyof Style["meters"], readonly DrumRows[]>>;

/** Round the toms in sixteenths. */
// prettier-ignore
export const FULL_FILLS: Fills = {
  "4/4": [
    {
      snare:    ".... .... xxxx ....",
      tom1:     ".... .... .... xx..",
      tom3:     ".... .... .... ..xx",
      kick:     ".... .... x... x...",
    },
    {
      snare:    ".... .... x.xx ....",
      tom2:     ".... .... .... x.x.",
      tom3:     ".... .... .... ...x",
      kick:     ".... .... x... ....",
    },
    {
      snare:    ".... .... .... Xxxx",
    },
  ],
  "3/4": [
    {
      snare:    ".... xxxx ....",
      tom1:     ".... .... xx..",
      tom3:     ".... .... ..xx",
    },
    {
      snare:    ".... .... Xxxx",
    },
  ],
  "6/8": [
    {
      snare:    "...... xx....",
      tom1:     "...... ..xx..",
      tom3:     "...... ....xx",
    },
    {
      snare:    "...... X.xxxx",
    },
  ],
};

/** A few eighths that do not disturb a quiet song. */
// prettier-ignore
export const LIGHT_FILLS: Fills = {
  "4/4": [
    {
      snare:    ".. .. .o x.",
      tom3:     ".. .. .. .x",
    },
    {
      snare:    ".. .. xo ..",
      tom2:     ".. .. .. x.",
      tom3:     ".. .. .. .x",
      kick:     ".. .. x. ..",
    },
  ],
  "3/4": [
    {
      snare:    ".. .o x.",
      tom3:     ".. .. .x",
    },
    {
      snare:    ".. xo ..",
      tom2:     ".. .. x.",
      tom3:     ".. .. .x",
    },
  ],
  "6/8": [
    {
      snare:    "... x..",
      tom2:     "... .x.",
      tom3:     "... ..x",
    },
    {
      snare:    "... xox",
    },
  ],
};

/** For the styles that swing. */
// prettier-ignore
export const TRIPLET_FILLS: Fills = {
  "4/4": [
    {
      snare:    "... ... xox ...",
      tom1:     "... ... ... xx.",
      tom3:     "... ... ... ..x",
      pedalhat: "... ... ... x..",
    },
    {
      snare:    "... ... x.o X.x",
      kick:     "... ... ... .x.",
    },
  ],
  "3/4": [
    {
      snare:    "... xox ...",
      tom1:     "... ... xx.",
      tom3:     "... ... ..x",
    },
    {
      snare:    "... ... xox",
    },
  ],
  "6/8": [
    {
      snare:    "... x..",
      tom1:     "... .x.",
      tom3:     "... ..x",
    },
    {
      snare:    "..o Xox",
    },
  ],
};
