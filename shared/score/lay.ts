import type { Meter } from "../music/meter.ts";
import { NOWHERE, warning } from "../syntax/diagnostic.ts";
import type { Phrase } from "../syntax/items.ts";
import { Memo } from "../syntax/memo.ts";
import { BarWriter, later } from "./bar-writer.ts";
import { sameCarry } from "./carry.ts";
import { writeOut } from "./groups.ts";
import { ItemWriter, type Anchor } from "./item-writer.ts";
import type { Carry, Given, Laid, LaidBar } from "./laid.ts";
import { labelNotes, layChords } from "./lay-chords.ts";
import { layTab } from "./lay-tab.ts";
import { singChords, singVerses } from "./lyrics.ts";
import { isTab, type Passage } from "./passages.ts";
import { UNCHANGED, type Player } from "./stance.ts";
import { dropTie } from "./voice-memory.ts";

export type GivenAt = (bar: number) => Given | undefined;

/** How a staff starts. */
export function firstCarry(player: Player, meter: Meter): Carry {
  const start = { changed: UNCHANGED, meter, nextLength: player.options.bar_length, voices: [], spans: [] };
  return new BarWriter(player, start, () => undefined).finish().carry;
}

function layNotes(phrases: readonly Phrase[], previous: LaidBar | undefined, writer: BarWriter): Anchor[] {
  const start = writer.cursor;
  let [anchors, voice, end]: [Anchor[], number, typeof start] = [[], 0, start];
  for (const phrase of phrases) {
    writer.cursor = start;
    const items = new ItemWriter(writer, previous, voice);
    writeOut(voice === 0 ? phrase.items : phrase.items.slice(1)).forEach((item) => items.write(item));
    items.finish();
    if (voice === 0) anchors = items.anchors;
    [voice, end] = [items.voices + 1, later(end, writer.cursor)];
  }
  writer.cursor = end;
  return anchors;
}

function layAfresh(passage: Passage, previous: LaidBar | undefined, writer: BarWriter): Laid {
  const { music, above, beside = [], verses = [] } = passage;
  if (passage.kind === "chords" && !isTab(music)) {
    const items = new ItemWriter(writer, previous);
    layChords(music, items, writer);
    singChords({ ...passage, music }, items.anchors);
  } else {
    const anchors = isTab(music)
      ? layTab(music, passage.rhythm, writer)
      : layNotes([music, ...beside], previous, writer);
    if (above) labelNotes(above, anchors, writer);
    if (verses.length > 0) singVerses(verses, anchors, writer.problems);
  }
  for (const phrase of [music, above, ...beside]) {
    if (phrase && !isTab(phrase)) for (const problem of phrase.problems) writer.problems.push(problem);
  }
  return writer.finish();
}

const sameGiven = (a: Given | undefined, b: Given | undefined): boolean =>
  a === b || (a?.meter?.name === b?.meter?.name && a?.length?.n === b?.length?.n && a?.length?.d === b?.length?.d);

const laid = new Memo<Laid>();

/** Whether a passage has a `%` that may reach back to the bar before it. */
export const copiesBar = ({ music }: Passage): boolean =>
  !isTab(music) && Boolean(music.copies) && music.items.some((item) => item.type === "same-bar");

/** Lays a passage into bars, or gives the same bars as last time if nothing that it depends on has changed. */
export function lay(
  passage: Passage,
  player: Player,
  carry: Carry,
  before: LaidBar | undefined,
  givenAt: GivenAt,
): Laid {
  const { music, above, rhythm, words, upbeatTaken, nextUpbeat, beside, verses } = passage;
  const previous = copiesBar(passage) ? before : undefined;
  const inputs: unknown[] = [player, previous, above, rhythm, words, upbeatTaken, nextUpbeat];
  if (beside?.length) inputs.push(...beside);
  if (verses?.length) inputs.push(...verses);
  const compute = (): Laid => layAfresh(passage, previous, new BarWriter(player, carry, givenAt));
  return laid.get(
    music,
    inputs,
    compute,
    ({ from, given }) => sameCarry(from, carry) && given.every((one, bar) => sameGiven(one, givenAt(bar))),
  );
}

/** Ends the bar that is open, as a section or a count does. `isEnd` is the end of the staff's music. */
export function layEnd(player: Player, carry: Carry, isEnd: boolean): Laid {
  return laid.get(carry, [player, isEnd], () => {
    const writer = new BarWriter(player, carry, () => undefined);
    const place = carry.open?.voices.flat().at(-1)?.place ?? NOWHERE;
    writer.close({ place, checked: false, upbeat: false });
    if (!isEnd) return writer.finish();
    // Grace notes with no note after them still get a bar.
    if (writer.drafts[writer.cursor.bar])
      writer.write({ kind: "rest", length: writer.draft.length, heads: [], place, filler: true });
    for (writer.voice = 0; writer.voice < carry.voices.length; writer.voice++) dropTie(writer.memory, writer.problems);
    const result = writer.finish();
    const unclosed = result.carry.spans.map(({ span, place }) =>
      warning("unclosed-span", place, `this !${span} never ends`, `put !/${span} on its last note`),
    );
    return { ...result, problems: [...result.problems, ...unclosed] };
  });
}
