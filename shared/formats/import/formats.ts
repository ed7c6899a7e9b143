// The formats that can be opened, and how their files are named and how they start.
export type ImportFormatName = "musicxml" | "mid" | "chordpro" | "json" | "html" | "docx" | "pdf" | "abc" | "gp";

interface ImportFormat {
  readonly label: string;
  readonly extensions: string[];
  /** The first bytes of a file that is not text. */
  readonly signature?: RegExp;
  /** How its text starts. */
  readonly start?: RegExp;
  /** Its words can be read in only one way, so no encoding can be chosen for them. */
  readonly hasOneEncoding?: true;
}

/** What may stand before the first element: `<?xml … ?>` and comments. */
const PROLOGUE = String.raw`^(?:<\?[^>]*>\s*|<!--(?:(?!-->)[^])*-->\s*)*`;
/** A directive that is no option of Nifty's, or a title in a file with chords among its words. */
const CHORDPRO =
  /^[ \t]*\{(?:(?:t|st|c|ci|comment|define) ?:.*|so[cvbt]|start_of_[\w!-]+(?:[: ].*)?)\}[ \t]*$|^\{(?:title|artist) ?:[^=\n]*\}[ \t]*$[^]*\[[A-H][^\] ]*\]/im;

export const IMPORT_FORMATS: Readonly<Record<ImportFormatName, ImportFormat>> = {
  docx: {
    label: "Word",
    hasOneEncoding: true,
    extensions: ["docx", "doc"],
    signature: /^PK\p{Cc}{2}.{26}(?:\[Content_Types\]\.xml|_rels\/|docProps\/|word\/)/su,
  },
  pdf: { label: "PDF", hasOneEncoding: true, extensions: ["pdf"], signature: /^%PDF-/ },
  musicxml: {
    label: "MusicXML",
    extensions: ["musicxml", "xml", "mxl"],
    // A word processor's file is a zip archive too, and opens with other entries.
    signature: /^PK\p{Cc}{2}.{26}(?:mimetype.{0,60}recordare|META-INF\/|[^[/\0]{1,200}\.(?:music)?xml)/su,
    start: new RegExp(`${PROLOGUE}<(?:!DOCTYPE )?score-`),
  },
  mid: { label: "MIDI", extensions: ["mid", "midi", "kar", "rmi", "smf"], signature: /^(?:MThd\0|RIFF.{4}RMID)/s },
  gp: {
    label: "Guitar Pro",
    extensions: ["gp", "gpx", "gp5", "gp4", "gp3"],
    signature: /^(?:.FICHIER GUITARE? PRO |BCF[ZS]|PK\p{Cc}{2}.{26}(?:Content\/|VERSION))/su,
  },
  json: { label: "Nifty JSON", extensions: ["json"], start: /^\{\s*"format"\s*:/ },
  html: {
    label: "Web pages",
    extensions: ["html", "htm"],
    start: new RegExp(`${PROLOGUE}<(?:!DOCTYPE html|html[\\s>]|head[\\s>])`, "i"),
  },
  abc: { label: "ABC", extensions: ["abc"], start: /^(?:%abc|(?:%.*\s+)*X: *\d+\s*\n[^]*\nK:)/ },
  chordpro: { label: "ChordPro", extensions: ["cho", "chordpro", "chopro", "chord", "pro", "crd"], start: CHORDPRO },
};

const FORMAT_NAMES = Object.keys(IMPORT_FORMATS) as ImportFormatName[];

/** How much of a file `importFormatOf` looks at. */
export const START_BYTES = 4096;

/** The format that a file's name says it is in, unless that is Nifty's own text. */
export function importFormatOfName(name: string): ImportFormatName | undefined {
  const extension = /\.([^./\\]+)$/.exec(name)?.[1]?.toLowerCase() ?? "";
  return FORMAT_NAMES.find((format) => IMPORT_FORMATS[format].extensions.includes(extension));
}

/** A file's format, unless that is Nifty's own text: by how it starts, and failing that by its name. */
export function importFormatOf(name: string, bytes: Uint8Array): ImportFormatName | undefined {
  const raw = String.fromCharCode(...bytes.subarray(0, START_BYTES));
  // The patterns are ASCII, so any encoding will do once its byte order mark and UTF-16's zeros are gone.
  const text = raw
    .replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g, "")
    .replace(/\r\n?/g, "\n")
    .trimStart();
  const found = FORMAT_NAMES.find((format) => {
    const { signature, start } = IMPORT_FORMATS[format];
    return signature?.test(raw) || start?.test(text);
  });
  // Braces are a part of Nifty's own language too.
  return found === "chordpro" && /\.nft$/i.test(name) ? undefined : (found ?? importFormatOfName(name));
}
