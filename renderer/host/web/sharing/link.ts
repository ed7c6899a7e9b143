// A song in an address's fragment, which a browser never sends to the server: #song=VERSION.DATA
import * as v from "valibot";
import { linkedViewSchema, type LinkedView } from "../../../../shared/app/settings.ts";
import { parseStored } from "../../../../shared/app/stored.ts";
import { LIMIT_MESSAGES, LIMITS } from "../../../../shared/syntax/index.ts";

const PREFIX = "#song=";
/**
 * Its data is UTF-8, compressed as zlib, in base64url. The checksum shows up a link that was cut or changed. The first
 * line is the view as JSON, which version 1 lacks, and the rest is the song.
 */
const VERSION = 2;
/** Firefox opens no longer address. */
const MAX_LINK_LENGTH = 1024 * 1024;
const DAMAGED = "it is damaged or cut short; ask for the whole link, or for the song as a file";

export interface LinkedSong {
  readonly text: string;
  readonly view?: LinkedView;
}

/** An older Nifty refuses a layout that it does not know, but skips a field. So `sheets` is a field of its own. */
const headOf = (view: LinkedView): object =>
  view.layout === "sheets" ? { ...view, layout: "auto", sheetsAsCharts: true } : view;

const headSchema = v.pipe(
  v.object({ ...linkedViewSchema.entries, sheetsAsCharts: v.optional(v.boolean()) }),
  v.transform(({ sheetsAsCharts, ...view }): LinkedView => (sheetsAsCharts ? { ...view, layout: "sheets" } : view)),
);

export const isSongLink = (fragment: string): boolean => fragment.startsWith(PREFIX);

/** Rejects with a message for the user if the song is too long. */
export async function makeSongLink(text: string, view: LinkedView): Promise<string> {
  const head = JSON.stringify(headOf(v.parse(linkedViewSchema, view)));
  const stream = new Blob([head, "\n", text]).stream().pipeThrough(new CompressionStream("deflate"));
  const packed = new Uint8Array(await new Response(stream).arrayBuffer());
  const letters = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  const data = letters.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const link = `${location.origin}${location.pathname}${PREFIX}${VERSION}.${data}`;
  if (link.length > MAX_LINK_LENGTH) throw new Error("the song is too long for a link; save it, and send the file");
  return link;
}

/** Stops at the limit for a song, since a short link can unpack to any size. */
async function decompress(data: string): Promise<string | undefined> {
  const packed = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (each) => each.charCodeAt(0));
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size] = ["", 0];
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > LIMITS.textBytes) return void reader.cancel();
    text += decoder.decode(piece.value, { stream: true });
  }
  return text + decoder.decode();
}

/** The song of a fragment that carries one. Rejects with a message for the user. */
export async function readSongLink(fragment: string): Promise<LinkedSong> {
  // A link in a message may have been given the full stop or the bracket that followed it.
  const [, version, data] = /^(\d+)\.([\w-]*)/.exec(fragment.slice(PREFIX.length)) ?? [];
  if (Number(version) > VERSION) throw new Error("it was made by a newer Nifty");
  if (!data) throw new Error(DAMAGED);
  if (data.length > MAX_LINK_LENGTH) throw new Error("it is too long; ask for the song as a file");
  const text = await decompress(data).catch((cause: unknown) => Promise.reject(new Error(DAMAGED, { cause })));
  if (text === undefined) throw new Error(LIMIT_MESSAGES.textBytes[0]);
  const lines = text.replace(/\r\n?/g, "\n");
  if (Number(version) < 2) return { text: lines };
  const end = lines.indexOf("\n");
  const view = v.safeParse(headSchema, parseStored(lines.slice(0, end)));
  if (end < 0 || !view.success) throw new Error(DAMAGED);
  return { text: lines.slice(end + 1), view: view.output };
}
