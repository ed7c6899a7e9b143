import * as v from "valibot";

/** Accepts a number from `least` to `most`, both included. */
export const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));
