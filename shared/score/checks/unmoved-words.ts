// Lines of words other than remarks are printed as typed, so those that name a chord fall out of step under `transpose`.
import { info, quote, type ParsedLine, type Problem } from "../../syntax/index.ts";
import { chordsInWords } from "../bars/chords/chords-in-words.ts";
import type { PlannedStaff } from "../structure/plan-staves.ts";
import { isRemarkLine } from "../structure/remark-lines.ts";

/** Says of each such line, as `Ending: end on G`, that it was left. */
export function findUnmovedWords(lines: readonly ParsedLine[], staves: readonly PlannedStaff[]): Problem[] {
  const style = staves.find(({ setup }) => setup.options.transpose % 12 !== 0)?.setup.style;
  if (!style) return [];
  return lines.flatMap((parsed) => {
    const { kind, content } = parsed;
    const { line } = content.scan;
    const named =
      (kind === "text" || kind === "section") && chordsInWords(line.text, style).find((one) => one.isCertain);
    if (!named || isRemarkLine(parsed)) return [];
    const message = `transpose does not move the ${quote(named.chord.name)} in these words`;
    const hint = "Music > Transpose and --transpose rewrite the text, and move it too";
    return info("words-not-moved", line.place(named.from, named.to), message, hint);
  });
}
