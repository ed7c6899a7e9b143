// Reads the title, the credits and the list of instruments.
import { instrumentMentioned, instrumentNamed } from "../../../music/instruments.ts";
import type { Options } from "../../../syntax/options.ts";
import type { Losses } from "../../losses.ts";
import { oneLine } from "../../nft/words.ts";
import type { Part } from "./found.ts";
import { child, children, isHidden, numberIn, numberOf, textOf, within, type Element } from "./xml.ts";

const joined = (elements: readonly Element[], between: string): string =>
  oneLine(elements.flatMap((one) => textOf(one) || []).join(between));

export function readCredits(root: Element, losses: Losses): Partial<Options> {
  const identification = child(root, "identification");
  const creators = children(identification, "creator");
  const credits = children(root, "credit").map((credit) => {
    const words = children(credit, "credit-words");
    const size = numberIn(words[0]?.attributes["font-size"]) ?? 0;
    return { type: textOf(credit, "credit-type"), text: joined(words, " "), size };
  });
  const credit = (type: string): string => credits.find((one) => one.type === type)?.text ?? "";
  const creator = (type: RegExp): string =>
    joined(
      creators.filter(({ attributes }) => type.test(attributes.type ?? "composer")),
      ", ",
    );
  const [work, movement] = [
    oneLine(textOf(child(root, "work"), "work-title")),
    oneLine(textOf(root, "movement-title")),
  ];
  const [largest] = credits.filter(({ type }) => !type).sort((a, b) => b.size - a.size);
  const title = credit("title") || movement || work || (largest?.text ?? "");
  const found = {
    title,
    subtitle: credit("subtitle") || ([work, movement].find((one) => one && !title.includes(one)) ?? ""),
    artist: creator(/^(?:artist|performer)$/) || credit("artist"),
    composer: creator(/^composer$/) || credit("composer"),
    lyricist: creator(/^(?:lyricist|poet)$/) || credit("lyricist"),
    copyright: joined(children(identification, "rights"), "; ") || credit("rights"),
  };
  const kept = Object.values(found).filter(Boolean);
  const others = [
    ...creators.map((one) => oneLine(textOf(one))),
    ...credits.flatMap(({ type, text }) => (/^page.number$/.test(type) ? [] : text)),
  ].filter((text) => text && !kept.some((one) => one.includes(text)));
  losses.add("other credits, such as the arranger's, were left out", new Set(others).size);
  return Object.fromEntries(Object.entries(found).filter(([, text]) => text));
}

export interface Player extends Pick<Part, "name" | "program" | "volume" | "drums"> {
  /** The General MIDI drum of each instrument that has one, by its id. */
  readonly kit: ReadonlyMap<string | undefined, number>;
}

export function readPlayer(entry: Element | undefined): Player {
  const name = oneLine(textOf(entry, "part-name")).slice(0, 200);
  const instruments = children(entry, "midi-instrument");
  const [midi] = instruments;
  const named =
    instrumentMentioned(name) ?? instrumentMentioned(textOf(child(entry, "score-instrument"), "instrument-name"));
  const program = numberOf(midi, "midi-program");
  const percent = numberOf(midi, "volume") ?? 80;
  const kit = instruments.flatMap((one) => {
    const drum = numberOf(one, "midi-unpitched");
    return drum === undefined ? [] : [[one.attributes.id, within(drum - 1, 12, 127)] as const];
  });
  return {
    // Programs make up a name for a part that shows none.
    name: isHidden(child(entry, "part-name")) && !instrumentNamed(name) ? "" : name,
    program: program === undefined ? (named?.program ?? 0) : within(program - 1, 0, 127),
    // Most programs write 80% for a volume that nobody has set.
    volume: percent === 80 ? 100 : within(percent * 1.27, 0, 127),
    drums: numberOf(midi, "midi-channel") === 10 && kit.length > 0,
    kit: new Map(kit),
  };
}
