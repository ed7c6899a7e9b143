// From the bytes of a .docx file to the XML of its parts. Nothing outside the file is read.
import { parseXml } from "@rgrove/parse-xml";
import { strFromU8, unzipSync } from "fflate";
import { checkLimit } from "../../import/limits.ts";
import type { Element } from "../../musicxml/read/xml.ts";
import { Refusal } from "../../refusal.ts";

export interface WordParts {
  readonly document: Element;
  readonly styles: Element | undefined;
  readonly settings: Element | undefined;
  readonly theme: Element | undefined;
}

const PART = /^word\/(?:theme\/)?(document|styles|settings|theme)\d*\.xml$/;

function unpack(bytes: Uint8Array): Map<string | undefined, Element | undefined> {
  let size = 0;
  try {
    const files = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (PART.test(name)) checkLimit("unpackedBytes", (size += originalSize));
        return PART.test(name);
      },
    });
    return new Map(
      Object.entries(files).map(([name, xml]) => [PART.exec(name)?.[1], parseXml(strFromU8(xml)).root ?? undefined]),
    );
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal("the Word file is cut off or damaged");
  }
}

export function openWordFile(bytes: Uint8Array): WordParts {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === "\xd0\xcf\x11\xe0")
    throw new Refusal("this is an old .doc file, or a Word file with a password; save it as .docx with no password");
  if (!start.startsWith("PK")) throw new Refusal(start ? "this is not a Word (.docx) file" : "the file is empty");
  const parts = unpack(bytes);
  const document = parts.get("document");
  if (!document) throw new Refusal("this zip archive holds no Word document; save the song as .docx or PDF");
  return { document, styles: parts.get("styles"), settings: parts.get("settings"), theme: parts.get("theme") };
}
