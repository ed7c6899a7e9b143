// A staff's sections as typed, and which of their names only call for an earlier one.
import { flattenGroups, withoutRepeatWords, type SectionLabel } from "../../syntax/index.ts";
import { isMusicStep, isTab, textsOf, type StaffStep } from "./passages.ts";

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

export function splitSections(steps: readonly StaffStep[]): Section[] {
  let current: StaffStep[] = [];
  const sections: Section[] = [{ label: undefined, steps: current }];
  for (const step of steps) {
    if (step.type === "section") sections.push({ label: step.label, apart: step.apart, steps: (current = []) });
    else current.push(step);
  }
  return sections;
}

const startsVerse = (step: StaffStep): boolean => {
  const words = step.type === "passage" ? (step.words?.upbeat ?? step.words?.byChord[0]) : undefined;
  return /^\d\d?\.(?: |$)/.test((step.type === "text" ? step.text : words)?.text ?? "");
};

/** Songbooks name only the refrain, so it ends at a numbered verse, or at a stanza that has no chords. */
export function ownSteps(steps: readonly StaffStep[]): readonly StaffStep[] {
  const [first, last] = [steps.findIndex(isMusicStep), steps.findLastIndex(isMusicStep)];
  const numbered = steps.slice(0, first + 1).some(startsVerse);
  const end = steps.findIndex(
    (step, index) => (!numbered && startsVerse(step)) || (index > last && step.type === "text" && step.text.gap),
  );
  return end < 0 ? steps : steps.slice(0, end);
}

const REFRAIN =
  /^(?:chorus|r|ref(?:r\p{L}*)?|estribillo|coro|ritornello|rit|kehrvers|refrein|prip(?:j?ev)|рефрен|припев|приспів)$/u;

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
      label &&
      !REFRAIN.test(sectionKey(label.name)) &&
      steps.some((step) =>
        step.type === "passage" ? step.words : step.type === "text" && step.text.style === "words" && !step.isRemark,
      ),
  ).length > 1;

/** The words of the first stanza of some steps, line by line. */
function firstStanza(steps: readonly StaffStep[]): string[] {
  const end = steps.findIndex((step, at) => at > 0 && step.type === "text" && step.text.gap);
  const stanza = steps.slice(0, end < 0 ? undefined : end).filter((step) => step.type !== "text" || !step.isRemark);
  return [...sungLines(stanza).map(({ words }) => words), ...textsOf(stanza).map(({ text }) => lettersOf(text))];
}

/** Goes down the sections. A name with a blank line under it may be a call, and then the words that follow are the next verse. */
export class CallFinder {
  /** The names that stood straight over their music. */
  private readonly closeSet = new Set<string>();
  /** Each refrain, where it first has words. */
  private readonly refrains = new Map<string, { words: string[]; apart: boolean }>();
  private readonly hasNamedVerses: boolean;

  constructor(sections: readonly Section[]) {
    this.hasNamedVerses = namesVerses(sections);
  }

  /** `earlier` is the latest music of that name. `isOverVerse`: the stanza under the name is plainly not its own. */
  read(
    key: string,
    section: Section,
    earlier: readonly StaffStep[] | undefined,
  ): Record<"isCall" | "isOverVerse", boolean> {
    const { apart = false, steps } = section;
    const isCall = apart && this.callsAgain(key, steps, earlier ?? []);
    if (!apart && steps.some(isMusicStep)) this.closeSet.add(key);
    const words = REFRAIN.test(key) ? firstStanza(steps) : [];
    const refrain = this.refrains.get(key);
    if (!refrain && words.length > 0) this.refrains.set(key, { words, apart });
    if (!refrain || !apart || words.length === 0 || this.hasNamedVerses) return { isCall, isOverVerse: false };
    // A stanza that is set out just like the refrain may be the refrain with new words.
    const isAlike = refrain.apart && words.length === refrain.words.length;
    const isOther = !words.some((line) => refrain.words.includes(line));
    return { isCall, isOverVerse: isOther && (earlier ? isCall : !isAlike) };
  }

  private callsAgain(key: string, own: readonly StaffStep[], earlier: readonly StaffStep[]): boolean {
    const hasChords = own.some(isMusicStep);
    if (this.closeSet.has(key) && !hasChords) return true;
    if (!REFRAIN.test(key) || !isOtherStanza(own, earlier)) return false;
    return this.closeSet.has(key) || !hasChords || !this.hasNamedVerses;
  }
}
