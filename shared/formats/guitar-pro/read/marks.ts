// The marks of a beat and of its notes, and what the language has no mark for.
import { model } from "@coderline/alphatab";
import { bendMarks } from "../../../music/instruments/techniques.ts";
import type { Mark } from "../../../music/marks.ts";
import type { Losses } from "../../losses.ts";

const { AccentuationType, BrushType, NoteOrnament, PickStroke, SlideInType, SlideOutType, VibratoType } = model;

type Marks<Key extends number> = Partial<Record<Key, Mark>>;

const ACCENTS: Marks<model.AccentuationType> = {
  [AccentuationType.Normal]: "accent",
  [AccentuationType.Heavy]: "marcato",
  [AccentuationType.Tenuto]: "tenuto",
};
const ORNAMENTS: Marks<model.NoteOrnament> = {
  [NoteOrnament.Turn]: "turn",
  [NoteOrnament.InvertedTurn]: "invertedturn",
  [NoteOrnament.UpperMordent]: "uppermordent",
  [NoteOrnament.LowerMordent]: "mordent",
};
const SLIDES_IN: Marks<model.SlideInType> = {
  [SlideInType.IntoFromBelow]: "scoop",
  [SlideInType.IntoFromAbove]: "plop",
};
const SLIDES_OUT: Marks<model.SlideOutType> = {
  [SlideOutType.OutUp]: "doit",
  [SlideOutType.PickSlideUp]: "doit",
  [SlideOutType.OutDown]: "falloff",
  [SlideOutType.PickSlideDown]: "falloff",
};
/** A pick's strokes have the signs of a bow's. */
const STROKES: Marks<model.PickStroke> = { [PickStroke.Down]: "downbow", [PickStroke.Up]: "upbow" };
const BRUSHES: Marks<model.BrushType> = {
  [BrushType.BrushDown]: "downbow",
  [BrushType.BrushUp]: "upbow",
  [BrushType.ArpeggioDown]: "arpeggio",
  [BrushType.ArpeggioUp]: "arpeggio",
};

const present = (marks: readonly (Mark | false | null | undefined)[]): Mark[] => [
  ...new Set(marks.flatMap((mark) => mark || [])),
];

/** A bend's points count in quarter tones. */
function bendOfNote({ bendPoints, maxBendPoint, isTieDestination }: model.Note): Mark[] {
  const [first, last, top] = [bendPoints?.[0]?.value ?? 0, bendPoints?.at(-1)?.value ?? 0, maxBendPoint?.value ?? 0];
  const rise = first < top ? "struck" : isTieDestination ? "held" : "before";
  const released = last < top;
  return top <= 0 || (rise === "held" && !released) ? [] : bendMarks({ semitones: top / 2, rise, released });
}

/** What is done on one string. */
export function stringMarks(note: model.Note): Mark[] {
  const { hammerPullOrigin: from, slideOrigin, fret, vibrato, beat } = note;
  return present([
    from && (from.fret > fret ? "pull" : "hammer"),
    slideOrigin && "slide",
    ...bendOfNote(note),
    (vibrato !== VibratoType.None || beat.vibrato !== VibratoType.None) && "vibrato",
    (beat.tap || note.isLeftHandTapped) && "tap",
    note.isHarmonic && "harmonic",
    note.isGhost && "ghost",
    note.isPalmMute && "palmmute",
    note.isLetRing && "letring",
    note.isDead && "cross",
  ]);
}

/** What holds for a whole beat, though the file may have it on one of the notes. */
export function beatMarks(beat: model.Beat): Mark[] {
  return present([
    ...beat.notes.flatMap((note) => [
      note.isStaccato && ("staccato" as const),
      note.isTrill && ("trill" as const),
      ACCENTS[note.accentuated],
      ORNAMENTS[note.ornament],
      SLIDES_IN[note.slideInType],
      SLIDES_OUT[note.slideOutType],
    ]),
    BRUSHES[beat.brushType],
    STROKES[beat.pickStroke],
    beat.isTremolo && "tremolo",
    beat.slashed && !beat.isRest && "slashhead",
    beat.fermata && "fermata",
  ]);
}

const LOST: Readonly<Record<string, (beat: model.Beat) => boolean>> = {
  "dips of the tremolo bar": ({ hasWhammyBar }) => hasWhammyBar,
  "slaps and pops": ({ slap, pop, deadSlapped }) => slap || pop || deadSlapped,
  "fades and volume swells": ({ fade }) => fade !== model.FadeType.None,
  "wah-wah signs": ({ wahPedal }) => wahPedal !== model.WahPedal.None,
  "rasgueados and golpes": ({ hasRasgueado, golpe }) => hasRasgueado || golpe !== model.GolpeType.None,
  "barre signs": ({ isBarre }) => isBarre,
  "fingerings for the picking hand": ({ notes }) => notes.some((one) => one.rightHandFinger >= model.Fingers.Thumb),
  "changes of a track's volume or balance": ({ automations, voice }) =>
    voice.bar.index > 0 &&
    automations.some(({ type }) => type === model.AutomationType.Volume || type === model.AutomationType.Balance),
};

export function countLostMarks(beats: readonly model.Beat[], losses: Losses): void {
  for (const [what, has] of Object.entries(LOST)) losses.add(`${what} were left out`, beats.filter(has).length);
  const bends = beats.flatMap(({ notes }) => notes.flatMap(({ maxBendPoint }) => maxBendPoint?.value ?? []));
  const rounded = bends.filter((quarterTones) => quarterTones % 2 === 1 || quarterTones > 8);
  losses.add("bends of quarter tones, or of over four frets, were rounded", rounded.length);
}
