import { expect, test } from "vitest";
import { TICKS_PER_QUARTER } from "../../../../shared/perform/performance.ts";
import { beats, performText } from "../../../support/midi.ts";

const play = (role, pattern, meter, chords = "Am", more = "") =>
  performText(`# Song { sig = ${meter} }\n# Piano { role = ${role}, pattern = ${pattern}${more} }\n${chords}`).notes;

/** The notes of each eighth of a bar, in the order struck. */
function eighths(notes, meter) {
  const [count, unit] = meter.split("/");
  const at = (index) => notes.filter(({ tick }) => Math.floor((tick * 2) / TICKS_PER_QUARTER) === index);
  return Array.from({ length: (count * 8) / unit }, (_, index) => at(index));
}

const draw = (notes, meter, letter) =>
  eighths(notes, meter)
    .map((stroke) => (stroke.length > 0 ? letter(stroke) : "-"))
    .join("");

test.each([
  ["2/4", "x-x-", "D-DU", "0123", "R-R-", "R-5-", "R-5-"],
  ["3/4", "x-x-x-", "D-DUDU", "012132", "R-R-R-", "R-----", "R-5-8-"],
  ["4/4", "x-x-x-x-", "D-DU-UDU", "01231232", "R-R-R-R-", "R---5---", "R-5-8-5-"],
  ["6/8", "x--x--", "D-UD-U", "012321", "R--R--", "R--5--", "R--5--"],
])("the patterns in %s", (meter, ...expected) => {
  const broken = play("chords", "arpeggio", meter);
  const rungs = [...new Set(broken.map(({ pitch }) => pitch))].sort((a, b) => a - b);
  const bass = (pattern) => {
    const notes = play("bass", pattern, meter);
    return draw(notes, meter, ([{ pitch }]) => ({ 0: "R", 7: "5", "-5": "5", 12: "8" })[pitch - notes[0].pitch]);
  };
  expect([
    draw(play("chords", "pulse", meter), meter, (stroke) => (stroke.length >= 3 ? "x" : "?")),
    draw(play("chords", "strum", meter), meter, ([first, second]) => (first.pitch < second.pitch ? "D" : "U")),
    draw(broken, meter, ([{ pitch }]) => rungs.indexOf(pitch)),
    ...["pulse", "strum", "arpeggio"].map(bass),
  ]).toEqual(expected);
});

test("a block chord is held for exactly its length", () => {
  const times = play("chords", "block", "3/4").map(({ tick, end }) => `${beats(tick)}-${beats(end)}`);
  expect([...new Set(times)]).toEqual(["0-3"]);
});

test.each(["pulse", "strum", "arpeggio"])("%s plays all of each chord, from its start and not past its end", (name) => {
  const notes = play("chords", name, "4/4", "4.Am 8G7 2Dm");
  const chords = [
    [0, 1.5, [0, 4, 9]],
    [1.5, 2, [2, 5, 7, 11]],
    [2, 4, [2, 5, 9]],
  ];
  for (const [from, to, tones] of chords) {
    const during = notes.filter(({ tick, end }) => tick < to * TICKS_PER_QUARTER && end > from * TICKS_PER_QUARTER);
    expect(beats(during[0].tick)).toBe(from);
    expect(new Set(during.map(({ pitch }) => pitch % 12))).toEqual(new Set(tones));
  }
});

test("the first beat is the strongest, and the middle one the next", () => {
  const [one, two, three, four] = play("bass", "pulse", "4/4").map(({ velocity }) => velocity);
  expect([one > three, three > two, two === four]).toEqual([true, true, true]);
});

test("the bass keeps to the chord's own fifth, and to the note after a slash", () => {
  const tones = (chord) => play("bass", "arpeggio", "4/4", chord).map(({ pitch }) => pitch % 12);
  expect(tones("Bdim")).toEqual([11, 5, 11, 5]);
  expect(tones("C/E")).toEqual([4, 4, 4, 4]);
});

test("a pattern swings", () => {
  const notes = play("chords", "arpeggio", "2/4", "Am", ", swing = true");
  expect(notes.map(({ tick }) => beats(tick))).toEqual([0, 0.67, 1, 1.67]);
});
