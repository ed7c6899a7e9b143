// Writes out what is typed in brackets, with its count and its marks.
import { isStyle, type SpanName } from "../../music/marks.ts";
import { joinMarkings, type Marking, type PhraseItem, type TypedGroup, type TypedSound } from "../../syntax/index.ts";

export type FlatItem = Exclude<PhraseItem, TypedGroup>;

const isFlat = (item: PhraseItem): item is FlatItem => item.type !== "group";

const isPlayed = (item: FlatItem): item is TypedSound => item.type === "notes" || item.type === "chord";

/** A name for the slur of a group that no group inside it has. */
function bracketName(items: readonly FlatItem[]): SpanName {
  const inner = new Set(items.flatMap((item) => (isPlayed(item) ? (item.marking?.opens ?? []) : [])));
  let depth = 1;
  while (inner.has(`bracket${depth}`)) depth++;
  return `bracket${depth}`;
}

/** A span covers the group, and any other mark goes on each note. A rest takes only those that restyle it. */
function markGroup(items: readonly FlatItem[], { opens = [], closes, ...each }: Marking): FlatItem[] {
  const [first, last] = [items.findIndex(isPlayed), items.findLastIndex(isPlayed)];
  const spans = opens.flatMap((span) => (span !== "slur" ? span : first < last ? bracketName(items) : []));
  const ofRests = each.marks?.filter(isStyle) ?? [];
  const without = (list: Marking["opens"]): Marking["opens"] => list?.filter((span) => !spans.includes(span));
  return items.map((item, index) => {
    if (item.type === "rest" && ofRests.length > 0)
      return { ...item, marking: joinMarkings(item.marking, { marks: ofRests }) };
    if (!isPlayed(item)) return item;
    // A hairpin, pedal or octave line inside one of its own kind gives way to it.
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
