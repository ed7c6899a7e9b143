// Mail and Markdown quote with `>`, which otherwise makes words of a line. Chords spaced out over words show which is meant.
const CHORD = String.raw`[A-H][#b]?(?:maj|min|dim|sus|add|[mM\d+])*(?:/[A-H][#b]?)?`;
const QUOTED_CHORDS = new RegExp(String.raw`^>[> ]*?(?=.*[ \t]{2}\S|.*\t)(?:[ \t]+(?:${CHORD}|[*|]))+\s*$`);
const hasWords = (line = ""): boolean => /\p{Ll}{3}/u.test(line) && !/\d[A-G]|\|/.test(line);

/** Whether a line is quoted chords over words. Under music, it would itself be the words. */
function isOverWords(lines: readonly string[], at: number): boolean {
  const [above = "", line = ""] = [lines[at - 1], lines[at]];
  const isFree = /^[>\s]*$|\p{L}{4}.*[\]:]\s*$/u.test(above.slice(0, 200)) || hasWords(above);
  return line.length < 200 && QUOTED_CHORDS.test(line) && /[A-H]/.test(line) && isFree && hasWords(lines[at + 1]);
}

/** Blanks out the `>` of each run of quoted lines that has chords over words, keeping every line and column. */
export function maskQuoteSigns(text: string): string {
  if (!/^>[> \t]+[A-H]/m.test(text)) return text;
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  for (let from = 0, to = 0; from < lines.length; from = ++to) {
    let isSheet = false;
    for (; lines[to]?.startsWith(">"); to++) isSheet ||= isOverWords(lines, to);
    for (let at = from; isSheet && at < to; at++)
      lines[at] = lines[at]?.replace(/^>(?: ?>)*/, (signs) => " ".repeat(signs.length)) ?? "";
  }
  return lines.join("");
}
