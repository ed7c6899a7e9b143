// Splits a file into tunes, and each tune into fields and lines of music.

export interface Line {
  /** The field's letter. A `%%` directive is an `I`, and text to print a `W`. Empty for music. */
  readonly field: string;
  value: string;
}

const FIELD = /^\s*([A-Za-z+]):(?![|:])(.*)/;
const withoutComment = (line: string): string => line.replace(/^((?:\\.|[^\\%])*)%.*/, "$1").trim();
/** A blank line ends a tune, but text that is copied from a page often has them where they do not belong. */
const goesOn = (line: string): boolean =>
  FIELD.test(line) ||
  (/\|.*\|/.test(line) && !/[i-t]/.test(line.replace(/"[^"]*"|![^!]*!|\+[^+]*\+|\[\w:[^\]]*\]/g, "")));

/** The lines of each tune, after those of the file's header, which hold for all. Text with no `X:` is one tune. */
export function splitTunes(text: string): { header: Line[]; tunes: Line[][] } {
  const header: Line[] = [];
  const tunes: Line[][] = [];
  let lines = header;
  let isProse = /^\s*X:/m.test(text);
  let block: string | undefined;
  for (const raw of text.split(/\r\n?|\n/)) {
    const [, directive, rest = ""] = /^%%(\S+)\s*(.*)/.exec(raw) ?? [];
    const line = withoutComment(raw);
    const [, field, value = ""] = FIELD.exec(line) ?? [];
    const last = lines.at(-1);
    if (field === "X") {
      tunes.push((lines = []));
      [isProse, block] = [false, undefined];
    } else if (block) {
      if (directive === `end${block}`) block = undefined;
      else if (block === "text") lines.push({ field: "W", value: raw.replace(/^%%/, "") });
    } else if (directive?.startsWith("begin")) block = directive.slice("begin".length);
    else if (directive === "text" || directive === "center") lines.push({ field: "W", value: rest });
    else if (directive) lines.push({ field: "I", value: withoutComment(`${directive} ${rest}`) });
    else if (!raw.trim()) isProse ||= lines.some((one) => !one.field);
    else if (last && (field === "+" || (field === "w" && last.field === "w" && last.value.endsWith("\\"))))
      last.value = `${last.value.replace(/\\$/, "")} ${value}`;
    else if (field) lines.push({ field, value: value.trim() });
    else if (!line) continue;
    else if (last?.field === "H" && !goesOn(line)) last.value += ` ${line}`;
    else lines.push({ field: isProse && (lines === header || !goesOn(line)) ? "W" : "", value: line });
  }
  return tunes.length > 0 ? { header, tunes } : { header: [], tunes: [header] };
}
