// Reads the line under a sheet's first: mostly the artist, and sometimes the title under its artist.
import { isInstruction, wordingOf } from "../../../syntax/index.ts";
import type { TextLine } from "../../model.ts";
import {
  describesSheet,
  isCaseless,
  isName,
  isSentenceCase,
  mayBeName,
  plain,
  startsSmall,
  wordCount,
} from "./names.ts";
import type { TitleAndArtist } from "./split-title.ts";
import type { SungText } from "./sung-text.ts";
import { SURE_LEAD, titleLead, type Clues } from "./title-or-name.ts";

/** What stands before an artist's name. */
const LEAD = /^(?:[-–—*•]{1,2} )?(?:(?:as )?(?:performed|recorded|sung|played) )?by:? |^[-–—]{1,2} (?=\p{Lu})/iu;
/** What may follow it: a year, an album, or more credits. */
const TAIL = /,? \(?\d{4}\)?$|, \p{Ll}.*| (?:from|on) (?:the|his|her|their) .*/u;

export interface NamedArtist {
  readonly name: string;
  /** The line says nothing but the name. */
  readonly isWholeLine: boolean;
  /** A word such as "by" says that it is a name. */
  readonly isCredited: boolean;
}

/**
 * The name on the line under a title: after "by", or written as names are, with a capital to each word. In a script
 * with no capitals, it must be the last line of its paragraph, and not be sung.
 */
export function artistIn(
  { text, style, gap }: TextLine,
  { endsParagraph, isOverSection }: Record<"endsParagraph" | "isOverSection", boolean>,
  song: SungText,
): NamedArtist | undefined {
  if (style === "grid") return undefined;
  const line = plain(text).replace(/^\(([^()]+)\)$/, "$1");
  const whole = line.replace(LEAD, "");
  const isCredited = whole !== line;
  const name = isCredited || /\d{4}\)?$/.test(whole) ? whole.replace(TAIL, "") : whole;
  if (isInstruction(isCredited ? name : text)) return undefined;
  // A single word that starts a stanza is more likely a section's name.
  const fits = isCaseless(name)
    ? isCredited || (!gap && endsParagraph && !song.has(name))
    : isName(name) && (isCredited ? /^(?:the )?\p{Lu}/u.test(name) : !gap || name.includes(" ") || isOverSection);
  return fits && !describesSheet(name) ? { name, isWholeLine: name === whole, isCredited } : undefined;
}

/** A line that says nothing of playing or of the sheet, and has no sign of a remark. */
function isPlainPhrase(text: string): boolean {
  const { terms, hasTalk, isNeverSung } = wordingOf(text);
  return /^[\p{L}¿¡][^:=,.]*$/u.test(text) && !(terms > 0 || hasTalk || isNeverSung) && !describesSheet(text);
}

/**
 * Two lines that stand by themselves over a song, neither of which says what it is. The title is the first, unless
 * the second is more like one.
 */
export function pairOfLines(first: string, second: string, clues: Clues): TitleAndArtist | undefined {
  // A bracket or one small letter is a sign to the player.
  if (/^[([]|^\p{Ll}\P{L}*$/u.test(second)) return undefined;
  const lead = titleLead(second, first, clues);
  const isShort = wordCount(second) <= 4 && mayBeName(second) && isPlainPhrase(second);
  // In English a short line in small letters is a remark. Other languages write titles so, and many bands' names.
  const isPhrase =
    isShort && isSentenceCase(second) && !isName(second) && !clues.song.isEnglish && !startsSmall(second);
  const mayBeArtist = isName(first) || (mayBeName(first) && wordCount(first) <= 3);
  const isUnderArtist = isPhrase ? lead > 0 : lead >= SURE_LEAD && (clues.song.has(second) || isName(second));
  if (mayBeArtist && wordCount(second) <= 10 && (isUnderArtist || lead > 2 * SURE_LEAD))
    return { title: second, artist: first, unsure: lead < SURE_LEAD };
  const isAllSmall = isShort && startsSmall(first) && startsSmall(second);
  return (isPhrase || isAllSmall) && wordCount(second) <= 3 && !clues.song.has(second)
    ? { title: first, artist: second, unsure: true }
    : undefined;
}
