// The formats that can be opened, and how their files are named.
export type ImportFormatName = "musicxml" | "mid" | "chordpro" | "json";

export const IMPORT_FORMATS: Readonly<
  Record<ImportFormatName, { readonly label: string; readonly extensions: string[] }>
> = {
  musicxml: { label: "MusicXML", extensions: ["musicxml", "xml", "mxl"] },
  mid: { label: "MIDI", extensions: ["mid", "midi", "kar"] },
  chordpro: { label: "ChordPro", extensions: ["cho", "chordpro", "chopro", "pro", "crd"] },
  json: { label: "Nifty JSON", extensions: ["json"] },
};

/** The format that a file's name says it is in, unless that is Nifty's own text. */
export function importFormatOfName(name: string): ImportFormatName | undefined {
  const extension = /\.([^./\\]+)$/.exec(name)?.[1]?.toLowerCase() ?? "";
  return (Object.keys(IMPORT_FORMATS) as ImportFormatName[]).find((format) =>
    IMPORT_FORMATS[format].extensions.includes(extension),
  );
}

const SIGNATURES: readonly (readonly [RegExp, ImportFormatName])[] = [
  [/^(?:MThd\0|RIFF.{4}RMID)/s, "mid"],
  [/^(?:PK\p{Cc}|(?:\xef\xbb\xbf)?\s*<(?:\?xml|!DOCTYPE score-|score-))/u, "musicxml"],
];

/** The format of a file with no name, where its first bytes leave no doubt. */
export function importFormatOfBytes(bytes: Uint8Array): ImportFormatName | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  return SIGNATURES.find(([pattern]) => pattern.test(start))?.[1];
}
