// Reads the title and the credits.
import type { NeutralScore } from "../../neutral/form.ts";
import { oneLine } from "../../nft/words.ts";
import { child, children, numberIn, numberOf, textOf, type Element } from "./xml.ts";

/** What programs write where nobody has typed anything. */
const PLACEHOLDER = /^(?:untitled score|subtitle|composer \/ arranger|music21(?: fragment)?|(?:copyright )?©)$/i;

/** Collections use the arranger's field to say where a score was copied from, which is no credit to print. */
const SOURCE_NOTE = /https?:\/\/|\bwww\.|\btranscribed\b.*\bfrom\b/i;

const joined = (elements: readonly Element[], between: string): string =>
  oneLine(elements.flatMap((one) => (PLACEHOLDER.test(textOf(one)) ? [] : textOf(one) || [])).join(between));

interface Credit {
  readonly type: string;
  readonly text: string;
  readonly size: number;
  /** Up from the foot of the first page. */
  readonly height: number | undefined;
  readonly justify: string | undefined;
}

function creditOf(credit: Element): Credit {
  const words = children(credit, "credit-words");
  const { "font-size": size, "default-y": height, justify, halign } = words[0]?.attributes ?? {};
  return {
    type: textOf(credit, "credit-type"),
    text: joined(words, " "),
    size: numberIn(size) ?? 0,
    height: (credit.attributes.page ?? "1") === "1" ? numberIn(height) : undefined,
    justify: halign ?? justify,
  };
}

/** Many files do not say what a credit is. Its size and its place on the first page do. */
function creditsByPlace(credits: readonly Credit[], pageHeight: number): NeutralScore["credits"] {
  const untyped = credits.filter(({ type, text }) => !type && text);
  const title = credits.find(({ type }) => type === "title") ?? untyped.toSorted((a, b) => b.size - a.size)[0];
  const head = untyped
    .filter((one) => one !== title && (one.height ?? 0) > pageHeight / 2)
    .sort((a, b) => (b.height ?? 0) - (a.height ?? 0));
  return {
    title: title?.text,
    subtitle: head.find(({ justify, height = 0 }) => justify === "center" && height < (title?.height ?? 0))?.text,
    composer: head.find(({ justify }) => justify === "right")?.text,
    copyright: untyped.find(({ text }) => /©|^copyright\b/i.test(text))?.text,
  };
}

/** The work that a song comes from, with the song's number in it. */
const withNumber = (work: string, number: string): string =>
  number && !/\bn[or°º]\.? ?\d+$/i.test(work) ? `${work}, ${/^\d/.test(number) ? "No. " : ""}${number}` : work;

export function readCredits(root: Element): Pick<NeutralScore, "credits" | "otherCredits"> {
  const identification = child(root, "identification");
  const creators = children(identification, "creator");
  const credits = children(root, "credit").map(creditOf);
  const pageHeight = numberOf(child(child(root, "defaults"), "page-layout"), "page-height") ?? 1600;
  const placed = creditsByPlace(credits, pageHeight);
  const credit = (type: string): string => credits.find((one) => one.type === type)?.text ?? "";
  const creator = (type: RegExp): string => {
    const named = creators.filter(({ attributes }) => type.test(attributes.type ?? "composer"));
    return joined(named, ", ");
  };
  const work = joined(children(child(root, "work"), "work-title"), " ");
  const movement = joined(children(root, "movement-title"), " ");
  const title = credit("title") || movement || work || placed.title;
  const arranger = creator(/^arranger$/);
  const subtitle = [work, movement, placed.subtitle].find((one) => one && !title?.includes(one));
  const number = oneLine(textOf(root, "movement-number"));
  const found = {
    title,
    subtitle: credit("subtitle") || (subtitle === work ? withNumber(work, number) : subtitle),
    artist: creator(/^(?:artist|performer)$/) || credit("artist"),
    composer: creator(/^composer$/) || credit("composer") || placed.composer,
    lyricist: creator(/^(?:lyricist|poet)$/) || credit("lyricist"),
    translator: creator(/^translator$/) || credit("translator"),
    arranger: (SOURCE_NOTE.test(arranger) ? "" : arranger) || credit("arranger"),
    copyright: joined(children(identification, "rights"), "; ") || credit("rights") || placed.copyright,
  };
  const otherCredits = [
    ...creators.map((one) => joined([one], "")),
    ...credits.flatMap(({ type, text }) => (/^page.number$/.test(type) || /^[\d -]+$/.test(text) ? [] : text)),
  ].filter((text) => text && !Object.values(found).some((one) => one?.includes(text)));
  return { credits: found, otherCredits };
}
