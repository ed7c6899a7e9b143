// A beat is Guitar Pro's word for a note, a stack or a rest in one voice.
import { model } from "@coderline/alphatab";
import { add, fraction, multiply, ZERO, type Fraction } from "../../../music/fraction.ts";

export interface TimedBeat {
  readonly beat: model.Beat;
  readonly bar: number;
  readonly start: Fraction;
  readonly length: Fraction;
}

export const beatsOf = ({ bars }: model.Staff): model.Beat[] =>
  bars.flatMap(({ voices }) => voices.flatMap(({ beats }) => beats));

export const isGrace = ({ graceType }: model.Beat): boolean => graceType !== model.GraceType.None;

/** alphaTab's own ticks are rounded in tuplets. */
function lengthOf(beat: model.Beat): Fraction {
  const { duration, dots, hasTuplet, tupletNumerator, tupletDenominator } = beat;
  const value: number = duration;
  const plain = value < 0 ? fraction(-value) : fraction(1, value);
  const dotted = multiply(plain, fraction(2 ** (dots + 1) - 1, 2 ** dots));
  const isTuplet = hasTuplet && tupletNumerator > 0 && tupletDenominator > 0 && !isGrace(beat);
  return isTuplet ? multiply(dotted, fraction(tupletDenominator, tupletNumerator)) : dotted;
}

/** Each bar of a staff, or the earlier one that its simile sign stands for. */
function barsWithSimilesFilled({ bars }: model.Staff): model.Bar[] {
  const played: model.Bar[] = [];
  for (const bar of bars) {
    const back = bar.simileMark === model.SimileMark.Simple ? 1 : 2;
    const isSimile = bar.simileMark !== model.SimileMark.None && bar.isRestOnly;
    played.push((isSimile && played.at(-back)) || bar);
  }
  return played;
}

/** The beats of each voice, through all the bars. Only the first voice has bars of nothing but rests. */
export function voicesOf(staff: model.Staff): TimedBeat[][] {
  const voices: TimedBeat[][] = [];
  for (const [bar, played] of barsWithSimilesFilled(staff).entries()) {
    for (const [index, { beats }] of played.voices.entries()) {
      const voice = (voices[index] ??= []);
      if (index > 0 && beats.every(({ isRest }) => isRest)) continue;
      let start = ZERO;
      for (const beat of beats) {
        const length = lengthOf(beat);
        voice.push({ beat, bar, start, length });
        if (!isGrace(beat)) start = add(start, length);
      }
    }
  }
  return voices;
}
