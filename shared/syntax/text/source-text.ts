import type { Steps } from "../../util/steps.ts";
import { scanLine, type ScannedLine } from "../classify/scan-line.ts";
import type { LineId } from "../diagnostic.ts";
import { copyString } from "./clean-line.ts";
import { maskComments } from "./comments.ts";
import { withPlainBreaks } from "./line-breaks.ts";
import { maskQuoteSigns } from "./quoted-sheet.ts";
import { checkLineLimits, checkTextSize } from "./text-limits.ts";

/** The stretch of lines that an edit replaced, from the index `at`. */
export interface LineChange {
  readonly at: number;
  readonly removed: number;
  readonly added: readonly ScannedLine[];
}

/** A text as scanned lines. A line that an edit leaves alone keeps its identity, and is not scanned again. */
export class SourceText {
  scans: readonly ScannedLine[] = [];
  ids: readonly LineId[] = [];
  /** How many lines have been scanned so far. */
  scanned = 0;
  private texts: readonly string[] = [];
  /** The scans of `texts`. An update that was dropped leaves gaps, for the next one to fill. */
  private known: readonly (ScannedLine | undefined)[] = [];

  /** Throws `LimitReached`, and stays as it was, if the text is plainly past a limit under its own options and `outsideOptions`. */
  *update(text: string, outsideOptions = ""): Steps<LineChange> {
    checkTextSize(text);
    const masked = maskQuoteSigns(maskComments(withPlainBreaks(text)));
    yield;
    const texts = masked.includes("\r") ? masked.split(/\r\n|\r|\n/) : masked.split("\n");
    const old = this.texts;
    const shorter = Math.min(old.length, texts.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old[head] === texts[head]) head++;
    while (head + tail < shorter && old[old.length - 1 - tail] === texts[texts.length - 1 - tail]) tail++;

    const changed = head + tail === 0 ? texts : texts.slice(head, texts.length - tail);
    yield* checkLineLimits(`${outsideOptions}\n${masked}`, changed);

    // Between two edits made at once lie lines that have not changed.
    const reusable = new Map<string, number>();
    for (let index = head; index < old.length - tail; index++) reusable.set(old[index] ?? "", index);
    const ids = new Array<LineId>(changed.length);
    const kept = changed.map((line, at) => {
      const index = reusable.get(line);
      reusable.delete(line);
      ids[at] = (index === undefined ? undefined : this.ids[index]) ?? ++this.scanned;
      return index === undefined ? undefined : this.known[index];
    });
    const spliced = <T>(all: readonly T[], middle: T[]): T[] =>
      head + tail === 0 ? middle : all.slice(0, head).concat(middle, all.slice(old.length - tail));
    const scans = spliced(this.known, kept);
    [this.texts, this.ids, this.known] = [texts, spliced(this.ids, ids), scans];
    for (let at = scans.indexOf(undefined); at >= 0; at = scans.indexOf(undefined, at + 1)) {
      const line = texts[at] ?? "";
      scans[at] = scanLine(line.trim() === "" ? "" : copyString(line), this.ids[at] ?? 0);
      if (line) yield;
    }
    this.scans = scans as ScannedLine[];
    return { at: head, removed: old.length - head - tail, added: this.scans.slice(head, head + changed.length) };
  }
}
