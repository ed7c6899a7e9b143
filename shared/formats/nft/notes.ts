// Writes one note, stack or rest.
import type { Fraction } from "../../music/fraction.ts";
import { drumNameOf } from "../../music/instruments/drums.ts";
import { movedMarks } from "../../music/marked-note.ts";
import { C_MAJOR, spellInKey } from "../../music/pitch/key.ts";
import { midiNumber, spellingName, transposePitch, type Interval, type Pitch } from "../../music/pitch/pitch.ts";
import { slurNumber, spanName, type Head, type Note, type SpanRef } from "../../score/index.ts";
import { lengthText } from "../../syntax/index.ts";

/** What the reader will take for granted at a point in the text. */
export interface NoteContext {
  readonly octave: number;
  readonly drums: boolean;
  /** From what is printed to what is typed. */
  readonly toTyped: Interval;
}

/** Something to write before the note at a time. */
export interface Insertion {
  readonly start: Fraction;
  readonly text: () => string;
}

const marksText = (marks: readonly (string | number | false | undefined)[]): string =>
  marks.map((mark) => (mark === false || mark === undefined ? "" : `!${mark}`)).join("");

function headsText(heads: readonly Head[], tied: readonly boolean[], context: NoteContext): string {
  const allTied = tied.every(Boolean);
  let below: Pitch | undefined;
  const names = heads.map(({ midi, pitch: printed, finger, string, marks = [] }, index) => {
    const tail =
      (tied[index] && !allTied ? "~" : "") + marksText([finger, string !== undefined && `s${string}`, ...marks]);
    const drum = context.drums ? drumNameOf(midi) : undefined;
    if (drum) return drum + tail;
    const typed = transposePitch(printed, context.toTyped);
    const pitch = midiNumber(typed) === midi ? typed : spellInKey(midi, C_MAJOR);
    const isNext = below && (pitch.step > below.step || (pitch.step === below.step && pitch.alter > below.alter));
    const implied = below ? below.octave + Number(!isNext) : context.octave;
    below = pitch;
    return spellingName(pitch) + (pitch.octave === implied && !context.drums ? "" : Math.max(0, pitch.octave)) + tail;
  });
  return (names.length > 1 ? `{${names.join(",")}}` : names.join()) + (allTied ? "~" : "");
}

/** `next` is the voice's next note, or a repeat sign. Round brackets stand for the `bracketed` slurs. */
export function noteText(
  note: Note,
  next: Note | "repeat" | undefined,
  context: NoteContext,
  bracketed: readonly SpanRef[],
): string {
  const { kind, length, heads } = note;
  const tied = heads.map(({ tie, midi }) =>
    Boolean(tie && (next === "repeat" || next?.heads.some((head) => head.midi === midi && head.tiedFrom))),
  );
  const body = heads.length > 0 ? headsText(heads, tied, context) : kind === "silence" ? "S" : "R";
  const pitch = heads[0]?.pitch;
  const marks = pitch && note.marks && movedMarks(note.marks, pitch, transposePitch(pitch, context.toTyped));
  return lengthText(length) + body + noteSuffix(marks ? { ...note, marks } : note, bracketed);
}

/** The marks that follow a note. */
export function noteSuffix(note: Note, bracketed: readonly SpanRef[] = []): string {
  const { marks = [], grace } = note;
  const spans = (list: Note["opens"] = []): string[] =>
    list.filter((span) => !bracketed.includes(span)).map((span) => spanName(span.kind, slurNumber(span)));
  const [opens, closes] = [spans(note.opens), spans(note.closes)];
  // A pedal or slur that ends and starts on one note is changed there. Any other span lasts for that note.
  const own = closes.filter((span) => opens.includes(span) && !/^(?:pedal|slur)/.test(span));
  const ends = (list: readonly string[]): string[] => list.map((span) => `/${span}`);
  const before = closes.filter((span) => !own.includes(span));
  return marksText([grace && "grace", ...marks, ...ends(before), ...opens, ...ends(own)]);
}
