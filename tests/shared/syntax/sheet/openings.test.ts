// What stands over a pasted song.
import { expect, test } from "vitest";
import { readScore } from "../../../../shared/score/reader.ts";

const optionsOf = (head: string) => readScore(`${head}\n\nG       Em\nRain on tin roofs`).score.options;

test.each([
  [
    "We Wait All Week for the Rain\n - from an old stage show\n - the chords are my own\n - it suits a low voice",
    "We Wait All Week for the Rain",
    undefined,
  ],
  [".TITLE Wet Week", "Wet Week", undefined],
  ["ALBUM: Ferry Band/Wet Week\n\n    Ferry Band\n    written on the way home", undefined, "Ferry Band"],
  ["ALBUM: Ferry Band/Wet Week\n\nplay it softly", undefined, undefined],
  ["ALBUM: Wet Week\nTin Roofs", "Tin Roofs", undefined],
])("the title and artist of %j", (head, title, artist) => {
  const options = optionsOf(head);
  expect([options.title, options.artist]).toEqual([title, artist]);
});

test.each([
  ["Tahtilaji: 6/8", "6/8"],
  [":ritmo: 3/4", "3/4"],
  ["Página: 3/4", "4/4"],
  ["Stars: 4/5", "4/4"],
])("the meter under %j is %s", (head, meter) => expect(optionsOf(head).time_signature.name).toBe(meter));
