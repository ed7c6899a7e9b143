// Writes words so that ABC reads them as words.
import { oneLine } from "../../nft/words.ts";

export const fieldText = (text: string): string => oneLine(text).replace(/[\\%]|&(?=#?\w+;)/g, "\\$&");

/** For use inside quotes. */
export const quotedText = (text: string): string => fieldText(text).replaceAll('"', "\\u0022");

export const annotation = (text: string): string => `"^${quotedText(text).replaceAll(";", "\\u003b")}"`;

export const syllableText = (text: string): string =>
  fieldText(text)
    .replaceAll("-", "\\-")
    .replace(/[_*~|]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replaceAll(" ", "~");
