import { outlineOf, rangeOf } from "../../shared/edit/index.ts";
import type { Reading } from "../../shared/score/index.ts";
import { createElement } from "../workspace.ts";
import type { Song } from "../song.ts";
import type { Panel } from "./panel.ts";
import { VirtualList } from "./virtual-list.ts";

type Entry = ReturnType<typeof outlineOf>[number];

/** The song's parts and sections, with the one that holds the cursor marked. */
export function outlinePanel(song: Song, parent: HTMLElement): Panel {
  const rows = new VirtualList<Entry>(parent, {
    label: "Parts and sections",
    empty: "Parts, such as # Piano, and sections, such as [Chorus], are listed here.",
    height: 24,
    cells({ name, kind, depth }) {
      const words = createElement("span", { className: `words ${kind}` }, name);
      words.style.paddingLeft = `${depth * 14}px`;
      return [words, createElement("span", { className: "aside" }, kind)];
    },
    choose({ line }) {
      song.editing?.select(rangeOf({ line, from: 0, to: 0 }));
      song.editing?.focus();
    },
  });
  let shown: Reading | undefined;
  let entries: readonly Entry[] = [];
  return {
    refresh() {
      if (shown !== song.reading) rows.show((entries = outlineOf((shown = song.reading))));
      const cursor = song.selection.start.line;
      rows.mark(entries.findLastIndex(({ line }) => line <= cursor));
    },
    focus: () => rows.focus(),
  };
}
