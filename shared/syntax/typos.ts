/** Whether one letter added, dropped or changed, or two swapped, turns `typed` into `known`. */
export function isOneTypo(typed: string, known: string): boolean {
  if (typed === known || Math.abs(typed.length - known.length) > 1) return false;
  let at = 0;
  while (typed[at] === known[at]) at++;
  const [a, b] = [typed.slice(at), known.slice(at)];
  const swapped = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  return swapped || a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1);
}

/** The one known word that `typed` is a typo for, if there is just one. */
export function suggestWord(typed: string, known: readonly string[]): string | undefined {
  const lower = typed.toLowerCase();
  const near = known.includes(lower) ? [lower] : known.filter((word) => isOneTypo(lower, word));
  return near.length === 1 ? near[0] : undefined;
}
