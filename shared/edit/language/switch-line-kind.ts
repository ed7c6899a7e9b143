import type { Reading } from "../../score/index.ts";
import type { TextEdit } from "../edits.ts";

export interface LineKindSwitch {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

/** Past the end of any line. */
const LINE_END = 2 ** 30;

/** Makes a line that was read as chords be read as notes, or the other way round, if it can be either. */
export function switchLineKind({ lines }: Reading, line: number): LineKindSwitch | undefined {
  const { kind, content } = lines[line - 1] ?? {};
  if ((kind !== "notes" && kind !== "chords") || !content?.music?.readsAsNotes) return undefined;
  const { onlyNotes, letters, shortLengths, oddOctave } = content.music.notes.evidence;
  if (content.music.options?.letters || onlyNotes || letters === 0) return undefined;
  // In most scores, "4C 4D" is beyond doubt.
  if (shortLengths || oddOctave) return undefined;
  const wanted = kind === "notes" ? "chords" : "notes";
  const title = `Read this line as ${wanted}`;
  const option = (value: string): string => `{ letters = ${value} }`;

  let last = line;
  while (lines[last]?.kind === "lyrics") last++;
  const isSwitch = (at: number): boolean => /^\{ letters = \w+ \}$/.test(lines[at - 1]?.content.scan.line.text ?? "");
  if (isSwitch(line - 1) && isSwitch(last + 1))
    return { title, edits: [{ line: line - 1, from: 0, to: LINE_END, text: option(wanted) }] };

  const before = lines
    .slice(0, line - 1)
    .findLast((one) => one.kind === "heading" || one.content.options?.letters)?.content;
  const usual = (before?.options ?? before?.scan.heading?.list?.options)?.letters ?? "auto";
  return {
    title,
    edits: [
      { line, from: 0, to: 0, text: `${option(wanted)}\n` },
      { line: last, from: LINE_END, to: LINE_END, text: `\n${option(usual)}` },
    ],
  };
}
