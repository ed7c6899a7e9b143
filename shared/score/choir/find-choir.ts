// Finds which staves are a choir's, and who sings from each.
import { instrumentMentioned } from "../../music/instruments/instruments.ts";
import { groupBy } from "../../util/lists.ts";
import type { Staff } from "../model.ts";

/** From high to low, each with its short name, its clef in an open score, and the words that name it. */
export const VOICE_TYPES = {
  Soprano: { short: "S.", clef: "treble", words: /^(?:s|sop|sopran[oi]?s?|trebles?)$/ },
  Mezzo: { short: "Mz.", clef: "treble", words: /^(?:mz|mezzos?)$/ },
  Alto: { short: "A.", clef: "treble", words: /^(?:a|(?:contr)?alt[oi]?s?|countertenors?)$/ },
  Tenor: { short: "T.", clef: "treble8", words: /^(?:t|ten|tenor[eis]?)$/ },
  Baritone: { short: "Bar.", clef: "bass", words: /^(?:bar|bari|baritones?)$/ },
  Bass: { short: "B.", clef: "bass", words: /^(?:b|bass(?:es|[oi])?)$/ },
} as const;
export type VoiceType = keyof typeof VOICE_TYPES;

export interface Singer {
  readonly type: VoiceType;
  /** As in "Alto 2". */
  readonly number?: string;
}

/** One of a choir's staves as typed, with its one or two singers. */
export interface ChoirStaff {
  readonly staff: number;
  readonly singers: readonly Singer[];
}

const TYPES = Object.keys(VOICE_TYPES) as VoiceType[];
export const isHigh = ({ type }: Singer): boolean => VOICE_TYPES[type].clef === "treble";

const spelledOut = (name: string): string =>
  name
    .toLowerCase()
    .replace(/mezzo[- ]?soprano/, "mezzo")
    .replace(/^(?:women|ladies|sa)$/, "s a")
    .replace(/^(?:men|tb)$/, "t b");

/** The singers that a name such as "Alto 2", "Soprano 1 & 2" or "T/B" lists. None if it has any other word. */
function singersNamed(name: string): Singer[] {
  const singers: Singer[] = [];
  for (const word of spelledOut(name).match(/\p{L}+|\d+/gu) ?? []) {
    const type = TYPES.find((one) => VOICE_TYPES[one].words.test(word));
    const last = singers.at(-1);
    if (type) singers.push({ type });
    else if (last && /^(?:\d+|i{1,3}|iv)$/.test(word)) {
      if (!last.number) singers.pop();
      singers.push({ type: last.type, number: word.toUpperCase() });
    } else if (word !== "and") return [];
  }
  return singers.length <= 2 ? singers : [];
}

const isSung = ({ options, partName }: Staff): boolean =>
  options.instrument?.family === "voice" || instrumentMentioned(partName)?.family === "voice";

function singersOf(staff: Staff): Singer[] {
  const { name, partName, options } = staff;
  // The alto of the trombones is no singer, and neither is a bass guitar.
  if (name !== partName && instrumentMentioned(partName) && !isSung(staff) && singersNamed(partName).length === 0)
    return [];
  const own = singersNamed(name);
  if (own.length === 1 && options.instrument?.family === "bass") return [];
  return own.length > 0 || name === partName ? own : singersNamed(`${partName} ${name}`);
}

/** Who sings from staves whose names do not say. Two are a hymn book's, unless both are for high voices. */
function singersInOrder(staves: readonly Staff[]): Singer[][] {
  const isLow = (staff: Staff | undefined): boolean => staff?.options.clef !== "treble";
  const types: Partial<Record<number, VoiceType[][]>> = {
    2: isLow(staves[1])
      ? [
          ["Soprano", "Alto"],
          ["Tenor", "Bass"],
        ]
      : [["Soprano"], ["Alto"]],
    3: [["Soprano"], ["Alto"], [isLow(staves[2]) ? "Baritone" : "Alto"]],
    4: [["Soprano"], ["Alto"], ["Tenor"], ["Bass"]],
  };
  return (types[staves.length] ?? []).map((own) => own.map((type) => ({ type })));
}

function choirAmong(candidates: readonly Staff[], staves: readonly Staff[]): ChoirStaff[] {
  const named = candidates.map(singersOf);
  const sung = candidates.filter(isSung);
  const [members, singers] = named.flat().length > 1 ? [candidates, named] : [sung, singersInOrder(sung)];
  // Beside sopranos and altos on staves of their own, the men sing one line.
  const menAreOne = singers.filter((own) => own.length > 1).length === 1 && singers.flat().some(isHigh);
  return members.flatMap((member, at): ChoirStaff[] => {
    const own: Singer[] = menAreOne && /^men$/i.test(member.name) ? [{ type: "Baritone" }] : (singers[at] ?? []);
    return own.length > 0 ? [{ staff: staves.indexOf(member), singers: own }] : [];
  });
}

/** The staves of the score's choir, from the top. Empty unless it has two singers or more. */
export function findChoir(staves: readonly Staff[]): ChoirStaff[] {
  const candidates = staves.filter(({ name, partName }) => !/\bsol(?:o|i|oists?)\b/i.test(`${partName} ${name}`));
  // Beside a part such as `# Choir`, with staves of its own, other singers are soloists.
  const whole = [...groupBy(candidates, ({ part }) => part).values()].filter(
    (own) => own.length > 1 && own.every((staff) => isSung(staff) && singersNamed(staff.partName).length === 0),
  );
  const inParts = whole.flatMap((own) => choirAmong(own, staves));
  return inParts.length > 0 ? inParts : choirAmong(candidates, staves);
}
