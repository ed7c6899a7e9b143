// What the simulations of tapping and playing share.
import { createHash } from "node:crypto";
import { range } from "../../../shared/util/lists.ts";

/** Numbers from 0 up to 1. They are a hash of the seed and a count, so that near seeds are unrelated. */
export function seeded(seed: number) {
  let count = 0;
  return () => createHash("sha256").update(`${seed} ${count++}`).digest().readUInt32BE() / 2 ** 32;
}

const [first = 1, last = 4] = process.env.NIFTY_SEEDS?.split("-").map(Number) ?? [];
export const SEEDS = range(first, last + 1);

/** A number from the normal distribution. */
export const normal = (random: () => number) =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
