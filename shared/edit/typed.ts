// What was typed, with the options that it was read under.
import { isTab, type Passage } from "../score/passages.ts";
import type { Reading } from "../score/reader.ts";
import { stanceOf, type Player, type Stance } from "../score/stance.ts";
import { typedItems, type Item } from "../syntax/items.ts";

export interface Typed {
  readonly item: Item;
  readonly stance: Stance;
  readonly player: Player;
  readonly passage: Passage;
}

/** Every item of every line of notes or chords, once, staff by staff. */
export function typedMusic({ band }: Reading): Typed[] {
  const typed = new Map<Item, Typed>();
  for (const { player, steps } of band) {
    let stance = stanceOf(player);
    for (const passage of steps) {
      if (passage.type !== "passage") continue;
      for (const phrase of [passage.above, passage.music, ...(passage.beside ?? [])]) {
        for (const item of !phrase || isTab(phrase) ? [] : typedItems(phrase.items)) {
          if (item.type === "options") stance = stanceOf(player, { ...stance.changed, ...item.options });
          if (!typed.has(item)) typed.set(item, { item, stance, player, passage });
        }
      }
    }
  }
  return [...typed.values()];
}
