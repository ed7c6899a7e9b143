import { readOption } from "./option-table.ts";
import type { Options } from "./options.ts";
import { folded, WEBSITE_OPTIONS } from "./vocabulary.ts";

export interface WebsiteOption {
  /** Empty if the value makes no sense. */
  readonly options: Partial<Options>;
  /** The line says more than its option, and so is printed too. */
  readonly printed: boolean;
}

const ROMAN = "i ii iii iv v vi vii viii ix x xi xii".split(" ");
const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth".split(" ");
/** Words that may stand round the number of a fret. */
const FRET_WORDS =
  /^(?:on|at|the|in|fret|en|el|la|traste|na|no|casa|al|sul|tasto|case|im|auf|bund|prazci|prazec|на|ладу|лад|st|nd|rd|th|[aoeªº°]|ra|da|ta|er|do|ro|to|eme|м|ом)$/;

function readCapo(value: string): WebsiteOption | undefined {
  const words = folded(value).match(/\d+|\p{L}+/gu) ?? [];
  if (/^(?:no|none|no capo)$/.test(words.join(" "))) return { options: { capo: 0 }, printed: false };
  const [fret = "", ...more] = words.filter((word) => !FRET_WORDS.test(word));
  const named = Math.max(ROMAN.indexOf(fret), ORDINALS.indexOf(fret)) + 1;
  const options = readOption("capo", named ? `${named}` : fret);
  return options && { options, printed: more.length > 0 };
}

/** Reads `Capo 2`, `Key: G` or `Tempo: 96`. Gives nothing for a line that is no such thing. */
export function readWebsiteOption(text: string): WebsiteOption | undefined {
  if (text.length > 300) return undefined;
  const bare = text.replace(/^[ :*_([]+/, "").replace(/^([^([]*)[ *_)\]]+$/, "$1");
  const [, word = "", after = ""] = /^(\p{L}+)(.*)$/u.exec(bare) ?? [];
  if (WEBSITE_OPTIONS.get(folded(word)) === "capo") {
    return readCapo(after) ?? (after.startsWith(":") ? { options: {}, printed: true } : undefined);
  }
  const [, typed, value = ""] =
    /^(\p{L}+(?: \p{L}+)?) *[:=]\** *(.*)$/u.exec(bare) ?? /^(key) of (.*)$/i.exec(bare) ?? [];
  const name = WEBSITE_OPTIONS.get(folded(typed ?? ""));
  if (name === undefined) return undefined;
  const whole = value ? readOption(name, value.replace(/^["“'‘](.*)["”'’]$/, "$1")) : undefined;
  if (whole) return { options: whole, printed: false };
  const beforeRemark = /^([^(]+)\(/.exec(value)?.[1]?.trim();
  const options = beforeRemark ? readOption(name, beforeRemark) : undefined;
  // "Key of my heart" is a line of a song.
  return options || /[:=]/.test(bare) ? { options: options ?? {}, printed: true } : undefined;
}
