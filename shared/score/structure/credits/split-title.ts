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
  // A year at the end is the song's, whichever half it follows.
  const year = / \(\d{4}\)$/.exec(line)?.[0] ?? "";
  const [first, second, ...more] = line.slice(0, line.length - year.length).split(SEPARATOR);
  if (!first || !second || isBracketed(line, first.length) || [first, second].some(describesSheet)) return undefined;
  const lead = titleLead(first, second, clues);
  const unsure = Math.abs(lead) < SURE_LEAD;
  if (unsure && !more.every(describesSheet)) return undefined;
  const [title, artist] = lead >= CLEAR_LEAD ? [first, second] : [second, first];
  // Beside a capital, a half in small letters is a remark unless it is sung.
  const isRemark = startsSmall(title) !== startsSmall(artist) && !(startsSmall(title) && clues.song.has(title));
  const fits = isName(artist) || (mayBeName(artist) && wordCount(artist) <= 4);
  return fits && !isRemark ? { title: [title, ...more].join(" - ") + year, artist, unsure } : undefined;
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

/** Brackets mostly hold more of the title. They hold a name that has several people, or follows a title that is sung or in capitals. */
function splitAtBracket(line: string, { song }: Clues): TitleAndArtist | undefined {
  const [, title, artist] = /^(.+) \(([^()]+)\)$/.exec(line) ?? [];
  if (
    !title ||
    !artist ||
    !isName(artist) ||
    describesSheet(artist) ||
    OF_TITLES.test(artist) ||
    song.hasMostOf(artist)
  )
    return undefined;
  const isSetOff = (!/\p{Ll}/u.test(title) || song.has(title)) && /[\p{Ll}.] \p{Lu}/u.test(artist);
  return isSetOff || /\p{Ll}{2}(?: & | ?\/ ?)\p{Lu}/u.test(artist) ? { title, artist, unsure: true } : undefined;
}

/** A name beside a title in quotes. */
function splitAtQuotes(line: string): TitleAndArtist | undefined {
  const [, before, title, after] = /^(?:([^"“«„]+?):? )?(["“«„][^"”»“]+["”»“])(?:,? (.+))?$/.exec(line) ?? [];
  const artist = before && after ? undefined : (before ?? after);
  return title && artist && isName(artist) && /^\p{Lu}/u.test(artist) ? { title, artist, unsure: true } : undefined;
}

/** Other signs also stand inside titles. They part a phrase that is sung from a full name that is not. */
function splitAtOtherSign(line: string, { song }: Clues): TitleAndArtist | undefined {
  const [, first = "", second = ""] = /^(.+?)(?:[:,] | \/ |(?<=\p{Ll})-(?=\p{Lu}))(.+)$/u.exec(line) ?? [];
  const isFullName = (name: string): boolean =>
    isName(name) && [2, 3].includes(wordCount(name)) && !OF_TITLES.test(name) && !describesSheet(name);
  const fits = (title: string, artist: string): boolean =>
    isFullName(artist) && song.has(title) && !song.hasMostOf(artist) && !song.has(artist);
  if (fits(first, second)) return { title: first, artist: second, unsure: true };
  return fits(second, first) ? { title: second, artist: first, unsure: true } : undefined;
}

/** A dash wins over a `by` inside one half, but not over one that opens its half. */
const DASH_AND_BY = / - by\b/i;

export function splitTitle(line: string, clues: Clues): TitleAndArtist | undefined {
  const atDash = splitAtDash(line, clues);
  if (atDash && !DASH_AND_BY.test(line)) return atDash;
  return (
    splitAtBy(line, clues) ??
    atDash ??
    splitAtQuotes(line) ??
    splitAtBracket(line, clues) ??
    splitAtOtherSign(line, clues)
  );
}
