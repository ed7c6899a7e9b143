import { concatBytes } from "../text/bytes.ts";
import { encodeUtf8 } from "../text/encodings.ts";

const MAX_INDENTED_DEPTH = 3;
const CHUNK_LENGTH = 1 << 16;

const isRecord = (value: unknown): value is object => typeof value === "object" && !!value && !Array.isArray(value);
const isTable = (value: unknown): value is unknown[] => Array.isArray(value) && isRecord(value[0]);

/** JSON with a line for each bar and note, so that it can be read and compared. It may be longer than any string. */
export function formatJson(root: object): Uint8Array {
  const chunks: Uint8Array[] = [];
  let text = "";

  function write(value: unknown, depth: number, margin: string): void {
    const indent = `\n${margin}${"  ".repeat(depth)}`;
    if (depth <= MAX_INDENTED_DEPTH && isTable(value)) {
      value.forEach((row, i) => {
        text += `${i === 0 ? "[" : ","}${indent}  `;
        // A piece of a book is laid out as a whole file is.
        if (isRecord(row) && "format" in row) write(row, 0, `${indent.slice(1)}  `);
        else write(row, depth + 1, margin);
      });
      text += `${indent}]`;
    } else if (depth < MAX_INDENTED_DEPTH && isRecord(value) && (depth === 0 || Object.values(value).some(isTable))) {
      const fields = Object.entries(value).filter(([, field]) => field !== undefined);
      text += "{";
      fields.forEach(([name, field], i) => {
        text += `${i === 0 ? "" : ","}${indent}  ${JSON.stringify(name)}: `;
        write(field, depth + 1, margin);
      });
      text += `${indent}}`;
    } else text += JSON.stringify(value) ?? "null";
    if (text.length > CHUNK_LENGTH) {
      chunks.push(encodeUtf8(text));
      text = "";
    }
  }

  write(root, 0, "");
  return concatBytes([...chunks, encodeUtf8(`${text}\n`)]);
}
