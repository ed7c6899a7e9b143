// Parts a first line that has both the title and the artist.
import { describesSheet, isName, mayBeName, startsSmall, wordCount } from "./names.ts";
import { CLEAR_LEAD, OF_TITLES, SURE_LEAD, titleLead, type Clues } from "./title-or-name.ts";

export interface TitleAndArtist {
  readonly title: string;
  readonly artist: string;
  readonly unsure: boolean;
}

/** A dash, a bar or a tilde between phrases. With a space on one side only, a capital must follow. */
const SEPARATOR = / (?:--?|[–—~|]) |(?<=\S)- (?=\p{Lu})| -(?=\p{Lu})|(?<=\p{L})[-–—](?=["“])/u;

/** Whether an index lies inside brackets. */
const isBracketed = (line: string, at: number): boolean => line.lastIndexOf("(", at) > line.lastIndexOf(")", at);

/** Sites put the artist first, so that is the order unless the halves show another. */
function splitAtDash(line: string, clues: Clues): TitleAndArtist | undefined {
  const [first, second, ...more] = line.split(SEPARATOR);
  if (!first || !second || isBracketed(line, first.length) || [first, second].some(describesSheet)) return undefined;
  if (!more.every(describesSheet)) return undefined;
  const lead = titleLead(first, second, clues);
  const [title, artist] = lead >= CLEAR_LEAD ? [first, second] : [second, first];
  // Beside a capital, a half in small letters is a remark unless it is sung.
  const isRemark = startsSmall(title) !== startsSmall(artist) && !(startsSmall(title) && clues.song.has(title));
  const fits = isName(artist) || (mayBeName(artist) && wordCount(artist) <= 4);
  return fits && !isRemark
    ? { title: [title, ...more].join(" - "), artist, unsure: Math.abs(lead) < SURE_LEAD }
    : undefined;
}

/** `Title by Artist`, unless `by` belongs to the title: `Stand by Me`, `Down by the Riverside`. */
function splitAtBy(line: string, { song }: Clues): TitleAndArtist | undefined {
  const [, title, by, artist] = /^(.+?)(?:,| -)? (by|By|BY):? (?!.* by )(.+)$/.exec(line) ?? [];
  if (!title || !artist || !isName(artist) || OF_TITLES.test(artist) || song.has(`by ${artist}`)) return undefined;
  if (/\b(?:words|music|written|transcribed|tabbed|arranged)$/i.test(title) || describesSheet(title)) return undefined;
  const isSure = /^\p{Lu}\S* \p{Lu}/u.test(artist) || OF_TITLES.test(title) || song.has(title);
  const isLikely = by === "by" && title !== artist;
  if (/^the \S+[^s]$/.test(artist)) return undefined;
  return isLikely || (isSure && artist.includes(" ")) ? { title, artist, unsure: !isSure } : undefined;
}

/** Brackets mostly hold more of the title. They hold a name if it is set off by its case, or has several people. */
function splitAtBracket(line: string, { song }: Clues): TitleAndArtist | undefined {
  const [, title, artist] = /^(.+) \(([^()]+)\)$/.exec(line) ?? [];
  if (!title || !artist || !isName(artist) || describesSheet(artist) || song.has(artist)) return undefined;
  const isSetOff = !/\p{Ll}/u.test(title) && /\p{Ll} \p{Lu}/u.test(artist);
  return isSetOff || /\p{Ll}{2}(?: & | ?\/ ?)\p{Lu}/u.test(artist) ? { title, artist, unsure: true } : undefined;
}

export const splitTitle = (line: string, clues: Clues): TitleAndArtist | undefined =>
  splitAtBy(line, clues) ?? splitAtDash(line, clues) ?? splitAtBracket(line, clues);
