/** What a block comment is blanked out with. Later stages take it for a space. */
const COMMENTED = "\u0000";

/** A line comment and a quoted option value are matched only to be stepped over. */
const OPENER = /^[ \t]*(?:\/\/|>).*|[=:] *"[^"\r\n]{0,500}"|(?<![^\s\uFEFF])\/\*|^[ \t]*<!--/gm;

/** Blanks out block comments, and those of a copied web page, keeping every line and column. An unclosed one is text. */
export function maskComments(text: string): string {
  if (!text.includes("/*") && !text.includes("<!--")) return text;
  const closers = new Map([
    ["/*", "*/"],
    ["<!--", "-->"],
  ]);
  let [masked, done] = ["", 0];
  OPENER.lastIndex = 0;
  for (let found = OPENER.exec(text); found && closers.size > 0; found = OPENER.exec(text)) {
    const opener = found[0].trimStart();
    const closer = closers.get(opener);
    if (closer === undefined) continue;
    const at = text.indexOf(closer, OPENER.lastIndex);
    if (at < 0) closers.delete(opener);
    else {
      const end = at + closer.length;
      masked += text.slice(done, found.index) + text.slice(found.index, end).replace(/[^\r\n]/g, COMMENTED);
      OPENER.lastIndex = done = end;
    }
  }
  return masked + text.slice(done);
}
