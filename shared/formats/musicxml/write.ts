import type { Score } from "../../score/model.ts";
import type { Written } from "../formats.ts";
import { Refusal } from "../refusal.ts";

export function writeMusicXml(_score: Score): Written {
  throw new Refusal("this format cannot be written yet");
}
