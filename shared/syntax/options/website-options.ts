// Reads options as song sites write them, without braces: `Capo 2`, `Key: G`, `Drop D`.
import { chordNamed } from "../sheet/chords/chord-token.ts";
import { isMadeOfSectionWords } from "../sheet/section-label.ts";
import { foldCaseAndAccents, WEBSITE_OPTIONS } from "../sheet/vocabulary.ts";
import { firstGroup, matchesOf } from "../text/match-at.ts";
import { readOption } from "./option-table.ts";
import type { Options } from "./options.ts";
import { mentionsTuning, tuningAtEnd } from "./spelled-tuning.ts";

export interface WebsiteOption {
  /** Empty if the value makes no sense. */
  readonly options: Partial<Options>;
  /** The line says more than its option, and so is printed too. */
  readonly printed: boolean;
  /** The words that the options follow, such as a title or a section's name. With them, the line is `printed`. */
  readonly lead?: string;
  /** What follows that lead is not all options. */
  readonly saysMore?: boolean;
}

const ROMAN = "i ii iii iv v vi vii viii ix x xi xii".split(" ");
const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth".split(" ");
const ROMANCE_ORDINALS = "prim se[gc] ter [cq]ua quin se[xs]t se[pt]?tim"
  .split(" ")
  .map((stem) => new RegExp(`^${stem}\\p{L}*[oar]$`, "u"));
/** Words that may stand round the number of a fret. */
const FRET_WORDS =
  /^(?:capo|put|use|play|with|con|com|on|at|the|in|fret|en|el|la|traste|na|no|casa|al|sul|tasto|case|im|auf|bund|prazci|prazec|progu|prog|pragu|prag|polju|op|de|a|на|ладу|лад|st|nd|rd|th|[aoeªº°]|ra|da|ta|er|do|ro|to|eme|м|ом)$/;

/** The key that a capo gives: `Capo 2 (sounding key A major)`. */
const KEY_UNDER_CAPO = /(?<!original) key (?:of |is )?([A-H][^,.()]*)/;

function readCapo(value: string): WebsiteOption | undefined {
  const words = foldCaseAndAccents(value).match(/\d+|\p{L}+/gu) ?? [];
  if (/^(?:no|none|no capo)$/.test(words.join(" "))) return { options: { capo: 0 }, printed: false };
  const [fret = "", ...more] = words.filter((word) => !FRET_WORDS.test(word));
  const romance = ROMANCE_ORDINALS.findIndex((stem) => stem.test(fret));
  const named = Math.max(ROMAN.indexOf(fret), ORDINALS.indexOf(fret), romance) + 1;
  const options = readOption("capo", named ? `${named}` : fret);
  const key = readOption("key", KEY_UNDER_CAPO.exec(value)?.[1] ?? "");
  return options && { options: { ...options, ...key }, printed: more.length > 0 };
}

/** Options said without a colon: `Drop D`, `Open G tuning`, `120 bpm`, `3/4 time`. */
const PHRASES: readonly (readonly [name: string, pattern: RegExp])[] = [
  ["tuning", /^((?:drop|open)[ -][A-G])$|^([^:]+) tuning(?: \(.*)?$|^tuning \(([^:()]+)\)$/i],
  ["tempo", /^(\d{2,3}) ?bpm$/i],
  ["time_signature", /^(\d{1,2}\/\d{1,2}) time$/i],
];

/** `In C, capo 2` or `In C (Capo II)`. */
const CAPO_AFTER_WORDS =
  /^((?:[\p{L}#]+ ){0,2}[\p{L}#]+(?= -|,)|[^(|]{1,30}?(?=,? ?\(capp?o[^()]*\)$))[ ,(-]+capp?o(.*)$/iu;

/** Words and a sign that sets them off: `Wet Week. `, `Bridge (`. */
const LEAD = /^(\p{Lu}[^:[]*?) *(?:[.,] | [-–|] | \() *$/u;

/** The words in front of a field at an index, if that has a colon. Words that end with a chord are to be played. */
function leadOf(text: string, field: number | undefined): string | undefined {
  const lead = /^\p{L}+ ?:/u.test(text.slice(field)) ? LEAD.exec(text.slice(0, field))?.[1] : undefined;
  return chordNamed(lead?.split(" ").at(-1) ?? "", { naming: "english", plusIsMajor: false }) ? undefined : lead;
}

/** These have values that no line of a song has, so they may share a line, and need no colon. */
const isSetting = (word: string): boolean =>
  /^(?:key|capo|tuning|tempo|time)/.test(WEBSITE_OPTIONS.get(foldCaseAndAccents(word)) ?? "");

const opensWithSetting = (text: string): boolean => isSetting(/\p{L}+/u.exec(text)?.[0] ?? "");

function readPhrase(text: string): WebsiteOption | undefined {
  const sentence = /^[\w ]*\bcapo\b[\w .]*$/i.test(text) ? readCapo(text) : undefined;
  if (sentence && !sentence.printed) return sentence;
  const [, lead, fret = ""] = CAPO_AFTER_WORDS.exec(text) ?? [];
  const capo = readCapo(fret);
  if (capo && !capo.printed && !/^(?:[A-H]\S* +){2}/.test(text)) return { ...capo, printed: true, lead };
  for (const [name, pattern] of PHRASES) {
    const value = firstGroup(pattern.exec(text.replace(/^-|[-.]$/g, "")));
    const options = value === undefined ? undefined : readOption(name, value);
    if (options) return { options, printed: name === "tuning" };
  }
  // Any other tuning is named by notes, which must not be played as chords.
  return /^[^:]{0,30}\btuning \(?(?:[A-G][#b]? ){5}/i.test(text) ? { options: {}, printed: true } : undefined;
}

/** A line that has none of these is an option only if its first word is a setting's name. */
const MAY_BE_OPTION = /[:=*_]|^\[\w{5}| by |^\S+ +- |capp?o|tun(?:e|ing)|drop|open|bpm| time/i;

const hasOptions = (read: WebsiteOption | undefined): boolean => Object.keys(read?.options ?? {}).length > 0;

/** Reads a line of one or more options, such as `Key: G  Capo: 2nd fret`. Gives nothing for any other line. */
export function readWebsiteOption(typed: string): WebsiteOption | undefined {
  if (typed.length > 300) return undefined;
  const read = readFields(typed);
  if (hasOptions(read)) return read;
  const tuning = mentionsTuning(typed) ? tuningAtEnd(typed) : undefined;
  return tuning ? { options: { tuning }, printed: true } : read;
}

function readFields(typed: string): WebsiteOption | undefined {
  if (!MAY_BE_OPTION.test(typed) && !opensWithSetting(typed)) return undefined;
  // Markdown may put a bullet in front, and the names in bold.
  const text = typed.replace(/^[-–+*•|] +(?=[^:]{1,24}:|(?!.* by ))/, "").replace(/\*\*|__/g, "");
  const starts = matchesOf(/(?<=[^ :*] +\(?)\p{L}+(?= ?:| - |(?<=capo) \d)/giu, text)
    .filter(([word]) => isSetting(word))
    .map(({ index }) => index);
  const fields = [0, ...starts].map((from, at) => readField(text.slice(from, starts[at])));
  const lead = !fields[0] && hasOptions(fields[1]) ? leadOf(text, starts[0]) : undefined;
  if (lead) fields.shift();
  if (starts.length === 0 || fields.includes(undefined)) return readOne(text) ?? readPhrase(text);
  const saysMore = fields.some((one) => one?.printed);
  const options = fields.reduce<Partial<Options>>((all, one) => ({ ...all, ...one?.options }), {});
  return { options, printed: saysMore || lead !== undefined, lead, saysMore };
}

/** One of the fields of a line. Past a bar or a full stop stands what is no option: `Tempo: 60 | Level: easy`. */
function readField(text: string): WebsiteOption | undefined {
  // The full stop of `Artist: Dr. Wit` ends nothing.
  const [own = "", other] = text.replace(/[ ,;|(]+$/, "").split(opensWithSetting(text) ? / \| |\.(?: |$)/ : " | ");
  const one = readOne(own);
  return one && other ? { ...one, printed: true } : one;
}

/** A usual meter says what it is, whatever its field is called, unless that counts or rates something. */
function readUnnamedMeter(field: string, value: string): WebsiteOption | undefined {
  const isMeter = /^(?:[234]\/4|(?:6|9|12)\/8)$/.test(value) && !/pag|part|sheet|dat|rating|level|diff?ic/i.test(field);
  const options = isMeter ? readOption("time_signature", value) : undefined;
  return options && { options, printed: true };
}

/** Reads `Capo 2`, `Key: G` or `Tempo: 96`. Gives nothing for a line that is no such thing. */
function readOne(text: string): WebsiteOption | undefined {
  const bare = text.replace(/^[ :*_([]+/, "").replace(/^([^([]*)[ *_)\]]+$/, "$1");
  const [, word = "", after = ""] = /^(\p{L}+)(.*)$/u.exec(bare) ?? [];
  if (WEBSITE_OPTIONS.get(foldCaseAndAccents(word)) === "capo") {
    return readCapo(after) ?? (after.startsWith(":") ? { options: {}, printed: true } : undefined);
  }
  const [, typed, value = ""] =
    /^(\p{L}+(?: \p{L}+){0,3}) *[:=]\** *(.*)$/u.exec(bare) ??
    (isSetting(word) ? /^(time signature|\S+) (?:of |is |- )?(.*)$/i.exec(bare) : null) ??
    /^(title|artist|composer)(?: +- |\] *)(.+)$/i.exec(bare) ??
    /^((?:[\w ]{5,15}) [Bb]y) (\p{Lu}.*)$/u.exec(bare) ??
    [];
  const name = WEBSITE_OPTIONS.get(foldCaseAndAccents(typed ?? ""));
  if (name === undefined)
    return typed && !typed.includes(" ") && !isMadeOfSectionWords(typed, true)
      ? readUnnamedMeter(foldCaseAndAccents(typed), value)
      : undefined;
  const whole = value ? readOption(name, value.replace(/^["“'‘[](.*)["”'’\]]$/, "$1")) : undefined;
  if (whole) return { options: whole, printed: false };
  const beforeRemark = /^([^(]+)\(/.exec(value)?.[1]?.trim();
  const options = beforeRemark ? readOption(name, beforeRemark) : undefined;
  // "Key of my heart" is a line of a song.
  return options || /^[\p{L} ]{1,30}[:=]/u.test(bare) ? { options: options ?? {}, printed: true } : undefined;
}
