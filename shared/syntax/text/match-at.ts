/** Matches a sticky (`y`) pattern at exactly `index`. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** The first group of a match that is not empty: in a pattern of alternatives, that of the one that matched. */
export const firstGroup = (match: RegExpExecArray | null): string | undefined => match?.slice(1).find(Boolean);
