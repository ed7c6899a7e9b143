// Turns a staff's steps as typed into those to play: sections recalled by name, counts made repeats, upbeats placed.
import { flattenGroups, LimitReached, LIMITS, type SectionLabel, type TypedBarLine } from "../../syntax/index.ts";
import type { Steps } from "../../util/steps.ts";
import { isMusicStep, isTab, type Passage, type StaffStep } from "./passages.ts";
import { CallFinder, ownSteps, sectionKey, splitSections } from "./sections.ts";

/** The names of the sections that have music under them. */
export const playedSections = (steps: readonly StaffStep[]): string[] =>
  splitSections(steps).flatMap(({ label, steps }) =>
    label && steps.some(isMusicStep) ? [sectionKey(label.name)] : [],
  );

const repeatSigns = (step: StaffStep): TypedBarLine[] =>
  step.type === "passage" && !isTab(step.music)
    ? flattenGroups(step.music.items).filter(
        (item): item is TypedBarLine => item.type === "barline" && item.style === "repeat",
      )
    : [];

/** How many notes and signs a passage has, with its groups written out. */
export function passageSize({ music, beside = [] }: Passage): number {
  const size = isTab(music) ? music.bars.reduce((sum, bar) => sum + Math.max(1, bar.columns.length), 0) : music.size;
  return beside.reduce((sum, phrase) => sum + phrase.size, size);
}

class FormExpander {
  readonly steps: StaffStep[] = [];
  private size = 0;
  /** A typed `||:` is open, or a count round the section. Repeat signs cannot nest, so a count is then written out. */
  private inRepeat = false;

  constructor(private readonly hasCounts: boolean) {}

  section(steps: readonly StaffStep[], times: number): void {
    if (times > 1 && (this.inRepeat || steps.some((step) => repeatSigns(step).length > 0))) {
      for (let pass = 0; pass < times; pass++)
        this.section(pass ? steps.filter(({ type }) => type === "passage" || type === "repeat") : steps, 1);
    } else if (times > 1) this.repeat(times, () => this.section(steps, 1));
    else this.once(steps);
  }

  /** A repeat round sung words counts only with both its ends. */
  private once(steps: readonly StaffStep[]): void {
    let held: StaffStep[] | undefined;
    const release = (times: number): void => this.section(held?.splice(0) ?? [], times);
    for (const step of steps) {
      if (step.type === "repeat") {
        if (held) release(step.times ?? 1);
        held = step.times ? undefined : [];
      } else if (held) held.push(step);
      else this.step(step);
    }
    if (held) release(1);
  }

  private repeat(times: number, write: () => void): void {
    this.steps.push({ type: "repeat" });
    this.inRepeat = true;
    write();
    this.inRepeat = false;
    this.steps.push({ type: "repeat", times });
  }

  private step(step: StaffStep): void {
    if (isMusicStep(step) && step.times > 1) return this.section([{ ...step, times: 1 }], step.times);
    this.steps.push(step);
    if (step.type !== "passage") return;
    this.size += passageSize(step) || 1;
    if (this.size > LIMITS.notes)
      throw new LimitReached("notes", isTab(step.music) ? undefined : step.music.items[0]?.place);
    const last = this.hasCounts ? repeatSigns(step).at(-1) : undefined;
    if (last) this.inRepeat = last.repeatStart ?? false;
  }
}

/** Words before a line's first chord go to the chord before them, unless something else is printed between. */
function placeUpbeats(steps: StaffStep[]): void {
  let before = -1;
  steps.forEach((step, index) => {
    if (step.type === "text") before = -1;
    if (!isMusicStep(step)) return;
    const previous = steps[before];
    if (step.words?.upbeat && previous?.type === "passage") {
      steps[before] = { ...previous, nextUpbeat: step.words.upbeat };
      steps[index] = { ...step, upbeatTaken: true };
    }
    before = step.kind === "chords" ? index : -1;
  });
}

const isRecalled = (step: StaffStep): boolean =>
  step.type === "text" || step.type === "repeat" || isMusicStep(step) || repeatSigns(step).length > 0;

function asHeading({ name, times, place }: SectionLabel): StaffStep {
  return { type: "text", text: { text: times ? `${name} (${times}x)` : name, style: "heading", place, gap: true } };
}

/** The steps in the order of the score. `playedElsewhere` names the sections under which another staff has music. */
export function* expandSongForm(typed: readonly StaffStep[], playedElsewhere: ReadonlySet<string>): Steps<StaffStep[]> {
  const form = new FormExpander(
    typed.some((step) => (step.type === "section" ? step.label.times : "times" in step && (step.times ?? 1) > 1)),
  );
  const latest = new Map<string, readonly StaffStep[]>();
  const sections = splitSections(typed);
  const calls = new CallFinder(sections);
  for (const section of sections) {
    yield;
    const { label, steps: own } = section;
    if (!label) {
      form.section(own, 1);
      continue;
    }
    const key = sectionKey(label.name);
    const isEmpty = own.every((step) => step.type === "passage" && step.kind === "signs");
    const { isCall, isOverVerse } = calls.read(key, section, latest.get(key));
    const earlier = isEmpty || isCall ? latest.get(key) : undefined;
    const steps = earlier ? [...ownSteps(earlier).filter(isRecalled), ...own] : own;
    const hasMusic = steps.some(isMusicStep);
    if (hasMusic && !isCall) latest.set(key, steps);
    const named: StaffStep = hasMusic || playedElsewhere.has(key) ? { type: "section", label } : asHeading(label);
    form.steps.push({ ...named, ...(isOverVerse && { isOverVerse }) });
    form.section(steps, hasMusic ? (label.times ?? 1) : 1);
  }
  placeUpbeats(form.steps);
  return form.steps;
}
