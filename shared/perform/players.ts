import type { Staff } from "../score/model.ts";

export interface Players {
  /** No two are alike. */
  readonly names: readonly string[];
  /** For each staff, an index of `names`. */
  readonly ofStaff: readonly number[];
}

/** Who can be heard alone: each part, or each of its staves where they have names, as a choir's voices do. */
export function playersOf(staves: readonly Staff[]): Players {
  const names: string[] = [];
  const ofStaff = staves.map(({ name, part }, index) => {
    const above = staves[index - 1];
    const own = name || `Part ${part + 1}`;
    if (above?.part !== part || above.name !== name)
      names.push(names.includes(own) ? `${own} (${names.length + 1})` : own);
    return names.length - 1;
  });
  return { names, ofStaff };
}
