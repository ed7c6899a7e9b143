// Names the parts and their instruments.
import { shortPartName } from "../../../engrave/index.ts";
import { DRUM_CHANNEL } from "../../../music/instruments/midi-channels.ts";
import { PROGRAM_NAMES } from "../../../music/instruments/midi-programs.ts";
import type { StaffSetting } from "../../../score/index.ts";
import type { XmlPart } from "./parts.ts";
import { block, leaf, tag, type Markup } from "./xml.ts";

const FIRST_DRUM = 35;
/** General MIDI's drums, from the first. */
const DRUMS = [
  "acoustic bass drum,bass drum,side stick,snare,hand clap,electric snare,low floor tom,closed hi-hat,high floor tom",
  "pedal hi-hat,low tom,open hi-hat,low-mid tom,hi-mid tom,crash cymbal,high tom,ride cymbal,chinese cymbal,ride bell",
  "tambourine,splash cymbal,cowbell,crash cymbal 2,vibraslap,ride cymbal 2,high bongo,low bongo,mute high conga",
  "open high conga,low conga,high timbale,low timbale,high agogo,low agogo,cabasa,maracas,short whistle,long whistle",
  "short guiro,long guiro,claves,high wood block,low wood block,mute cuica,open cuica,mute triangle,open triangle",
].flatMap((row) => row.split(","));

const titled = (name: string): string => name.replace(/(?<=^|[ (])[a-z]/g, (letter) => letter.toUpperCase());

/** The part's own instrument, or one of its drums. */
export const instrumentId = ({ id }: XmlPart, drum?: number): string =>
  drum === undefined ? `${id}-I` : `${id}-D${drum}`;

/** MusicXML counts programs and drums from 1, and volume in hundredths. */
export function midiInstrument(part: XmlPart, { program, volume }: StaffSetting, drum?: number): string {
  return tag(
    "midi-instrument",
    { id: instrumentId(part, drum) },
    leaf("midi-channel", drum === undefined ? part.staff.channel : DRUM_CHANNEL),
    leaf("midi-program", program + 1),
    drum !== undefined && leaf("midi-unpitched", drum + 1),
    leaf("volume", Number(((100 * volume) / 127).toFixed(2))),
  );
}

function scorePart(part: XmlPart): string {
  const { id, name, setting, drums } = part;
  const isKit = part.staves.every(({ bars }) =>
    bars.every(({ source }) => [source, ...source.changes].every((one) => one.setting.clef === "percussion")),
  );
  const played = isKit && drums.length > 0 ? drums : [undefined, ...drums];
  const own = isKit ? "drums" : (PROGRAM_NAMES[setting.program] ?? "");
  const nameOf = (drum: number | undefined): string =>
    titled(drum === undefined ? own : (DRUMS[drum - FIRST_DRUM] ?? `drum ${drum}`));
  return block("score-part", { id }, [
    leaf("part-name", name),
    name && leaf("part-abbreviation", shortPartName(name)),
    ...played.map((drum) =>
      tag("score-instrument", { id: instrumentId(part, drum) }, leaf("instrument-name", nameOf(drum))),
    ),
    ...played.map((drum) => midiInstrument(part, setting, drum)),
  ]);
}

/** Staves of one part that had to become parts of their own keep their brace. */
export function partList(parts: readonly XmlPart[]): string {
  const entries = parts.flatMap((part, index): Markup[] => {
    const [above, below] = [-1, 1].map((step) => parts[index + step]?.staff.part === part.staff.part);
    const brace = [leaf("group-symbol", "brace"), leaf("group-barline", "yes")];
    return [
      !above && below && tag("part-group", { type: "start", number: 1 }, ...brace),
      scorePart(part),
      above && !below && tag("part-group", { type: "stop", number: 1 }),
    ];
  });
  return block("part-list", {}, entries);
}
