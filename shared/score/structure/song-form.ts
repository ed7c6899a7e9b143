// Turns a staff's steps as typed into those to play: sections recalled by name, counts made repeats, upbeats placed.
import {
  flattenGroups,
  LimitReached,
  LIMITS,
  withoutRepeatWords,
  type SectionLabel,
  type TypedBarLine,
} from "../../syntax/index.ts";
import type { Steps } from "../../util/steps.ts";
import { isMusicStep, isTab, textsOf, type Passage, type StaffStep } from "./passages.ts";

interface Section {
  readonly label: SectionLabel | undefined;
  readonly apart?: boolean;
  readonly steps: readonly StaffStep[];
}

/** What two uses of one section have in common. */
export function sectionKey(name: string): string {
  const plain = name.toLowerCase().replace(/\s+/g, " ");
  return withoutRepeatWords(plain.replace(/\.$| again$/, ""));
}

function splitSections(steps: readonly StaffStep[]): Section[] {
  let current: StaffStep[] = [];
  const sections: Section[] = [{ label: undefined, steps: current }];
  for (const step of steps) {
    if (step.type === "section") sections.push({ label: step.label, apart: step.apart, steps: (current = []) });
    else current.push(step);
  }
  return sections;
}

/** The names of the sections that have music under them. */
export const playedSections = (steps: readonly StaffStep[]): string[] =>
  splitSections(steps).flatMap(({ label, steps }) =>
    label && steps.some(isMusicStep) ? [sectionKey(label.name)] : [],
  );

const startsVerse = (step: StaffStep): boolean => {
  const words = step.type === "passage" ? (step.words?.upbeat ?? step.words?.byChord[0]) : undefined;
  return /^\d\d?\.(?: |$)/.test((step.type === "text" ? step.text : words)?.text ?? "");
};

/** Songbooks name only the refrain, so it ends at a numbered verse, or at a stanza that has no chords. */
function ownSteps(steps: readonly StaffStep[]): readonly StaffStep[] {
  const [first, last] = [steps.findIndex(isMusicStep), steps.findLastIndex(isMusicStep)];
  const numbered = steps.slice(0, first + 1).some(startsVerse);
  const end = steps.findIndex(
    (step, index) => (!numbered && startsVerse(step)) || (index > last && step.type === "text" && step.text.gap),
  );
  return end < 0 ? steps : steps.slice(0, end);
}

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

const REFRAIN = /^(?:chorus|r|ref(?:r\p{L}*)?|estribillo|coro|ritornello|припев|приспів)$/u;

const lettersOf = (words: string): string => words.toLowerCase().replace(/\P{L}/gu, "");

/** The chords and the words of each line that has both. */
const sungLines = (steps: readonly StaffStep[]): { chords: string; words: string }[] =>
  steps.flatMap((step) => {
    if (step.type !== "passage" || !step.words || isTab(step.music)) return [];
    const chords = flattenGroups(step.music.items).flatMap((item) => (item.type === "chord" && item.chord?.name) || []);
    const words = [step.words.upbeat, ...step.words.byChord].map((one) => one?.text ?? "").join("");
    return { chords: chords.join(" "), words: lettersOf(words) };
  });

/** Whether the steps under a refrain's name are some other stanza: they share no line, and open with other chords or none. */
function isOtherStanza(steps: readonly StaffStep[], refrain: readonly StaffStep[]): boolean {
  const [own, known] = [sungLines(steps), sungLines(ownSteps(refrain))];
  if (!known[0] || (steps.some(isMusicStep) && (!own[0] || own[0].chords === known[0].chords))) return false;
  const words = new Set(known.map((line) => line.words));
  const bare = textsOf(steps).map(({ text }) => lettersOf(text));
  return ![...own.map((line) => line.words), ...bare].some((line) => words.has(line));
}

/** Where verses have names, a stanza with chords that follows a refrain's name is not one of them. */
const namesVerses = (sections: readonly Section[]): boolean =>
  sections.filter(
    ({ label, steps }) =>
      label && !REFRAIN.test(sectionKey(label.name)) && steps.some((step) => step.type === "passage" && step.words),
  ).length > 1;

function asHeading({ name, times, place }: SectionLabel): StaffStep {
  return { type: "text", text: { text: times ? `${name} (${times}x)` : name, style: "heading", place, gap: true } };
}

/** The steps in the order of the score. `playedElsewhere` names the sections under which another staff has music. */
export function* expandSongForm(typed: readonly StaffStep[], playedElsewhere: ReadonlySet<string>): Steps<StaffStep[]> {
  const form = new FormExpander(
    typed.some((step) => (step.type === "section" ? step.label.times : "times" in step && (step.times ?? 1) > 1)),
  );
  const latest = new Map<string, readonly StaffStep[]>();
  /** The names that stood straight over their music. */
  const closeSet = new Set<string>();
  const sections = splitSections(typed);
  let hasNamedVerses: boolean | undefined;
  /** A name with a blank line under it may be a call, and then the words that follow are the next verse. */
  const callsAgain = (key: string, own: readonly StaffStep[]): boolean => {
    const hasChords = own.some(isMusicStep);
    if (closeSet.has(key) && !hasChords) return true;
    if (!REFRAIN.test(key) || !isOtherStanza(own, latest.get(key) ?? [])) return false;
    return closeSet.has(key) || !hasChords || !(hasNamedVerses ??= namesVerses(sections));
  };
  for (const { label, apart, steps: own } of sections) {
    yield;
    if (!label) {
      form.section(own, 1);
      continue;
    }
    const key = sectionKey(label.name);
    const isEmpty = own.every((step) => step.type === "passage" && step.kind === "signs");
    const isCall = apart && callsAgain(key, own);
    if (!apart && own.some(isMusicStep)) closeSet.add(key);
    const earlier = isEmpty || isCall ? latest.get(key) : undefined;
    const steps = earlier ? [...ownSteps(earlier).filter(isRecalled), ...own] : own;
    const hasMusic = steps.some(isMusicStep);
    if (hasMusic && !isCall) latest.set(key, steps);
    form.steps.push(hasMusic || playedElsewhere.has(key) ? { type: "section", label } : asHeading(label));
    form.section(steps, hasMusic ? (label.times ?? 1) : 1);
  }
  placeUpbeats(form.steps);
  return form.steps;
}
