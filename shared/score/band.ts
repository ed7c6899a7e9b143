// Who plays each staff: its options, instrument, clef, role and channel.
import type { Clef } from "../music/clef.ts";
import { BASS_VOICE, instrumentMentioned, PIANO, type Instrument } from "../music/instruments.ts";
import { C_MAJOR } from "../music/key.ts";
import { NOWHERE, type Place } from "../syntax/diagnostic.ts";
import { chordStyle, type Facts } from "../syntax/facts.ts";
import { DEFAULT_OPTIONS, mergeOptions, pickOptions } from "../syntax/option-table.ts";
import type { Options, Role } from "../syntax/options.ts";
import type { Accompanist } from "./accompany.ts";
import { autoKey } from "./auto-key.ts";
import { assignChannels } from "./channels.ts";
import type { Staff } from "./model.ts";
import { OF_THE_SCORE, type StaffOutline } from "./outline.ts";
import { isMusicStep, isTab, type Step } from "./passages.ts";
import type { Sheets } from "./sheets.ts";
import { playedSections, shapeSong } from "./song-form.ts";
import { stanceOf, type Player } from "./stance.ts";

export interface Member {
  readonly staff: Staff;
  readonly player: Player;
  readonly accompanist: Accompanist;
  readonly steps: readonly Step[];
  readonly place: Place;
  /** The staves whose chords it plays wherever it has no music of its own. */
  readonly follows: readonly number[] | undefined;
  readonly sharesSheet: boolean;
}

interface Seat {
  readonly outline: StaffOutline;
  readonly options: Options;
  readonly instrument: Instrument;
  readonly clef: Clef;
  readonly steps: readonly Step[];
  readonly hasMusic: boolean;
  readonly hasChords: boolean;
  readonly leader: number;
}

const isLow = ({ instrument, clef }: Seat): boolean =>
  instrument.family === "bass" || clef === "bass" || clef === "bass8";

function seatOf(outline: StaffOutline, sheets: Sheets, title: Options, isChoir: boolean): Seat {
  const { part, name, own } = outline;
  const options = {
    ...mergeOptions(mergeOptions(title, part.own), own),
    name: own.name ?? (name || (part.own.name ?? part.name)),
  };
  const named = instrumentMentioned(part.name) ?? instrumentMentioned(name);
  const inChoir = isChoir && /^bass(?: ?[\dI]+)?$/i.test(part.name || name);
  const instrument = options.instrument ?? (inChoir ? BASS_VOICE : named) ?? PIANO;
  const isLowerStaff = part.staves.indexOf(outline) === 1 && instrument.family !== "fretted";
  const clef =
    instrument.family === "drums" ? "percussion" : (options.clef ?? (isLowerStaff ? "bass" : instrument.clef));
  const steps = sheets.steps.get(outline) ?? [];
  const hasChords = steps.some((step) => step.type === "passage" && step.kind === "chords");
  const leader = sheets.staves.findIndex((staff) => staff === sheets.leaders.get(outline));
  return { outline, options, instrument, clef, steps, hasMusic: steps.some(isMusicStep), hasChords, leader };
}

function roleOf(seat: Seat, seats: readonly Seat[]): Role {
  const { outline, options, instrument, hasMusic } = seat;
  const isLeftHand = outline.part.staves[0] !== outline && isLow(seat) && !outline.own.role;
  if (options.role) return options.role === "chords" && isLeftHand ? "bass" : options.role;
  if (seat.clef === "percussion") return "drums";
  const others = seats.filter((other) => other !== seat);
  const chordsElsewhere =
    !seat.hasChords ||
    others.some(
      (other) => !isLow(other) && other.clef !== "percussion" && (other.hasChords || seats[other.leader] === seat),
    );
  const hasOtherParts = others.some((other) => other.outline.part !== outline.part && other.clef !== "percussion");
  const playsBassLine = isLow(seat) && instrument.family !== "voice" && !hasMusic;
  if ((instrument.family === "voice" || instrument.family === "melody") && hasOtherParts && !playsBassLine)
    return "lead";
  return isLow(seat) && others.length > 0 && chordsElsewhere ? "bass" : "chords";
}

function followed(seat: Seat, seats: readonly Seat[]): number[] | undefined {
  if (seat.leader >= 0) return [seat.leader];
  const joinsIn =
    seat.options.role !== undefined || seat.instrument.family === "bass" || seat.instrument.family === "drums";
  return joinsIn && !seat.hasMusic ? seats.flatMap((other, index) => (other.hasMusic ? [index] : [])) : undefined;
}

/** Tab sounds far below a treble staff, so the staff over it gets the clef of a guitar or a bass. */
function clefOverTab({ steps, clef, options }: Seat): Clef {
  const tab = steps.find((step) => step.type === "passage" && step.kind === "tab");
  if (tab?.type !== "passage" || !isTab(tab.music) || options.clef || tab.music.drums) return clef;
  const { names } = tab.music;
  if (clef === "bass" || (names.length === 4 && /^g/i.test(names[0] ?? ""))) return "bass8";
  return options.instrument?.name === "ukulele" || /^AECG$/i.test(names.join("")) ? clef : "treble8";
}

/** Whether the key is worked out from the music. */
export const findsKey = ({ staves }: Sheets, title: Options): boolean =>
  title.key === "auto" ||
  staves.some(({ part, own, changed }) => (own.key ?? part.own.key) === "auto" || changed.key === "auto");

/** `intern` gives the object that an equal value had after the last edit. */
export function formBand(sheets: Sheets, title: Options, facts: Facts, intern: <T>(value: T) => T): Member[] {
  const isChoir = sheets.staves.some(({ part, name }) =>
    /^(?:soprano|alto|tenor)(?: ?[\dI]+)?$/i.test(part.name || name),
  );
  const seats = sheets.staves.map((outline) => seatOf(outline, sheets, title, isChoir));
  const roles = seats.map((seat) => roleOf(seat, seats));
  const follows = seats.map((seat) => followed(seat, seats));
  const hasBass = seats.some((seat, index) => roles[index] === "bass" && (seat.hasChords || follows[index]));
  const key = findsKey(sheets, title) ? autoKey(seats.flatMap(({ steps }) => steps)) : C_MAJOR;
  const parts = [...new Set(seats.map(({ outline }) => outline.part))];
  const channels = assignChannels(
    seats.map(({ outline, instrument, clef, options }) => ({
      part: parts.indexOf(outline.part),
      program: instrument.program,
      drums: clef === "percussion",
      channel: options.channel,
    })),
  );
  const played = seats.map(({ steps }) => (seats.length > 1 ? playedSections(steps) : []));

  return seats.map((seat, index): Member => {
    const { outline, options, instrument, clef } = seat;
    const [role = "chords", channel = 1] = [roles[index], channels[index]];
    const readsShapes = instrument.family === "fretted" || !outline.part.declared;
    const style = chordStyle(facts, options.chord_names);
    const player = intern<Player>({
      options: playing(options),
      instrument,
      clef: clefOverTab(seat),
      readsShapes,
      autoKey: key,
      style,
      suffixes: facts.suffixes,
    });
    const shown = { ...options, instrument, clef, role, channel, key: stanceOf(player).setting.key };
    return {
      staff: {
        name: options.name ?? "",
        part: parts.indexOf(outline.part),
        partName: outline.part.own.name ?? outline.part.name,
        role,
        channel,
        options: shown,
      },
      player,
      accompanist: { role, hasBass, suffixes: facts.suffixes, topOfPart: outline.part.staves[0] === outline },
      steps: shapeSong(seat.steps, new Set(played.filter((_, other) => other !== index).flat())),
      place: outline.place ?? NOWHERE,
      follows: follows[index],
      sharesSheet: seat.leader >= 0,
    };
  });
}

/** Leaves out the words, so that typing a title or a name lays no bar again. */
function playing(options: Options): Options {
  return { ...DEFAULT_OPTIONS, ...pickOptions(options, [...OF_THE_SCORE, "name", "metadata", "tempo"], false) };
}
