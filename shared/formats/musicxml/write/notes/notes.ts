// The <note> elements of one staff.
import { drumPlace, MIDDLE_STEPS, nearestValue, type WrittenNote } from "../../../../engrave/index.ts";
import { toNumber } from "../../../../music/fraction.ts";
import { crossingOf, hasMark, headShapeOf } from "../../../../music/marked-note.ts";
import type { Mark } from "../../../../music/marks.ts";
import { signatureAlter, spellInKey } from "../../../../music/pitch/key.ts";
import { modulo, NOTE_LETTERS, type Pitch } from "../../../../music/pitch/pitch.ts";
import type { Bar, Head } from "../../../../score/index.ts";
import type { Losses } from "../../../losses.ts";
import { MARK_ELEMENTS } from "../../marks.ts";
import { accidentalName, DRUM_HEADS, NOTE_TYPES } from "../../names.ts";
import { clefOn } from "../attributes.ts";
import { instrumentId } from "../part-list.ts";
import {
  accidentalsOf,
  isDrum,
  settingAt,
  transpositionOf,
  type PrintedBar,
  type XmlPart,
  type XmlStaff,
} from "../parts.ts";
import { leaf, tag } from "../xml.ts";
import { beamsOf, tupletsOf, type TupletMarkup } from "./beams-and-tuplets.ts";
import { NoteLinks, type LinkEnd } from "./links.ts";
import { LyricWriter } from "./lyrics.ts";
import { notationsOf, type LinkNumbers } from "./notations.ts";

/** Where a staff stands in its part. */
interface StaffInPart {
  readonly part: XmlPart;
  readonly xmlStaff: XmlStaff;
  readonly staff: number | undefined;
  readonly firstVoice: number;
  readonly numbers: LinkNumbers;
  readonly betweenStaves: ReadonlyMap<WrittenNote, LinkEnd[]>;
  readonly losses: Losses;
}

/** The notes of one printed value, given its `<duration>`. There are none where the voice is only passing time. */
export type NoteWriter = (written: WrittenNote, duration: string) => string[];

/** What one printed value takes from its bar. */
interface ValueInBar {
  readonly written: WrittenNote;
  readonly bar: PrintedBar;
  readonly voice: number;
  readonly duration: string;
  readonly stem: string | undefined;
  readonly beams: string | undefined;
  readonly tuplet: TupletMarkup | undefined;
  readonly signs: readonly (number | undefined)[] | undefined;
  readonly isHidden: boolean;
}

/** A place on the staff, in lines and spaces up from C0. */
function unpitched(step: number): string {
  const [letter, octave] = [NOTE_LETTERS[modulo(step, 7)], Math.floor(step / 7)];
  return tag("unpitched", {}, leaf("display-step", letter), leaf("display-octave", octave));
}

const pitched = ({ step, alter, octave }: Pitch): string =>
  tag("pitch", {}, leaf("step", NOTE_LETTERS[step]), leaf("alter", alter || undefined), leaf("octave", octave));

export class StaffNoteWriter {
  private readonly links: NoteLinks;
  private readonly verses: LyricWriter[] = [];
  private readonly isAlternate: boolean;

  constructor(private readonly place: StaffInPart) {
    this.isAlternate = place.xmlStaff.kind === "alternate";
    this.links = new NoteLinks(place.xmlStaff.bars, place.betweenStaves);
    if (!this.isAlternate)
      place.losses.add("hammer-ons, pull-offs and slides from no note were left out", this.links.withoutStart);
  }

  /** A writer for each voice of a bar. Use them in order. */
  writersOf(bar: PrintedBar, before: PrintedBar | undefined, whole: Bar): NoteWriter[] {
    if (whole.section !== undefined || whole.repeatStart) this.verses.forEach((verses) => verses.restart());
    const isShared = bar.source.voices.filter((notes) => notes.some(({ kind }) => kind !== "silence")).length > 1;
    const signs = this.place.xmlStaff.kind === "notes" ? accidentalsOf(bar, before) : undefined;
    return bar.voices.map((values, voice) => {
      const [beams, tuplets] = [beamsOf(values, whole, !isShared), tupletsOf(values)];
      return (written, duration) => {
        const { kind, heads, lyrics, marks, grace, opens } = written.note;
        const shown = [...heads.entries()].filter(([, { fret }]) => !this.isAlternate || fret !== undefined);
        const isHidden = kind === "silence" || (this.isAlternate && shown.length === 0);
        if (isHidden && (grace || (voice > 0 && !written.tuplet && !lyrics && !marks && !opens))) return [];
        const isStemless = kind === "slash" && bar.stemless[voice];
        const isUp =
          isShared && !values.some(({ note }) => crossingOf(note))
            ? voice % 2 === 0
            : kind === "slash" || isDrum(bar.source, written) || undefined;
        const value: ValueInBar = {
          written,
          bar,
          voice,
          duration,
          isHidden,
          stem: isStemless ? "none" : isUp === undefined ? undefined : isUp ? "up" : "down",
          beams: isHidden ? undefined : beams.get(written),
          tuplet: tuplets.get(written),
          signs: signs?.get(written),
        };
        if (shown.length === 0) return [this.note(value, undefined, 0, true)];
        return shown.map(([index, head], at) => this.note(value, head, index, at === 0));
      };
    });
  }

  private note(value: ValueInBar, head: Head | undefined, index: number, leads: boolean): string {
    const { part, xmlStaff, staff, firstVoice, numbers } = this.place;
    const { written, bar, voice, isHidden } = value;
    const { note } = written;
    const { isAlternate } = this;
    const isSlash = note.kind === "slash" && !isHidden;
    const drum = head && isDrum(bar.source, written) ? head.midi : undefined;
    // Slurs are for the staff above, where no note is left out.
    const ends = this.links
      .at(written)
      .filter((end) => (end.head === undefined ? leads && !isAlternate : head && end.head === index));
    const ties = ends.flatMap(({ what, type }) => (what === "tie" ? type : []));
    if (isSlash && !bar.stemless[voice] && !written.first) ties.push("stop");
    if (isSlash && !bar.stemless[voice] && !written.last) ties.push("start");
    const drumShape = drum === undefined ? "normal" : DRUM_HEADS[drumPlace(drum).head];
    const marked = head && headShapeOf(note, head);
    const shape = isSlash ? "slash" : marked ? MARK_ELEMENTS[marked].element : head?.dead ? "x" : drumShape;
    const has = (mark: Mark): boolean => hasMark(note, mark) || hasMark(head ?? {}, mark);
    const [isCue, isInvisible] = [has("cue"), isHidden || hasMark(note, "hidden")];
    const size = has("small") ? "cue" : undefined;
    const drawnOn = staff && part.staves[staff - 1 + crossingOf(note)] ? staff + crossingOf(note) : staff;
    // A slash that counts a dotted beat is drawn with no dot, but readers check a value against its length.
    const { value: type, dots } = isSlash && bar.stemless[voice] ? nearestValue(toNumber(written.length)) : written;
    const sign = value.signs?.[index];
    const tuplet = (leads && value.tuplet?.ends) || "";
    const slashTies = isSlash ? ties.map((end) => tag("tied", { type: end })).join("") : "";
    const sings = leads && written.first && !isAlternate;
    return tag(
      "note",
      {
        "print-object": isInvisible ? "no" : undefined,
        "print-lyric": isInvisible && sings && note.lyrics ? "yes" : undefined,
        dynamics: isSlash ? 0 : undefined,
      },
      note.grace && tag("grace", { slash: type === 8 && !value.beams ? "yes" : undefined }),
      isCue && tag("cue"),
      !leads && tag("chord"),
      this.sound(value, head, isSlash),
      !note.grace && value.duration,
      ...(isCue ? [] : ties).map((end) => tag("tie", { type: end })),
      head && part.drums.length > 0 && tag("instrument", { id: instrumentId(part, drum) }),
      leaf("voice", firstVoice + voice),
      !written.wholeBar && leaf("type", NOTE_TYPES.get(type), { size }) + tag("dot").repeat(dots),
      sign !== undefined &&
        leaf("accidental", accidentalName(sign), { cautionary: has("courtesy") ? "yes" : undefined }),
      value.tuplet?.ratio,
      (head !== undefined || isSlash) && leaf("stem", value.stem),
      (shape !== "normal" || has("ghost")) &&
        leaf("notehead", shape, { parentheses: has("ghost") ? "yes" : undefined }),
      leaf("staff", drawnOn),
      leads && value.beams,
      notationsOf({ written, head, leads, ends, others: slashTies + tuplet, kind: xmlStaff.kind }, numbers),
      sings && (this.verses[voice] ??= new LyricWriter()).lyricsOf(note),
    );
  }

  private sound({ written, bar }: ValueInBar, head: Head | undefined, isSlash: boolean): string {
    const { clef, key } = settingAt(bar.source, written.start);
    const middle = MIDDLE_STEPS[clefOn(this.place.xmlStaff, clef)];
    // MuseScore prints a natural before an unpitched slash on a line that the key alters.
    const inKey = { step: middle % 7, alter: signatureAlter(key, middle % 7), octave: Math.floor(middle / 7) };
    if (isSlash) return inKey.alter === 0 ? unpitched(middle) : pitched(inKey);
    if (!head) return tag("rest", { measure: written.wholeBar ? "yes" : undefined });
    if (clef === "percussion") return unpitched(middle + drumPlace(head.midi).step);
    const { losses } = this.place;
    const isMoved = transpositionOf(head) !== bar.soundsAbove;
    if (isMoved) losses.add("notes after a change of transposition inside a bar were rewritten for the one before it");
    const { step, alter, octave } = isMoved ? spellInKey(head.midi - bar.soundsAbove, key) : head.pitch;
    const within = Math.max(0, Math.min(9, octave));
    if (within !== octave) losses.add("notes below C0 or above B9 were moved by octaves");
    return pitched({ step, alter, octave: within });
  }
}
