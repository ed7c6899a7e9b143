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

  /** Throws `LimitReached`, and stays as it was, if the text is plainly past a limit under its own options and `outsideOptions`. */
  update(text: string, outsideOptions = ""): LineChange {
    checkTextSize(text);
    const masked = maskQuoteSigns(maskComments(withPlainBreaks(text)));
    const texts = masked.includes("\r") ? masked.split(/\r\n|\r|\n/) : masked.split("\n");
    const old = this.texts;
    const shorter = Math.min(old.length, texts.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old[head] === texts[head]) head++;
    while (head + tail < shorter && old[old.length - 1 - tail] === texts[texts.length - 1 - tail]) tail++;

    const changed = head + tail === 0 ? texts : texts.slice(head, texts.length - tail);
    checkLineLimits(`${outsideOptions}\n${masked}`, changed);

    // Between two edits made at once lie lines that have not changed.
    const reusable = new Map<string, number>();
    for (let index = head; index < old.length - tail; index++) reusable.set(old[index] ?? "", index);
    const ids = new Array<LineId>(changed.length);
    const scans = changed.map((line, at) => {
      const index = reusable.get(line);
      const scan = index === undefined ? undefined : this.scans[index];
      if (scan) reusable.delete(line);
      const id = (ids[at] = (index === undefined ? undefined : this.ids[index]) ?? ++this.scanned);
      return scan ?? scanLine(line.trim() === "" ? "" : copyString(line), id);
    });
    const spliced = <T>(all: readonly T[], middle: T[]): T[] =>
      head + tail === 0 ? middle : all.slice(0, head).concat(middle, all.slice(old.length - tail));
    this.scans = spliced(this.scans, scans);
    this.ids = spliced(this.ids, ids);
    this.texts = texts;
    return { at: head, removed: old.length - head - tail, added: scans };
  }
}
