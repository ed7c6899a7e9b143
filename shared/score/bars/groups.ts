// Writes out what is typed in brackets, with its count and its marks.
import { joinMarkings, type Marking, type PhraseItem, type TypedGroup, type TypedSound } from "../../syntax/index.ts";

export type FlatItem = Exclude<PhraseItem, TypedGroup>;

const isFlat = (item: PhraseItem): item is FlatItem => item.type !== "group";

const isPlayed = (item: FlatItem): item is TypedSound => item.type === "notes" || item.type === "chord";

/** A span covers the group, and any other mark goes on each note. */
function markGroup(items: readonly FlatItem[], { opens = [], closes, ...each }: Marking): FlatItem[] {
  const [first, last] = [items.findIndex(isPlayed), items.findLastIndex(isPlayed)];
  const spans = first < last ? opens : opens.filter((span) => span !== "slur");
  const without = (list: Marking["opens"]): Marking["opens"] => list?.filter((span) => !spans.includes(span));
  return items.map((item, index) => {
    if (!isPlayed(item)) return item;
    // A span inside one of its own kind gives way to it.
    const inner = item.marking && {
      ...item.marking,
      opens: without(item.marking.opens),
      closes: without(item.marking.closes),
    };
    const ends = {
      ...(index === first && { opens: spans }),
      ...(index === last && { closes: [...spans, ...(closes ?? [])] }),
    };
    return { ...item, marking: joinMarkings(inner, { ...each, ...ends }) };
  });
}

/** Writes groups out, as often as each says. */
export function expandGroups(items: readonly PhraseItem[]): readonly FlatItem[] {
  if (items.every(isFlat)) return items;
  const flat: FlatItem[] = [];
  for (const item of items) {
    if (item.type !== "group") flat.push(item);
    else {
      const once = item.marking ? markGroup(expandGroups(item.items), item.marking) : expandGroups(item.items);
      for (let time = 0; time < item.times && once.length > 0; time++) for (const one of once) flat.push(one);
    }
  }
  return flat;
}
