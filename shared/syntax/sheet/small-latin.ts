// Latin chord names with no capital and no `m`, which are also words and sung syllables.

const NAME = /^(?:do|re|mi|fa|sol|la|si)[#b]?(?:m|-)?[679]?$/;

/** Whether a text has nothing but such names. Several must be spaced out, and not one syllable over and over. */
export function isSmallLatinRow(text: string): boolean {
  if (text.length > 200) return false;
  const names = text.trim().split(/ +/);
  return (
    names.every((name) => NAME.test(name)) && (names.length === 1 || (new Set(names).size > 1 && /\S {3}/.test(text)))
  );
}
