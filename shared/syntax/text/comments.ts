/** What a block comment is blanked out with. Later stages take it for a space. */
const COMMENTED = "\u0000";

const SIGN = /\/\*|<!--/g;
/** A line comment, a quoted option value and a sign that opens nothing are matched only to be stepped over. */
const OPENER = /^[ \t]*(?:\/\/|>).*|[=:] *"[^"\r\n]{0,500}"|((?<![^\s\uFEFF])\/\*|^[ \t]*<!--)|\/\*|<!--/gm;

/** The first opener at or after `from`. Looking for one is slow, so only lines with a sign are searched. */
function nextOpener(text: string, from: number): RegExpExecArray | null {
  SIGN.lastIndex = from;
  for (let sign = SIGN.exec(text); sign; sign = SIGN.exec(text)) {
    let lineStart = sign.index;
    while (lineStart > from && text[lineStart - 1] !== "\n") lineStart--;
    OPENER.lastIndex = lineStart;
    while (OPENER.lastIndex <= sign.index) {
      const found = OPENER.exec(text);
      if (!found || found[1]) return found;
    }
    SIGN.lastIndex = from = OPENER.lastIndex;
  }
  return null;
}

/** Blanks out block comments, and those of a copied web page, keeping every line and column. An unclosed one is text. */
export function maskComments(text: string): string {
  const closers = new Map([
    ["/*", "*/"],
    ["<!--", "-->"],
  ]);
  let [masked, done, from] = ["", 0, 0];
  for (let found = nextOpener(text, from); found && closers.size > 0; found = nextOpener(text, from)) {
    const opener = found[0].trimStart();
    const closer = closers.get(opener);
    from = found.index + found[0].length;
    if (closer === undefined) continue;
    const at = text.indexOf(closer, from);
    if (at < 0) closers.delete(opener);
    else {
      from = at + closer.length;
      masked += text.slice(done, found.index) + text.slice(found.index, from).replace(/[^\r\n]/g, COMMENTED);
      done = from;
    }
  }
  return masked + text.slice(done);
}
