// Turns one passage into bars of one staff. The result is remembered, which is why an edit leaves other bars alone.
import type { Meter } from "../../music/meter.ts";
import { NOWHERE, warning, type Phrase } from "../../syntax/index.ts";
import { deepEqual } from "../../util/deep-equal.ts";
import { Memo } from "../../util/memo.ts";
import { isTab, type Passage } from "../structure/passages.ts";
import { NO_CHANGES, type StaffSetup } from "../structure/staff-state.ts";
import type { BarConstraint, Carryover, ConstraintAt, FinishedBar, PassageBars } from "./bar-draft.ts";
import { BarWriter, laterPosition } from "./bar-writer.ts";
import { expandGroups } from "./groups.ts";
import { ItemWriter, type TextAnchor } from "./item-writer.ts";
import { putChordWords, putVerses } from "./lyrics.ts";
import { dropTie } from "./voice-memory.ts";
import { putChordsOverNotes, writeChordLine } from "./chords/write-chords.ts";
import { writeTab } from "./write-tab.ts";

/** What a staff's first passage starts from. */
export function firstCarryover(setup: StaffSetup, meter: Meter): Carryover {
  const start = { changed: NO_CHANGES, meter, nextLength: setup.options.bar_length, voices: [], spans: [] };
  return new BarWriter(setup, start, () => undefined).finish().carryover;
}

function writeNoteLines(
  phrases: readonly Phrase[],
  previous: FinishedBar | undefined,
  writer: BarWriter,
): TextAnchor[] {
  const start = writer.cursor;
  let [anchors, voice, end]: [TextAnchor[], number, typeof start] = [[], 0, start];
  for (const phrase of phrases) {
    writer.cursor = start;
    const items = new ItemWriter(writer, previous, voice);
    expandGroups(voice === 0 ? phrase.items : phrase.items.slice(1)).forEach((item) => items.write(item));
    items.finish();
    if (voice === 0) anchors = items.anchors;
    [voice, end] = [items.voices + 1, laterPosition(end, writer.cursor)];
  }
  writer.cursor = end;
  return anchors;
}

function writePassage(passage: Passage, previous: FinishedBar | undefined, writer: BarWriter): PassageBars {
  const { music, above, beside = [], verses = [] } = passage;
  if (passage.kind === "chords" && !isTab(music)) {
    const items = new ItemWriter(writer, previous);
    writeChordLine(music, items, writer);
    putChordWords({ ...passage, music }, items.anchors);
  } else {
    const anchors = isTab(music)
      ? writeTab(music, passage.rhythm, writer)
      : writeNoteLines([music, ...beside], previous, writer);
    if (above) putChordsOverNotes(above, anchors, writer);
    if (verses.length > 0) putVerses(verses, anchors, writer.problems);
  }
  for (const phrase of [music, above, ...beside]) {
    if (phrase && !isTab(phrase)) for (const problem of phrase.problems) writer.problems.push(problem);
  }
  return writer.finish();
}

const sameConstraint = (a: BarConstraint | undefined, b: BarConstraint | undefined): boolean =>
  a === b || (a?.meter?.name === b?.meter?.name && a?.length?.n === b?.length?.n && a?.length?.d === b?.length?.d);

/** Whether two carryovers have the same effect. Most that do not are told apart by how full their open bars are. */
export const sameCarryover = (a: Carryover, b: Carryover): boolean =>
  a === b || (a.open?.filled.n === b.open?.filled.n && a.open?.filled.d === b.open?.filled.d && deepEqual(a, b));

const filledPassages = new Memo<PassageBars>();

/** Whether a passage has a `%` that may reach back to the bar before it. */
export const copiesBar = ({ music }: Passage): boolean =>
  !isTab(music) && Boolean(music.barRepeats) && music.items.some((item) => item.type === "same-bar");

/** Writes a passage into bars, or gives the same bars as last time if nothing that it depends on has changed. */
export function fillBars(
  passage: Passage,
  setup: StaffSetup,
  carryover: Carryover,
  before: FinishedBar | undefined,
  constraintAt: ConstraintAt,
): PassageBars {
  const { music, above, rhythm, words, upbeatTaken, nextUpbeat, beside, verses } = passage;
  const previous = copiesBar(passage) ? before : undefined;
  const inputs: unknown[] = [setup, previous, above, rhythm, words, upbeatTaken, nextUpbeat];
  if (beside?.length) inputs.push(...beside);
  if (verses?.length) inputs.push(...verses);
  const compute = (): PassageBars => writePassage(passage, previous, new BarWriter(setup, carryover, constraintAt));
  const stillFits = ({ from, constraints }: PassageBars): boolean =>
    sameCarryover(from, carryover) && constraints.every((one, bar) => sameConstraint(one, constraintAt(bar)));
  return filledPassages.get(music, inputs, compute, stillFits);
}

/** Ends the bar that is open, as a section or a count does. `isEnd` is the end of the staff's music. */
export function endOpenBar(setup: StaffSetup, carryover: Carryover, isEnd: boolean): PassageBars {
  return filledPassages.get(carryover, [setup, isEnd], () => {
    const writer = new BarWriter(setup, carryover, () => undefined);
    const place = carryover.open?.voices.flat().at(-1)?.place ?? NOWHERE;
    writer.endBar(place);
    if (!isEnd) return writer.finish();
    // Grace notes with no note after them still get a bar.
    if (writer.drafts[writer.cursor.bar])
      writer.write({ kind: "rest", length: writer.draft.length, heads: [], place, filler: true });
    for (writer.voice = 0; writer.voice < carryover.voices.length; writer.voice++)
      dropTie(writer.memory, writer.problems);
    const result = writer.finish();
    const unclosed = result.carryover.spans.map(({ kind, name, place }) => {
      const typed = name.startsWith("bracket") ? kind : name;
      return warning("unclosed-span", place, `this !${typed} never ends`, `put !/${typed} on its last note`);
    });
    return { ...result, problems: [...result.problems, ...unclosed] };
  });
}
