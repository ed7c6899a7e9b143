// Finds the lines that cannot be what their marks say.
import { warning, type MarkedKind, type ParsedLine, type Problem } from "../../syntax/index.ts";

const LACKS: Partial<Record<MarkedKind, readonly [message: string, hint: string]>> = {
  chords: ["this line has no chords", "chords look like G, Am7 or D/F#"],
  notes: ["this line has no notes", "notes look like 4C, 8F# or 2Bb"],
  tab: ["this line is not part of a tab", "a tab has three to eight strings, one under the other, and some frets"],
};

/** Warns of each line that is marked as music, and is only printed, and of beats that have no chords. */
export function checkKindMarks(lines: readonly ParsedLine[]): Problem[] {
  const problems: Problem[] = [];
  for (const { kind, content } of lines) {
    const { mark, beats } = content.scan;
    const lack = mark && kind === "text" ? LACKS[mark.kind] : undefined;
    if (mark && lack)
      problems.push(warning("not-that-kind", mark.place, `${lack[0]}, so it is printed as typed`, lack[1]));
    if (beats && kind !== "chords") {
      const hint = "put it at the end of the line of chords, or mark this one with !as-chords";
      problems.push(
        warning("bad-beats", beats.place, "!beats times chords, and this line is not read as chords", hint),
      );
    }
  }
  return problems;
}
