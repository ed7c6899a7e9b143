// What was typed, with the options that it was read under.
import { isTab, staffStateOf, stateAfter, type Reading, type StaffSetup, type StaffState } from "../score/index.ts";
import { flattenGroups, type PhraseItem } from "../syntax/index.ts";

export interface TypedItem {
  readonly item: PhraseItem;
  readonly state: StaffState;
  readonly setup: StaffSetup;
}

/** Every item of every line of notes or chords, once, staff by staff. */
export function typedMusic({ plannedStaves }: Reading): TypedItem[] {
  const typed = new Map<PhraseItem, TypedItem>();
  for (const { setup, steps } of plannedStaves) {
    let state = staffStateOf(setup);
    for (const passage of steps) {
      if (passage.type !== "passage") continue;
      for (const phrase of [passage.above, passage.music, ...(passage.beside ?? [])]) {
        for (const item of !phrase || isTab(phrase) ? [] : flattenGroups(phrase.items)) {
          if (item.type === "options") state = stateAfter(setup, state, item.options);
          if (!typed.has(item)) typed.set(item, { item, state, setup });
        }
      }
    }
  }
  return [...typed.values()];
}
