// From the bytes of a file to its XML tree. Nothing outside the file is read, and no entity is expanded.
import { parseXml, XmlError } from "@rgrove/parse-xml";
import { unzipSync } from "fflate";
import { checkLimit } from "../../import/limits.ts";
import type { Losses } from "../../losses.ts";
import { Refusal } from "../../refusal.ts";
import { decodeText } from "../../text/decode.ts";
import { decoderFor, type Encoding } from "../../text/encodings.ts";
import { encodingWarnings } from "../../text/read.ts";
import { child, children, type Element } from "./xml.ts";

/** More than fit in a real score of the largest size. Each takes far more memory than text. */
const MOST_TAGS = 7_000_000;
const CONTAINER_PATH = "META-INF/container.xml";

const latin = (bytes: Uint8Array, count: number): string => String.fromCharCode(...bytes.subarray(0, count));

/** Unpacks the first file that is wanted, and no other. fflate writes no further than the size that is declared. */
function unpack(zip: Uint8Array, isWanted: (name: string) => boolean): Uint8Array | undefined {
  let found = false;
  try {
    const files = unzipSync(zip, {
      filter({ name, originalSize }) {
        if (found || !isWanted(name)) return false;
        checkLimit("unpackedBytes", originalSize);
        return (found = true);
      },
    });
    return Object.values(files)[0];
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal("the zip archive is cut off or damaged");
  }
}

function scoreIn(zip: Uint8Array, losses: Losses): Uint8Array {
  const container = unpack(zip, (name) => name === CONTAINER_PATH);
  const [root] = children(child(container && parse(decode(container, losses), losses), "rootfiles"), "rootfile");
  const path = root?.attributes["full-path"]?.replace(/^\.?\//, "");
  const score =
    unpack(zip, (name) => name === path) ??
    unpack(zip, (name) => /^(?!META-INF|__MACOSX).*\.(?:music)?xml$/i.test(name));
  if (!score) throw new Refusal("the zip archive holds no MusicXML score");
  return score;
}

function decode(bytes: Uint8Array, losses: Losses, encoding?: Encoding): string {
  const declared = /^\s*<\?xml[^>\0]*encoding\s*=\s*["']([\w.:-]{1,40})["']/.exec(latin(bytes, 200))?.[1];
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  if (!encoding && declared && !/^(?:utf|ucs)/i.test(declared)) {
    try {
      return decoderFor(declared as Encoding)(bytes);
    } catch {
      throw new Refusal(`the file is in the encoding ${declared}, which cannot be read`);
    }
  }
  const decoded = decodeText(bytes, encoding);
  if ("error" in decoded) throw new Refusal(decoded.error.message.replace("plain text", "MusicXML"));
  losses.warn(encodingWarnings(decoded));
  return decoded.text;
}

function parse(text: string, losses: Losses): Element | undefined {
  const xml = text.trimStart();
  if (!xml.startsWith("<")) throw new Refusal(xml ? "this is not MusicXML: it is plain text" : "the file is empty");
  let tags = 0;
  for (let at = 0; at >= 0; at = xml.indexOf("<", at + 1))
    if (++tags > MOST_TAGS) throw new Refusal("the file is over the limit of 7,000,000 XML tags");
  const resolveUndefinedEntity = (entity: string): string => {
    losses.add("XML entities were not expanded");
    return entity;
  };
  try {
    return parseXml(xml, { resolveUndefinedEntity }).root ?? undefined;
  } catch (error) {
    if (error instanceof RangeError) throw new Refusal("the XML is nested too deeply to be a score");
    if (!(error instanceof XmlError)) throw error;
    if (!/<score-(?:part|time)wise|<container/.test(xml)) throw new Refusal("this is not MusicXML: it holds no score");
    if (!/<\/(?:score-(?:part|time)wise|container)\s*>/.test(xml))
      throw new Refusal("the file is cut off: it ends before the score does");
    const [cause = ""] = error.message.split(" (line ");
    throw new Refusal(`the XML is damaged at line ${error.line}: ${cause.slice(0, 100)}`);
  }
}

/** The `<score-partwise>` or `<score-timewise>` of a file, zipped or not. */
export function openDocument(bytes: Uint8Array, losses: Losses, encoding?: Encoding): Element {
  checkLimit("unpackedBytes", bytes.length);
  const unzipped = /^PK[^ -~]/.test(latin(bytes, 3)) ? scoreIn(bytes, losses) : bytes;
  const root = parse(decode(unzipped, losses, encoding), losses);
  if (root?.name === "score-partwise" || root?.name === "score-timewise") return root;
  if (root?.name === "opus")
    throw new Refusal("this is a MusicXML opus, which only lists other files: open one of those");
  throw new Refusal(`this is not MusicXML: it is XML that starts with <${root?.name.slice(0, 40) ?? ""}>`);
}

/** The measures of each part, by the part's id. */
export function measuresByPart(root: Element): [id: string | undefined, measures: (Element | undefined)[]][] {
  if (root.name === "score-partwise")
    return children(root, "part").map((part) => [part.attributes.id, children(part, "measure")]);
  const parts = new Map<string | undefined, (Element | undefined)[]>();
  children(root, "measure").forEach((measure, bar) => {
    for (const part of children(measure, "part")) {
      const measures = parts.get(part.attributes.id) ?? [];
      measures[bar] = part;
      parts.set(part.attributes.id, measures);
    }
  });
  return [...parts];
}
