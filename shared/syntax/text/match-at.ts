/** Matches a sticky (`y`) pattern at exactly `index`. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** All the matches of a global (`g`) pattern that is never empty. `matchAll` would copy the pattern at each call. */
export function matchesOf(pattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) matches.push(match);
  return matches;
}

/** The first group of a match that is not empty: in a pattern of alternatives, that of the one that matched. */
export const firstGroup = (match: RegExpExecArray | null): string | undefined => match?.slice(1).find(Boolean);
