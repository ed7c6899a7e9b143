// A Score as text, as a tidy person would have typed it. Every import of notes ends here.
import { instrumentMentioned, instrumentNamed } from "../../music/instruments/instruments.ts";
import { tuningName } from "../../music/instruments/tuning.ts";
import { tempoName } from "../../music/meter.ts";
import { readScore, type Score, type Staff, type StaffBar, type StaffSetting } from "../../score/index.ts";
import { isMadeOfSectionWords } from "../../syntax/index.ts";
import { capoOf, shapeLines, withoutCapo } from "./fretting.ts";
import { isChordBar, opensWithChords } from "./chord-lines.ts";
import {
  CREDITS,
  differingOptions,
  optionsText,
  settingTexts,
  transpositionOfBar,
  type OptionTexts,
} from "./options.ts";
import { StaffWriter } from "./staff.ts";
import { oneLine, quoted, wordsLine } from "./words.ts";

/** A name that can stand bare in a heading. */
const isPlain = (name: string): boolean =>
  /^[\p{L}\d][^{}\\<>&#/]*$/u.test(name) && !/^meta$/i.test(name) && !isMadeOfSectionWords(name, true);

const words = (text: string): string => quoted(oneLine(text).slice(0, 900));
const heading = (...pieces: string[]): string => pieces.filter(Boolean).join(" ");

function titleLines({ options, bars, staves }: Score, key: string | undefined): string[] {
  const [meter, tempo] = [bars[0]?.meter.name ?? "4/4", bars[0]?.tempos?.find(({ start }) => start.n === 0)?.tempo];
  const title = oneLine(options.title ?? "");
  const isBare = isPlain(title) && !instrumentNamed(title);
  const own = optionsText({
    ...(title && !isBare && { title: words(title) }),
    ...differingOptions({ key: key ?? "C", sig: meter }, { key: "C", sig: "4/4" }),
    ...(tempo && { tempo: tempoName(tempo) }),
    ...(options.play_times && { play_times: `${options.play_times}` }),
    ...(options.contents !== undefined && bars.length === 0 && { contents: `${options.contents}` }),
    ...(options.scale !== 1 && { scale: `${options.scale}` }),
  });
  const credits = CREDITS.flatMap((name) => (options[name] ? optionsText({ [name]: words(options[name]) }) : []));
  // With no title, the first part's name would be taken for one.
  const partName = staves[0]?.partName ?? "";
  const needsMeta = (staves.length > 1 || partName !== "") && !instrumentNamed(partName);
  return [isBare ? heading("#", title, own) : needsMeta ? `# Meta ${own || "{}"}` : own, ...credits];
}

/** The headings that come before each staff. No two parts have one name, which would join them. */
function headingsOf(staves: readonly Staff[], options: readonly OptionTexts[]): string[][] {
  const taken = new Set<string>();
  return staves.map(({ part, partName, name }, index) => {
    const siblings = staves.flatMap((staff, at) => (staff.part === part ? [options[at] ?? {}] : []));
    const isAlone = siblings.length === 1;
    // What all the staves of a part say is said once.
    const all = options[index] ?? {};
    const isCommon = ([option, value]: [string, string]): boolean => siblings.every((one) => one[option] === value);
    const common = Object.fromEntries(Object.entries(all).filter(isCommon));
    const own = differingOptions(all, common);
    const staffName = name === partName ? "" : oneLine(name);
    const staff =
      isPlain(staffName) || !staffName
        ? heading("##", staffName, optionsText(own))
        : heading("##", optionsText({ name: words(name), ...own }));
    if (staves[index - 1]?.part === part) return [staff];
    const wanted = oneLine(partName);
    const isFree = !wanted || (isPlain(wanted) && !taken.has(wanted.toLowerCase()));
    taken.add(wanted.toLowerCase());
    const list = optionsText({ ...(!isFree && { name: words(wanted) }), ...common });
    if (staves.length === 1 && !wanted) return [list];
    return [heading("#", isFree ? wanted : "", list), ...(isAlone ? [] : [staff])];
  });
}

function tabOptions(bars: readonly StaffBar[], { name }: Staff): OptionTexts {
  const { tuning, setting } = bars.find((bar) => bar.tuning) ?? {};
  if (!tuning) return {};
  const usual = instrumentMentioned(name)?.tuning;
  return {
    ...(setting?.clef !== "tab" && { tab: "true" }),
    ...differingOptions({ tuning: tuningName(tuning) }, { tuning: usual ? tuningName(usual) : "standard" }),
  };
}

/** A staff with what its heading depends on. */
interface StaffToWrite {
  readonly staff: Staff;
  readonly bars: readonly StaffBar[];
  readonly setting: StaffSetting;
  /** How many semitones it sounds above its print. */
  readonly pitch: number;
  /** Its bars are that many semitones below what sounds. */
  readonly capo: number;
  /** It has notes such as C7, which would be taken for chords. */
  readonly isHigh: boolean;
}

function stavesOf(score: Score): StaffToWrite[] {
  return score.staves.flatMap((staff, index) => {
    const sounding = score.bars.flatMap((bar) => bar.staves[index] ?? []);
    const capo = capoOf(staff, sounding, score.staves.length);
    const bars = withoutCapo(sounding, capo);
    const pitch = bars.map(transpositionOfBar).find((one) => one !== undefined) ?? 0;
    const isHigh = bars.some(({ voices }) => voices.flat().some(({ heads }) => heads.some(({ midi }) => midi >= 94)));
    return bars[0] ? { staff, bars, pitch, capo, isHigh, setting: bars[0].setting } : [];
  });
}

/** The options for each staff's heading: only those that the title and its name do not imply. */
function headingOptions(score: Score, staves: readonly StaffToWrite[], title: readonly string[]): OptionTexts[] {
  const wanted = staves.map(({ setting, pitch }) => settingTexts(setting, pitch));
  // Names bring instruments and clefs with them. Reading the headings alone shows what is left to say.
  const impliedBy = (options: readonly OptionTexts[]): readonly StaffBar[] => {
    const headingsOnly = headingsOf(score.staves, options).flatMap((lines) => [...lines, "1C4 |"]);
    return readScore([...title, ...headingsOnly].join("\n")).score.bars[0]?.staves ?? [];
  };
  const implied = impliedBy([]);
  const played = impliedBy(wanted.map(({ instrument }): OptionTexts => (instrument ? { instrument } : {})));
  // With nothing but rests, the headings would be taken for a pasted sheet's.
  const isEmpty = staves.every(({ bars }) =>
    bars.every(({ voices }) => voices.flat().every(({ heads }) => heads.length === 0)),
  );
  return staves.map(({ staff, bars, capo, isHigh, setting }, index): OptionTexts => {
    const given = implied[index];
    const byName = given ? settingTexts(given.setting, transpositionOfBar(given) ?? 0) : {};
    const own = differingOptions(wanted[index] ?? {}, byName);
    const isDrums = setting.clef === "percussion";
    const { clef, ...others } = own;
    const usualClef = (own.instrument ? played : implied)[index]?.setting.clef;
    return {
      ...others,
      ...(isDrums ? clef && { instrument: "drums" } : usualClef !== setting.clef && { clef: setting.clef }),
      ...tabOptions(bars, staff),
      ...(capo > 0 && { capo: `${capo}` }),
      ...(!staff.options.hide_rests && { hide_rests: "false" }),
      ...((isHigh || (isEmpty && index === 0)) && { letters: "notes" }),
      ...(opensWithChords(bars) && { letters: "chords" }),
      ...(bars.some(isChordBar) && !(isEmpty && staff.role === "chords") && { role: "lead" }),
    };
  });
}

/** The notes, words and signs of a score as text that reads back as the same music. */
export function writeNft(score: Score): string {
  const staves = stavesOf(score);
  const key = staves.map(({ setting, pitch }) => settingTexts(setting, pitch).key).find(Boolean);
  const title = titleLines(score, key);
  const options = headingOptions(score, staves, title);
  const music = headingsOf(score.staves, options).flatMap((lines, index) => {
    if (!staves[index]) return [];
    const { bars, setting, pitch, isHigh } = staves[index];
    return ["", ...lines, ...new StaffWriter(score, bars, index === 0, setting, pitch).lines(isHigh)];
  });
  const after = score.textAfter.flatMap(({ text, gap }, index) => [
    ...(gap || index === 0 ? [""] : []),
    wordsLine(oneLine(text)),
  ]);
  const text = [...title, ...shapeLines(score), ...music, ...after].join("\n").replace(/\n{3,}/g, "\n\n");
  return `${text.replace(/^(#.*)\n\n(?=\[)/gm, "$1\n").trim()}\n`;
}
