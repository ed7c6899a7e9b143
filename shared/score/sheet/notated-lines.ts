// Tells music that is written as notes, which a chart sets from its bars, from all that it prints as typed.
import { hasMusic, type LineId, type ParsedLine } from "../../syntax/index.ts";
import { isMusicStep, isTab, type Passage } from "../structure/passages.ts";
import type { ScorePlan } from "../structure/score-plan.ts";
import { staffStateOf } from "../structure/staff-state.ts";

/** Whether the text is a chord sheet, and not a tune or a score whose words and chords follow its notes. */
export function isSheet({ plannedStaves, lines }: ScorePlan): boolean {
  const isTyped = (step: Passage): boolean => step.kind === "chords" || step.kind === "tab";
  const typed = plannedStaves.filter(({ steps }) => steps.some((step) => isMusicStep(step) && isTyped(step)));
  if (typed.length === 0) return !lines.some((line) => hasMusic(line) && line.content.music?.readsAsNotes);
  const sings = (step: Passage): boolean => Boolean(step.verses?.length ?? 0) || step.above !== undefined;
  return plannedStaves.every(
    (staff) => typed.includes(staff) || !staff.steps.some((step) => isMusicStep(step) && sings(step)),
  );
}

/** Letters with no lengths may be chords that were misread, and are plain enough as typed. */
function isSurelyNotes({ kind, content: { music } }: ParsedLine): boolean {
  if (kind !== "notes" || !music || music.guess === "signs" || music.guess === "dots") return false;
  const { lengths, drums } = music.notes.evidence;
  return music.hasNoteOptions || (music.readsAsNotes && (Boolean(lengths) || (music.dialect.drums && drums > 0)));
}

/** The lines of notes and of transposed tab, whose frets are no longer those typed, with their chords and words. */
export function notatedLines({ plannedStaves, lines }: ScorePlan): Set<LineId> {
  const music = new Map<Passage["music"], LineId[]>();
  for (const line of lines) {
    const { id } = line.content.scan.line;
    if (line.tab) music.set(line.tab.tab, [...(music.get(line.tab.tab) ?? []), id]);
    else if (line.content.music && isSurelyNotes(line)) music.set(line.content.music.notes, [id]);
  }
  const notated = new Set<LineId>();
  for (const { steps, setup } of music.size > 0 ? plannedStaves : []) {
    for (const step of steps.filter(isMusicStep)) {
      const own = music.get(step.music);
      const keepsFrets = setup.options.transpose === 0 && staffStateOf(setup).capoMove === 0;
      if (!own || (isTab(step.music) && (step.music.drums || keepsFrets))) continue;
      const others = [step.above, ...(step.beside ?? [])].flatMap((phrase) => phrase?.items[0]?.place.line ?? []);
      for (const id of [...own, ...others, ...(step.verses ?? []).map(({ line }) => line.id)]) notated.add(id);
    }
  }
  return notated;
}
