// Finds the key of a song that names none.
import { findKey, fitOfChords, fitOfNotes, type KeyFit } from "../../music/pitch/find-key.ts";
import type { Key } from "../../music/pitch/key.ts";
import { pitchClass } from "../../music/pitch/pitch.ts";
import { flattenGroups, isSound, type Phrase, type TabBlock } from "../../syntax/index.ts";
import { Memo } from "../../util/memo.ts";
import { tabTuning } from "../bars/write-tab.ts";
import { isMusicStep, isTab, type StaffStep } from "./passages.ts";

interface Evidence {
  readonly chordal: boolean;
  readonly all: KeyFit;
  readonly first: KeyFit;
  readonly last: KeyFit;
}

const evidenceOf = <T>(list: readonly T[], fit: (some: readonly T[]) => KeyFit, chordal: boolean): Evidence => ({
  chordal,
  all: fit(list),
  first: fit(list.slice(0, 1)),
  last: fit(list.slice(-1)),
});

function tabPitches(tab: TabBlock): number[] {
  const tuning = tabTuning(tab, undefined);
  const stops = tab.bars.flatMap((bar) => bar.columns.flatMap((column) => column.stops));
  return stops.map(({ string, fret }) => (tuning[string - 1] ?? 0) + fret);
}

function gatherEvidence(music: Phrase | TabBlock): Evidence {
  if (isTab(music)) return evidenceOf(music.drums ? [] : tabPitches(music), fitOfNotes, false);
  const sounds = flattenGroups(music.items).filter(isSound);
  const chords = sounds.flatMap(({ chord }) => (chord?.tones.length ? [chord] : []));
  if (chords.length > 0) return evidenceOf(chords, fitOfChords, true);
  const heads = sounds.flatMap((sound) => sound.heads.filter((head) => head.drum === undefined));
  const pitches = heads.map(({ step, alter = 0 }) => pitchClass({ step, alter }));
  return evidenceOf(pitches, fitOfNotes, false);
}

const evidenceMemo = new Memo<Evidence>();

/** Works out the key of some music, from its chords if it has any. */
export function autoKey(steps: readonly StaffStep[]): Key {
  const lines = steps.filter(isMusicStep).flatMap(({ above, music }) => (above ? [above, music] : [music]));
  const all = lines.map((music) => evidenceMemo.get(music, [], () => gatherEvidence(music)));
  const used = all.some(({ chordal }) => chordal) ? all.filter(({ chordal }) => chordal) : all;
  const ends = [used[0]?.first, used.at(-1)?.last].filter((fit) => fit !== undefined);
  const fits = used.map((evidence) => evidence.all);
  return findKey(fits, ends);
}
