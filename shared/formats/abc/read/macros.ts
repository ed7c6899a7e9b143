// Expands the macros that `m:` fields define.
import { checkLimit } from "../../import/limits.ts";

/** The limits that the standard sets. */
const DEFINITION = /^(\S{1,31}?)\s*=\s*(.{1,200})$/;
/** Words, decorations and fields, in which letters are not notes. */
const NOT_NOTES = String.raw`"[^"]*"|![^!\s]+!|\[[A-Za-z]:[^\]]*\]`;
const SCALE = "CDEFGABcdefgab";

function stepsFrom(note: string, steps: number): string {
  const place = SCALE.indexOf(note.charAt(0)) + 7 * (note.split("'").length - note.split(",").length) + steps;
  const octaves = place < 0 ? Math.floor(place / 7) : Math.max(0, Math.floor(place / 7) - 1);
  return SCALE.charAt(place - 7 * octaves) + (octaves < 0 ? ",".repeat(-octaves) : "'".repeat(octaves));
}

/** In a macro with an `n`, that is any note, and the letters from h to y are the notes around it. */
const transposed = (music: string, note: string): string =>
  music.replace(new RegExp(`${NOT_NOTES}|([h-y])`, "g"), (all, letter?: string) =>
    letter ? stepsFrom(note, letter.charCodeAt(0) - "n".charCodeAt(0)) : all,
  );

export class Macros {
  readonly #meanings = new Map<string, string>();
  #pattern: RegExp | undefined;
  #added = 0;

  define(field: string): void {
    const [, target, music] = DEFINITION.exec(field) ?? [];
    if (!target || !music) return;
    this.#meanings.set(target, music);
    this.#pattern = undefined;
  }

  expand(line: string): string {
    if (this.#meanings.size === 0) return line;
    const targets = [...this.#meanings.keys()].sort((a, b) => b.length - a.length);
    const patternOf = (target: string, at: number): string =>
      `(?<m${at}>${target.replace(/\W/g, "\\$&").replace("n", `(?<n${at}>[A-Ga-g][,']*)`)})(?![,'\\d/])`;
    this.#pattern ??= new RegExp([...targets.map(patternOf), NOT_NOTES].join("|"), "g");
    return line.replace(this.#pattern, (all, ...found: unknown[]) => {
      const groups = found.at(-1) as Record<string, string | undefined>;
      const at = targets.findIndex((_, index) => groups[`m${index}`]);
      const [music, note] = [this.#meanings.get(targets[at] ?? ""), groups[`n${at}`]];
      if (!music) return all;
      checkLimit("notes", (this.#added += music.length));
      return note ? transposed(music, note) : music;
    });
  }
}
