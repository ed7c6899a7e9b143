// The Score: a tree of immutable values. A bar that an edit does not touch is the same object afterwards,
// wherever it has moved to, so later stages remember their work by identity. One object may stand in many places.
import type { Chord } from "../music/chords/chord.ts";
import type { Clef } from "../music/clef.ts";
import type { Fraction } from "../music/fraction.ts";
import type { Jump, Mark, Span } from "../music/marks.ts";
import type { Meter, Tempo } from "../music/meter.ts";
import type { Key } from "../music/pitch/key.ts";
import type { Pitch } from "../music/pitch/pitch.ts";
import type { ChordShape, LineId, Options, Pattern, Place, Role, StyleName } from "../syntax/index.ts";
import type { Sheet } from "./sheet/model.ts";

export type { ChordShape };

export interface Score {
  /** The title's options. The same object while they are unchanged. */
  readonly options: Options;
  /** Top to bottom; the staves of one part are adjacent. The same array while they are unchanged. */
  readonly staves: readonly Staff[];
  readonly bars: readonly Bar[];
  /** Text lines after the last bar, or all of them in a score with no bars. */
  readonly textAfter: readonly TextLine[];
  readonly shapes: readonly ChordShape[];
  /** The lines as typed, for the chart. Absent for music that is written as notes. */
  readonly sheet?: Sheet;
  /** The identity of each line of the text, in order. Absent where an identity is the line's number. */
  readonly lineIds?: readonly LineId[];
  /** In a book: how many lines of the file come before its own. */
  readonly linesAbove?: number;
}

export interface Staff {
  /** Its own name, else its part's, else empty. */
  readonly name: string;
  /** Staves with the same number belong to one part. Counts from 0. */
  readonly part: number;
  readonly partName: string;
  readonly role: Role;
  /** The MIDI channel, 1 to 16. */
  readonly channel: number;
  /** After inheritance, as they stand where the staff's music begins. */
  readonly options: Options;
}

/** One bar of the whole score. Its number is its place in `Score.bars`, less one if the first is a pickup. */
export interface Bar extends BarSigns {
  readonly meter: Meter;
  /** Differs from the meter's in a pickup, a short bar and under `bar_length`. */
  readonly length: Fraction;
  /** A short bar whose notes are the last beats of the meter: the first bar, or the second half of a split one. */
  readonly pickup?: true;
  /** One for each of `Score.staves`. */
  readonly staves: readonly StaffBar[];
}

export interface BarSigns {
  readonly section?: string;
  /** Printed before the bar, which then starts a line. */
  readonly textBefore?: readonly TextLine[];
  readonly repeatStart?: true;
  /** How many times the repeated bars are played in all: 2 for a plain repeat sign. */
  readonly repeatTimes?: number;
  /** On every bar of an ending. */
  readonly ending?: Ending;
  readonly jumps?: readonly Jump[];
  /** Only tempos that were typed. Before the first, `Score.options.tempo` holds, unprinted. */
  readonly tempos?: readonly TempoChange[];
  readonly doubleBar?: true;
  readonly breakAfter?: "line" | "page";
}

export interface Ending {
  readonly passes: readonly number[];
  readonly first: boolean;
  readonly last: boolean;
}

export interface TempoChange {
  readonly start: Fraction;
  readonly tempo: Tempo;
}

/** What holds on a staff until it is changed. Compare the fields, not the objects. */
export interface StaffSetting {
  readonly clef: Clef;
  /** As printed. */
  readonly key: Key;
  /** The General MIDI program, 0 to 127. */
  readonly program: number;
  readonly volume: number;
  readonly pattern: Pattern;
  readonly swing: boolean;
  /** The band follows the latest change of it on any staff. */
  readonly style?: StyleName;
  /** How many lines the staff has. Absent for five. */
  readonly lines?: number;
}

export interface SettingChange {
  readonly start: Fraction;
  readonly setting: StaffSetting;
}

/** One staff's share of a bar. Times count from the start of the bar. */
export interface StaffBar {
  readonly setting: StaffSetting;
  /** Changes inside the bar, in order, never at its start. */
  readonly changes: readonly SettingChange[];
  /** At least one. Each fills the bar exactly, with no gap and no overlap, grace notes aside. */
  readonly voices: readonly (readonly Note[])[];
  /** Every chord symbol and remark to print at this staff, in order of time. */
  readonly symbols: readonly ChordSymbol[];
  readonly remarks: readonly Remark[];
  /** Spans that began in an earlier bar and are still open as this one starts. */
  readonly openSpans: readonly OpenSpan[];
  /** Present where tab is to be printed: the open strings as MIDI numbers, string 1 (the top line) first. */
  readonly tuning?: readonly number[];
}

/** One slur, hairpin, pedal or octave line. The note that opens it, the bars that it reaches and its last note name it. */
export interface SpanRef {
  readonly kind: Span;
  /**
   * Pairs its start with its end: no other span that is open on the staff at the same time has it. It is used again
   * once the span has ended, and is no running count, so an edit in one bar does not change the bars after it.
   */
  readonly id: number;
}

export interface OpenSpan extends SpanRef {
  /** The index of the voice that opened it. */
  readonly voice: number;
}

export interface ChordSymbol {
  readonly start: Fraction;
  readonly chord: Chord;
  readonly place: Place;
}

/** Words printed at the staff, such as "let ring". */
export interface Remark {
  readonly start: Fraction;
  readonly text: string;
  readonly place: Place;
}

/** A note, stack, chord or rest, or the part of one that lies in this bar. */
export interface Note {
  /** A `slash` is a chord that this staff shows but does not play. A `silence` is a rest that is not printed. */
  readonly kind: "note" | "slash" | "rest" | "silence";
  readonly start: Fraction;
  /** Any fraction. Printing may need several tied notes or a tuplet for it. */
  readonly length: Fraction;
  /** In the order typed. Empty unless `kind` is `note`. */
  readonly heads: readonly Head[];
  readonly place: Place;
  /** The chord that this note voices or stands for, as the staff names it. The staff's pattern applies to it. */
  readonly chord?: Chord;
  /** It takes no time: `length` is only its printed value, and `start` is that of the note after it, or the end of the bar. */
  readonly grace?: true;
  /** The rest of a length that began in the bar before. Its heads are tied, and it has no words of its own. */
  readonly continued?: true;
  /** A rest or silence that nobody typed. Its place is the nearest thing that was typed. */
  readonly filler?: true;
  /** The first chord of a line of a chord sheet. */
  readonly startsLine?: true;
  readonly marks?: readonly Mark[];
  /** A span covers the note that opens it and the note that closes it. On one note, `closes` comes first. */
  readonly opens?: readonly SpanRef[];
  readonly closes?: readonly SpanRef[];
  /** 1 under `8va`, where heads are printed an octave lower; -1 under `8vb`. */
  readonly ottava?: 1 | -1;
  /** By verse. */
  readonly lyrics?: readonly (Syllable | undefined)[];
}

export interface Head {
  /** As it is read on this staff, after `transpose` and `pitch`. The clef's octave and `ottava` are not applied. */
  readonly pitch: Pitch;
  /** What sounds, 0 to 127. On a percussion staff, the General MIDI drum. */
  readonly midi: number;
  /** Tied on to the head with the same `midi` in the voice's next note, provided that that one is `tiedFrom`. */
  readonly tie?: true;
  readonly tiedFrom?: true;
  readonly finger?: number;
  /** From 1, the top line of the tab. With `fret`, it is set in every bar that has a `tuning`, if the note fits. */
  readonly string?: number;
  readonly fret?: number;
  /** A muted string, printed as a cross. */
  readonly dead?: true;
  /** Guitar techniques of this string alone, and the shape of this head alone. */
  readonly marks?: readonly Mark[];
}

export interface Syllable {
  /** Under a chord, all of its words. Empty where the syllable before is held over this note. */
  readonly text: string;
  readonly place: Place;
  /** The word goes on in the next syllable that has text. */
  readonly hyphen?: true;
  /** The next note holds this syllable on. With no hyphen, an extender line is drawn. */
  readonly held?: true;
  /** The verse's number as typed, such as `2.`, on the first syllable of its line. */
  readonly label?: string;
  /** Under a chord: the index in `text` of the letter that the chord stands over, if it is not the first. */
  readonly chordAt?: number;
  /** Under a chord that stands over the last word of an earlier one: how many letters before that word's end. */
  readonly chordBack?: number;
  /** Under a chord: the index in `text` from which the words were typed on the next line, before its first chord. */
  readonly nextLineAt?: number;
}

export interface TextLine {
  readonly text: string;
  /** A `heading` names a section that has no music. A `grid` was laid out in columns, as strumming rows are. */
  readonly style: "words" | "heading" | "grid";
  readonly place: Place;
  /** A blank line came before it. */
  readonly gap?: true;
  /** It was typed after the section name of the bar that it stands before. */
  readonly inSection?: true;
  /** The strokes of a strumming row, as `D`, `U` and `X`, with the spaces and dashes that were typed between them. */
  readonly strokes?: string;
}
