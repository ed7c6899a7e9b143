import { expect, test } from "vitest";
import { inForceAt, TICKS_PER_QUARTER } from "../../../../shared/perform/index.ts";
import { performText } from "../../../support/midi.ts";

/** The tempo at the end of each bar as played. */
function tempos(text) {
  const { bars, tempos } = performText(text);
  return bars.map(({ end }) => Math.round(inForceAt(tempos, end - TICKS_PER_QUARTER / 4).quartersPerMinute));
}

test.each([
  ['1C | "rit." 1D | 1E | "a tempo" 1F |', [100, 85, 70, 100]],
  ['1C | "Rall." 1D | 1E |', [100, 85, 70]],
  ['"poco rit." 1C | "a tempo" 1D | "molto rit." 1E |', [85, 100, 55]],
  ['"accel." 1C | 1D | { tempo = 160 } 1E | "Tempo I" 1F |', [130, 160, 160, 100]],
  ['"accel." 1C | 1C | 1C | 1C | 1C | 1C | 1C | 1C | 1C |', [108, 115, 123, 130, 130, 130, 130, 130, 130]],
  ['||: 1C | "rit." 1D :|| 1E |', [100, 70, 100, 70, 100]],
  ['[Verse]\n"rit." 1C |\n[Chorus]\n1D |', [70, 100]],
  ['# Flute\n"rit." 1C |\n# Oboe\n"rit." 1E |', [70]],
  ['"with spirit" 1C | "ritmico" 1D |', [100, 100]],
])("the tempo of %j", (text, expected) => {
  expect(tempos(text)).toEqual(expected);
});
