// Words and lengths, as an SVG or a PDF holds them.

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Makes printable text safe in an element or an attribute. */
export const escapeXml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => ENTITIES[character] as string);

/** A length, to a hundredth of a point. */
export const rounded = (length: number): number => Math.round(length * 100) / 100;

const HUNDREDTHS = Array.from({ length: 100 }, (_, part) => String(part / 100).slice(1));

/** A `rounded` length as text. Printing a whole number and a tail is far quicker than printing a fraction. */
export function decimal(length: number): string {
  const all = Math.round(length * 100);
  const size = Math.abs(all);
  const whole = Math.floor(size / 100);
  return `${all < 0 ? "-" : ""}${whole}${HUNDREDTHS[size - whole * 100] ?? ""}`;
}
