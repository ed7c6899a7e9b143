import type { Imported } from "../imports.ts";
import { Refusal } from "../refusal.ts";

export function readChordPro(_text: string): Imported {
  throw new Refusal("this format cannot be read yet");
}
