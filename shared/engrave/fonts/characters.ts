const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;
const UNSPACED = /[\p{Mn}\p{Me}\p{Cf}]/u;
const PLAIN = /^[ -~]*$/;

/** How many cells of a fixed-width grid a character fills: 2 for CJK and emoji, 0 for a combining mark. */
export const cellWidth = (character: string): number => (UNSPACED.test(character) ? 0 : WIDE.test(character) ? 2 : 1);

const SHAPELESS = /[\p{Default_Ignorable_Code_Point}\p{Noncharacter_Code_Point}]/gu;
const SHAPELESS_BUT_HINTS = new RegExp(`(?![\\u200c-\\u200f])${SHAPELESS.source}`, "gu");

const cleaned = (text: string, dropped: RegExp): string =>
  text
    .replace(dropped, "")
    .replace(/\s/g, " ")
    .replace(/\p{Cc}/gu, "")
    .replace(/\p{Cs}/gu, "\ufffd")
    // The tie between two words on one note has no width of its own.
    .replace(/(?<=\S)‿(?=\S)/g, " ‿ ")
    .normalize("NFC");

/** Words as they are printed: composed, every space a plain one, and without characters that have no shape. */
export const printableText = (text: string): string => (PLAIN.test(text) ? text : cleaned(text, SHAPELESS));

/** As `printableText`, but with the unseen marks that tell letters whether to join and which way to run. */
export const shapableText = (text: string): string => cleaned(text, SHAPELESS_BUT_HINTS);
