// Plays one voice of a staff, note by note.
import { DRUM_CHANNEL } from "../../music/instruments/midi-channels.ts";
import { hasMark } from "../../music/marked-note.ts";
import type { Mark } from "../../music/marks.ts";
import { isStrum } from "../../music/strum.ts";
import { slursAfter, slursOf, type Head, type Note, type SpanRef, type StaffBar } from "../../score/index.ts";
import { MARK_SOUNDS, soundingTicks, velocityWith, type Decoration } from "./marks.ts";
import type { Loudness } from "./dynamics.ts";
import { placeGraces } from "./graces.ts";
import { alternateNotes, neighboursOf } from "./ornaments.ts";
import { PATTERN_PLAYERS } from "./patterns.ts";
import { type PlayedBar, type PlayedTempo, type MutableNote } from "../performance.ts";
import { pulsesIn } from "./pulses.ts";
import { strumNotes, SWEEP_SECONDS } from "./strums.ts";
import { ticksIn, ticksOf } from "../time/ticks.ts";
import { swings, timeVoice, type TimedNote } from "../time/voice-timing.ts";

/** Past this many events, patterns and ornaments are played as plain notes, so that memory is bounded. */
export const MAX_EVENTS = 3_000_000;

const NO_MARKS: readonly Mark[] = [];
const SECONDS = { roll: 0.04, dead: 0.03 };
const SOFTER = { slurred: 6, grace: 10, dead: 20 };

const isSilent = ({ marks }: Note | Head): boolean => marks?.some((mark) => MARK_SOUNDS[mark].silent) ?? false;

/** The staff that a voice is on, and where its sounds go. */
export interface VoiceContext {
  readonly staff: number;
  readonly channel: number;
  readonly isBass: boolean;
  /** Its chords follow a strumming row. */
  readonly isChords: boolean;
  /** A band takes the place of its held chords. */
  readonly givesWay: boolean;
  readonly loudness: Loudness;
  readonly tempos: readonly PlayedTempo[];
  readonly sounds: MutableNote[];
  readonly decorations: Map<MutableNote, Decoration>;
}

/** Remembers the note before, for the ties, slides and grace notes that reach back to it. */
export class VoicePlayer {
  #previous: TimedNote | undefined;
  /** The sound of each head of the previous note. */
  #ringing: (MutableNote | undefined)[] = [];
  #slurs: readonly SpanRef[] = [];
  #previousBar = -1;
  /** The sounds that are left to ring, each by its string or, with no tab, its pitch. */
  readonly #leftRinging = new Map<string, MutableNote>();

  constructor(
    private readonly context: VoiceContext,
    private readonly index: number,
  ) {}

  /** Plays this voice's share of the next bar. */
  play(bar: PlayedBar, staffBar: StaffBar): void {
    if (this.#previous && this.#previous.end < bar.tick) [this.#previous, this.#ringing] = [undefined, []];
    this.#slurs = slursOf(staffBar.openSpans).filter(({ voice }) => voice === this.index);
    const timed = timeVoice(bar, staffBar, staffBar.voices[this.index] ?? []);
    for (const each of placeGraces(
      this.context.sounds.length > MAX_EVENTS ? timed : alternateNotes(timed),
      this.#previous,
      this.context.tempos,
    )) {
      const { note } = each;
      if (note.grace) for (const sound of this.#ringing) if (sound) sound.end = Math.min(sound.end, each.tick);

      this.#ringing =
        isSilent(note) || this.#accompany(bar, each)
          ? []
          : note.heads.map((head) => (isSilent(head) ? undefined : this.#strike(bar, each, head)));
      this.#letRing(each);
      this.#previous = each;
      if (!note.grace) this.#previousBar = bar.index;
      this.#slurs = slursAfter(this.#slurs, note);
    }
  }

  /** Holds the notes of a run of `letring` to its end, or until their string is struck again. */
  #letRing({ note, tick, end }: TimedNote): void {
    const rings = (head: Head): boolean => hasMark(note, "letring") || hasMark(head, "letring");
    const left = this.#leftRinging;
    if (!note.continued && !note.heads.some(rings)) return left.clear();
    note.heads.forEach((head, index) => {
      const [string, sound] = [head.string ? `string ${head.string}` : `${head.midi}`, this.#ringing[index]];
      if (sound && !head.dead && (rings(head) || (note.continued && left.has(string)))) left.set(string, sound);
      else left.delete(string);
    });
    for (const sound of left.values()) if (sound.end >= tick) sound.end = Math.max(sound.end, end);
  }

  #addSound(bar: PlayedBar, note: Note, tick: number, end: number, pitch: number, velocity: number): MutableNote {
    const { channel, staff, sounds } = this.context;
    const sound = { tick, end, channel, pitch, velocity, note, bar, staff, performer: 0 };
    sounds.push(sound);
    return sound;
  }

  /** Plays a chord in the staff's pattern, or leaves it to the band, if either applies to it. */
  #accompany(bar: PlayedBar, timed: TimedNote): boolean {
    const { note, setting, end } = timed;
    const { channel, isBass, isChords, givesWay, loudness, sounds, tempos } = this.context;
    const { chord, heads, marks = NO_MARKS } = note;
    const pattern = setting.pattern === "block" && isChords ? (bar.strum ?? "block") : setting.pattern;
    if (chord && pattern === "block" && givesWay && bar.style) return true;
    if (!chord || pattern === "block" || heads.length === 0 || note.grace) return false;
    if (channel === DRUM_CHANNEL || sounds.length > MAX_EVENTS) return false;
    if (marks.some((mark) => MARK_SOUNDS[mark].struckOnce)) return false;
    const pitches = heads.map(({ midi }) => midi).sort((a, b) => a - b);
    const role = isBass || heads.length === 1 ? "bass" : "chords";
    const sweep = ticksIn(tempos, timed.tick, SWEEP_SECONDS);
    const [{ meter }, swung] = [bar.bar, swings(bar, setting)];
    const strokes =
      isStrum(pattern) && role === "chords"
        ? strumNotes(pattern, pitches, bar, timed, swung, sweep)
        : PATTERN_PLAYERS[isStrum(pattern) ? "strum" : pattern][role]({
            chord,
            pitches,
            meter,
            pulses: pulsesIn(bar, timed, swung),
            end,
            sweep,
          });
    for (const { tick, end, pitch, velocityChange } of strokes) {
      const level = loudness(bar.index, tick - bar.tick) + velocityChange;
      this.#addSound(bar, note, tick, end, pitch, tick === timed.tick ? velocityWith(level, marks) : level);
    }
    return true;
  }

  #strike(bar: PlayedBar, timed: TimedNote, head: Head): MutableNote {
    const { note, tick } = timed;
    const { loudness, tempos } = this.context;
    const marks = head.marks ? [...(note.marks ?? []), ...head.marks] : (note.marks ?? NO_MARKS);
    const held = soundingTicks(timed.end - tick, marks);
    const end = tick + (head.dead ? Math.min(held, ticksIn(tempos, tick, SECONDS.dead)) : held);
    // A tie before a repeat sign reaches the note that is played next, wherever that is written.
    const isAfterJump = tick === bar.tick && bar.index !== this.#previousBar + 1;
    let sound = head.tiedFrom || isAfterJump ? this.#tiedTo(head) : undefined;
    if (sound) sound.end = end;
    else {
      const softer = head.dead ? SOFTER.dead : note.grace ? SOFTER.grace : this.#slurs.length > 0 ? SOFTER.slurred : 0;
      const velocity = velocityWith(loudness(bar.index, ticksOf(note.start)), marks) - softer;
      const delay = marks.includes("arpeggio") ? this.#rollDelay(timed, head, held) : 0;
      sound = this.#addSound(bar, note, tick + delay, end, head.midi, velocity);
    }
    if (marks.length > 0) this.#decorate(sound, timed, head, marks);
    return sound;
  }

  #tiedTo({ midi }: Head): MutableNote | undefined {
    return this.#ringing[this.#previous?.note.heads.findIndex((head) => head.tie && head.midi === midi) ?? -1];
  }

  /** A rolled chord is spread upwards over at most half of its length. */
  #rollDelay({ note, tick }: TimedNote, head: Head, length: number): number {
    const gap = Math.min(ticksIn(this.context.tempos, tick, SECONDS.roll), length / (2 * note.heads.length));
    return Math.round(gap * note.heads.filter(({ midi }) => midi < head.midi).length);
  }

  #decorate(sound: MutableNote, { note, setting }: TimedNote, head: Head, marks: readonly Mark[]): void {
    const { decorations } = this.context;
    const heard = marks.filter((mark) => MARK_SOUNDS[mark].decoration);
    if (heard.length === 0) return;
    const before = this.#previous?.note.heads;
    decorations.set(sound, {
      marks: [...new Set([...(decorations.get(sound)?.marks ?? []), ...heard])],
      neighbours: neighboursOf(note, head, sound.bar.bar.staves[sound.staff] as StaffBar, setting.key),
      before: (before?.find(({ string }) => string === head.string) ?? before?.[0])?.midi,
    });
  }
}
