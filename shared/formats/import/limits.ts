import { LIMIT_MESSAGES, LIMITS, type Limit } from "../../syntax/index.ts";
import { Refusal } from "../refusal.ts";

/** Refuses a file in which `count` is over one of the language's limits. */
export function checkLimit(limit: Limit, count: number): void {
  if (count > LIMITS[limit]) throw new Refusal(LIMIT_MESSAGES[limit][0]);
}
