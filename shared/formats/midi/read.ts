import type { ImportedScore } from "../imports.ts";
import { Refusal } from "../refusal.ts";

export function readMidi(_bytes: Uint8Array): ImportedScore {
  throw new Refusal("this format cannot be read yet");
}
