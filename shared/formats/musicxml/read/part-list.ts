// Reads the list of instruments.
import { instrumentMentioned, instrumentNamed } from "../../../music/instruments/instruments.ts";
import type { NeutralPart } from "../../neutral/form.ts";
import { oneLine } from "../../nft/words.ts";
import { child, children, isHidden, numberOf, textOf, within, type Element } from "./xml.ts";

export interface PartListEntry extends Pick<NeutralPart, "name" | "program" | "volume" | "drums"> {
  /** The file says what plays it, by a program or by its name. */
  readonly hasInstrument: boolean;
  /** The General MIDI drum of each instrument that has one, by its id. */
  readonly kit: ReadonlyMap<string | undefined, number>;
}

export function readPartListEntry(entry: Element | undefined): PartListEntry {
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
    hasInstrument: (program ?? named) !== undefined,
    kit: new Map(kit),
  };
}
