// Who plays each staff: its options, instrument, clef, role and channel.
import type { Clef } from "../../music/clef.ts";
import { BASS_VOICE, instrumentMentioned, PIANO, type Instrument } from "../../music/instruments/instruments.ts";
import { C_MAJOR, type Key } from "../../music/pitch/key.ts";
import { pitchOfName } from "../../music/instruments/transposing.ts";
import {
  chordStyle,
  DEFAULT_OPTIONS,
  mergeOptions,
  NOWHERE,
  pickOptions,
  type FileConventions,
  type Options,
  type PhraseItem,
  type Place,
  type Role,
} from "../../syntax/index.ts";
import type { Steps } from "../../util/steps.ts";
import type { Accompanist } from "../arrange/accompany.ts";
import type { Staff } from "../model.ts";
import type { AssignedMusic } from "./assign-music.ts";
import { guessKey } from "./keys/auto-key.ts";
import { assignChannels } from "./channels.ts";
import { easiestCapo } from "./keys/easiest-capo.ts";
import { SCORE_OPTIONS, type StaffOutline } from "./outline.ts";
import { isMusicStep, isTab, type StaffStep } from "./passages.ts";
import { expandSongForm, playedSections } from "./song-form.ts";
import { staffStateOf, type StaffSetup } from "./staff-state.ts";
import { countTranspose, keyUnderCapo } from "./keys/transpose-option.ts";

/** A staff, with all that is needed to write its bars. */
export interface PlannedStaff {
  readonly staff: Staff;
  readonly setup: StaffSetup;
  readonly accompanist: Accompanist;
  readonly steps: readonly StaffStep[];
  readonly place: Place;
  /** The staves whose chords it plays wherever it has no music of its own. */
  readonly follows: readonly number[] | undefined;
  /** It plays from the same lines as the staff that it follows. */
  readonly sharesSheet: boolean;
}

/** What is known of a staff by itself. Its role depends on the others too. */
interface StaffProfile {
  readonly outline: StaffOutline;
  readonly options: Options;
  readonly instrument: Instrument;
  readonly clef: Clef;
  readonly steps: readonly StaffStep[];
  readonly hasMusic: boolean;
  readonly hasChords: boolean;
  /** The index of the staff whose lines it shares, or -1. */
  readonly leader: number;
}

const isLow = ({ instrument, clef }: StaffProfile): boolean =>
  instrument.family === "bass" || clef === "bass" || clef === "bass8";

function profileOf(outline: StaffOutline, assigned: AssignedMusic, title: Options, isChoir: boolean): StaffProfile {
  const { part, name, own } = outline;
  const pitch = pitchOfName(name) || pitchOfName(part.own.name ?? part.name) || title.pitch;
  const options = {
    ...mergeOptions(mergeOptions({ ...title, pitch }, part.own), own),
    name: own.name ?? (name || (part.own.name ?? part.name)),
  };
  const named = instrumentMentioned(part.name) ?? instrumentMentioned(name);
  const inChoir = isChoir && /^bass(?: ?[\dI]+)?$/i.test(part.name || name);
  const instrument = options.instrument ?? (inChoir ? BASS_VOICE : named) ?? PIANO;
  const isLowerStaff = part.staves.indexOf(outline) === 1 && instrument.family !== "fretted";
  const clef =
    instrument.family === "drums" ? "percussion" : (options.clef ?? (isLowerStaff ? "bass" : instrument.clef));
  const steps = assigned.steps.get(outline) ?? [];
  const hasChords = steps.some((step) => step.type === "passage" && step.kind === "chords");
  const leader = assigned.staves.findIndex((staff) => staff === assigned.leaders.get(outline));
  return { outline, options, instrument, clef, steps, hasMusic: steps.some(isMusicStep), hasChords, leader };
}

const hasHit = (item: PhraseItem): boolean =>
  ("marking" in item && item.marking?.marks?.includes("hit") === true) ||
  (item.type === "group" && item.items.some(hasHit));

/** Hits make a staff of chords a rhythm part. */
const hasHits = (steps: readonly StaffStep[]): boolean =>
  steps.some(
    (step) => step.type === "passage" && step.kind === "chords" && !isTab(step.music) && step.music.items.some(hasHit),
  );

function roleOf(profile: StaffProfile, profiles: readonly StaffProfile[]): Role {
  const { outline, options, instrument, hasMusic } = profile;
  const isLeftHand = outline.part.staves[0] !== outline && isLow(profile) && !outline.own.role;
  if (options.role) return options.role === "chords" && isLeftHand ? "bass" : options.role;
  if (profile.clef === "percussion") return "drums";
  const others = profiles.filter((other) => other !== profile);
  const chordsElsewhere =
    !profile.hasChords ||
    others.some(
      (other) =>
        !isLow(other) && other.clef !== "percussion" && (other.hasChords || profiles[other.leader] === profile),
    );
  const hasOtherParts = others.some((other) => other.outline.part !== outline.part && other.clef !== "percussion");
  const playsBassLine = isLow(profile) && instrument.family !== "voice" && !hasMusic;
  if ((instrument.family === "voice" || instrument.family === "melody") && hasOtherParts && !playsBassLine)
    return "lead";
  return isLow(profile) && others.length > 0 && chordsElsewhere ? "bass" : "chords";
}

function followedStaves(profile: StaffProfile, profiles: readonly StaffProfile[]): number[] | undefined {
  if (profile.leader >= 0) return [profile.leader];
  const joinsIn =
    profile.options.role !== undefined || profile.instrument.family === "bass" || profile.instrument.family === "drums";
  return joinsIn && !profile.hasMusic ? profiles.flatMap((other, index) => (other.hasMusic ? [index] : [])) : undefined;
}

/** Tab sounds far below a treble staff, so the staff over it gets the clef of a guitar or a bass. */
function clefOverTab({ steps, clef, options }: StaffProfile): Clef {
  const tab = steps.find((step) => step.type === "passage" && step.kind === "tab");
  if (tab?.type !== "passage" || !isTab(tab.music) || options.clef || tab.music.drums) return clef;
  const { names } = tab.music;
  if (clef === "bass" || (names.length === 4 && /^g/i.test(names[0] ?? ""))) return "bass8";
  return options.instrument?.name === "ukulele" || /^AECG$/i.test(names.join("")) ? clef : "treble8";
}

/** Whether the key is worked out from the music. */
export const findsKey = ({ staves }: AssignedMusic, title: Options): boolean =>
  title.key === "auto" ||
  staves.some(({ part, own, changed }) => (own.key ?? part.own.key) === "auto" || changed.key === "auto");

/** The key that a song sounds in: its own or else its first staff's, under that staff's capo. */
export function songKey(title: Options, firstStaff: Options | undefined, auto: Key): Key {
  const { key } = title.key === "auto" || title.key === DEFAULT_OPTIONS.key ? (firstStaff ?? title) : title;
  return keyUnderCapo(key === "auto" ? auto : key, (firstStaff ?? title).capo);
}

/** Plans every staff, from the top. `intern` gives the object that an equal value had after the last edit. */
export function* planStaves(
  assigned: AssignedMusic,
  title: Options,
  conventions: FileConventions,
  intern: <T>(value: T) => T,
): Steps<PlannedStaff[]> {
  const isChoir = assigned.staves.some(({ part, name }) =>
    /^(?:soprano|alto|tenor)(?: ?[\dI]+)?$/i.test(part.name || name),
  );
  const profiles = assigned.staves.map((outline) => profileOf(outline, assigned, title, isChoir));
  const roles = profiles.map((profile) => roleOf(profile, profiles));
  const follows = profiles.map((profile) => followedStaves(profile, profiles));
  const hasBass = profiles.some((profile, index) => roles[index] === "bass" && (profile.hasChords || follows[index]));
  const key = findsKey(assigned, title) ? (yield* guessKey(profiles.flatMap(({ steps }) => steps))).key : C_MAJOR;
  const parts = [...new Set(profiles.map(({ outline }) => outline.part))];
  const channels = assignChannels(
    profiles.map(({ outline, instrument, clef, options }) => ({
      part: parts.indexOf(outline.part),
      program: instrument.program,
      drums: clef === "percussion",
      channel: options.channel,
    })),
  );
  const suffixes = conventions.germanSuffixes;
  const played = profiles.map(({ steps }) => (profiles.length > 1 ? playedSections(steps) : []));

  const forms: StaffStep[][] = [];
  for (const [index, { steps }] of profiles.entries())
    forms.push(yield* expandSongForm(steps, new Set(played.filter((_, other) => other !== index).flat())));

  return profiles.map((profile, index): PlannedStaff => {
    const { outline, instrument, clef } = profile;
    const { part } = outline;
    // Under the song's own `transpose` all staves move as far, whatever their keys.
    const movesWithSong = profile.options.transposeTo === title.transposeTo;
    const from = songKey(
      movesWithSong ? title : profile.options,
      (movesWithSong ? profiles[0] : profile)?.options,
      key,
    );
    const counted = countTranspose(profile.options, from);
    const ownSteps = (): StaffStep[] => (follows[index] ?? [index]).flatMap((staff) => profiles[staff]?.steps ?? []);
    const options =
      counted.use_capo === "auto"
        ? { ...counted, use_capo: easiestCapo(ownSteps(), counted, instrument.tuning) }
        : counted;
    const partName = part.own.name ?? part.name;
    const [role = "chords", channel = 1] = [roles[index], channels[index]];
    const readsShapes = instrument.family === "fretted" || !part.hasHeading;
    const setup = intern<StaffSetup>({
      options: playingOptions(options),
      instrument,
      clef: clefOverTab(profile),
      readsShapes,
      autoKey: key,
      style: chordStyle(conventions, options.chord_names),
      suffixes,
      crossesTo: [-1, 1].filter((way) => profiles[index + way]?.outline.part === part),
    });
    const opening = staffStateOf(setup);
    const slashes = options.slashes === undefined && role === "chords" && hasHits(ownSteps()) && { slashes: true };
    const shown = {
      ...options,
      ...slashes,
      instrument,
      clef,
      role,
      channel,
      key: opening.setting.key,
      capo: opening.options.capo,
    };
    return {
      staff: { name: options.name ?? "", part: parts.indexOf(part), partName, role, channel, options: shown },
      setup,
      accompanist: { role, hasBass, suffixes, topOfPart: part.staves[0] === outline },
      steps: forms[index] ?? [],
      place: outline.place ?? NOWHERE,
      follows: follows[index],
      sharesSheet: profile.leader >= 0,
    };
  });
}

/** Leaves out the words, so that typing a title or a name rewrites no bar. */
function playingOptions(options: Options): Options {
  return { ...DEFAULT_OPTIONS, ...pickOptions(options, [...SCORE_OPTIONS, "name", "metadata", "tempo"], false) };
}
