const FORBIDDEN = /[\p{Cc}<>:"/\\|?*]/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;
/** At four bytes each, this many characters and an extension fit the 255 bytes of a name. */
const LONGEST_NAME = 60;

/** A song's title as a file name that any system accepts, without an extension. */
export function fileNameFromTitle(title: string): string {
  const words = title.replace(FORBIDDEN, " ").replace(/\s+/g, " ");
  const name = [...words.replace(/^[. ]+/, "")].slice(0, LONGEST_NAME).join("");
  return name.replace(/[. ]+$/, "").replace(WINDOWS_DEVICE, "$1_") || "Untitled";
}
