// Latin chord names with no capital and no `m`, which are also words and sung syllables.

const NAME = /^(?:do|re|mi|fa|sol|la|si)[#b]?[mM-]?[679]?$/;

const namesIn = (text: string): string[] => text.trim().split(/ +/);

export const hasOnlySmallLatin = (text: string): boolean =>
  text.length < 200 && namesIn(text).every((name) => NAME.test(name));

/** Whether such names look like chords. Several must be spaced out, and not one syllable over and over. */
export function isSmallLatinRow(text: string): boolean {
  const names = hasOnlySmallLatin(text) ? namesIn(text) : [];
  return names.length === 1 || (new Set(names).size > 1 && /\S {3}/.test(text));
}
