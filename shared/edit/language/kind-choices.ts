// The edits with which the user overrules the reading of one line.
import type { Reading } from "../../score/index.ts";
import { kindMarkText, MARKED_KINDS, takesKindMark, type MarkedKind, type ParsedLine } from "../../syntax/index.ts";
import type { TextEdit } from "../edits.ts";

export interface KindChoice {
  /** Absent where the choice takes the line's mark away, or swaps its title and artist. */
  readonly kind?: MarkedKind;
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

/** How each kind is named after "Read". */
export const KIND_NAMES: Readonly<Record<MarkedKind, string>> = {
  chords: "as chords",
  notes: "as notes",
  words: "as words to sing",
  remark: "as a remark",
  section: "as a section",
  title: "as the title",
  artist: "as the artist",
  tab: "as tab",
  strum: "as a strum",
  typed: "as typed",
};

/** Puts a mark at the end of a line in place of any that it has, or with no `kind` takes that away. */
function markEdit({ content: { scan } }: ParsedLine, line: number, text: string, kind?: MarkedKind): TextEdit {
  const { to: end } = scan.line.place(0, scan.line.text.length);
  // A block comment may run on over the next lines, and would swallow the mark.
  const opener = text.indexOf("/*", end);
  const to = scan.mark?.place.to ?? (opener < 0 ? text.length : opener);
  const from = text.slice(0, scan.mark?.place.from ?? to).trimEnd().length;
  const gap = to < text.length && !scan.mark ? " " : "";
  return { line, from, to, text: kind ? `  ${kindMarkText(kind)}${gap}` : "" };
}

/** A `>` or `//` in front would overrule the mark. Spaces take its place, so that no column moves. */
function blankLeadingSign({ content: { scan } }: ParsedLine, line: number, text: string): TextEdit[] {
  const sign = takesKindMark(scan) ? null : /(?<=^\s*)(?:>[ >]*|\/\/[ /]*)/.exec(text);
  const length = sign?.[0].length ?? 0;
  return sign ? [{ line, from: sign.index, to: sign.index + length, text: " ".repeat(length) }] : [];
}

/** There is one title and one artist, so a line that gave no more than that is left to be printed as text. */
function giveWay({ lines }: Reading, texts: readonly string[], name: "title" | "artist", line: number): TextEdit[] {
  return lines.flatMap((other, index) => {
    const { mark, website } = other.content.scan;
    const isOption = website?.options[name] !== undefined && Object.keys(website.options).length === 1;
    if (index + 1 === line || !(mark?.kind === name || isOption)) return [];
    return markEdit(other, index + 1, texts[index] ?? "", "remark");
  });
}

/** A line that gave both the title and the artist becomes two marked lines, which give them the other way round. */
function swapCredits({ creditLines, score }: Reading, parsed: ParsedLine, line: number): KindChoice[] {
  const { title, artist } = score.options;
  const typed = parsed.content.scan.line;
  if (!creditLines?.some(({ place, hasBoth }) => hasBoth && place.line === typed.id)) return [];
  const { from, to } = typed.place(0, typed.text.length);
  const text = `${artist}  ${kindMarkText("title")}\n${title}  ${kindMarkText("artist")}`;
  return [{ title: "Swap the title and the artist", edits: [{ line, from, to, text }] }];
}

/** Each kind that a line could be marked as, and no mark if it has one. `texts` are the lines as typed. */
export function kindChoices(reading: Reading, texts: readonly string[], line: number): KindChoice[] {
  const [parsed, text = ""] = [reading.lines[line - 1], texts[line - 1]];
  if (!parsed || !/[^ />]/.test(parsed.content.scan.line.text)) return [];
  const { mark } = parsed.content.scan;
  const choices = MARKED_KINDS.filter((kind) => kind !== mark?.kind).map((kind) => ({
    kind,
    title: `Read this line ${KIND_NAMES[kind]}`,
    edits: [
      ...blankLeadingSign(parsed, line, text),
      markEdit(parsed, line, text, kind),
      ...(kind === "title" || kind === "artist" ? giveWay(reading, texts, kind, line) : []),
    ],
  }));
  return mark
    ? [...choices, { title: "Let Nifty guess this line", edits: [markEdit(parsed, line, text)] }]
    : [...swapCredits(reading, parsed, line), ...choices];
}
