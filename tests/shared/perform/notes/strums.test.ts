import { expect, test } from "vitest";
import { TICKS_PER_QUARTER } from "../../../../shared/perform/index.ts";
import { readScore } from "../../../../shared/score/index.ts";
import { performText } from "../../../support/midi.ts";

/** The strokes that are heard in each bar, one sign to a sixteenth or an eighth. */
function heard(text, perQuarter = 2) {
  const { notes, bars } = performText(text);
  const slot = TICKS_PER_QUARTER / perQuarter;
  const sign = (from) => {
    const stroke = notes.filter(({ tick }) => tick >= from && tick < from + slot);
    if (stroke.length === 0) return "-";
    if (stroke.every(({ tick, end }) => end - tick < TICKS_PER_QUARTER / 8)) return "X";
    return stroke[0].pitch < stroke.at(-1).pitch ? "D" : "U";
  };
  return bars.map(({ tick, end }) =>
    Array.from({ length: (end - tick) / slot }, (_, at) => sign(tick + at * slot)).join(""),
  );
}

test.each([
  ['{ pattern = "D-DU-UDU" }\n| Am | Am Em |', ["D-DU-UDU", "D-DU-UDU"]],
  ['{ pattern = "d-xu" }\nAm', ["D-XUD-XU"]],
  ['{ pattern = "D-UD-U", sig = 6/8 }\nAm', ["D-UD-U"]],
  ['Am\n{ pattern = "-U-U" }\nEm', ["D-------", "-U-U-U-U"]],
  ["Strumming: D DU UDU\n\nAm Em", ["D-DU-UDU", "D-DU-UDU"]],
  ["Strumming pattern: D D U U D U\nAm", ["D-DU-UDU"]],
  ["D - D U - U D -\nAm", ["D-DU-UD-"]],
  ["↓ ↓↑ ↓↑\nTime: 3/4\nAm", ["D-DUDU"]],
  ["D, D, D-U, D\n\nAm", ["D-D-DUD-"]],
  ["D D D D  !as-strum\nAm", ["D-D-D-D-"]],
  ["D DU UDU  !as-typed\nAm", ["D-------"]],
  ["Am\n\nStrumming: DDUUDU", ["D-DU-UDU"]],
  ['{ pattern = "DUDU" }\nStrumming: D DU UDU\nAm', ["DUDUDUDU"]],
  [
    "Verse: D DU UDU\nChorus: DUDUDUDU\n[Verse 1]\nAm\n[Chorus]\nEm\n[Verse 2]\nDm",
    ["D-DU-UDU", "DUDUDUDU", "D-DU-UDU"],
  ],
  ["[Verse 1]\nD DU UDU\nAm\n[Chorus]\nDUDUDUDU\nEm\n[Verse 2]\nDm", ["D-DU-UDU", "DUDUDUDU", "D-DU-UDU"]],
])("%j is strummed", (text, expected) => {
  expect(heard(text)).toEqual(expected);
});

test("twice as many strokes are sixteenths", () => {
  expect(heard('{ pattern = "D---D-DU-UD-D-DU" }\nAm', 4)).toEqual(["D---D-DU-UD-D-DU"]);
});

test("a sheet that names no instrument is strummed on a guitar", () => {
  const program = (options) => performText(`{ pattern = "D-DU"${options} }\nAm`).controls[0].value;
  expect([program(""), program(", instrument = piano")]).toEqual([25, 0]);
});

test("a strum that does not fill the bar gets a warning", () => {
  const codes = (meter) => readScore(`{ pattern = "D-DUDU", sig = ${meter} }\nAm`).diagnostics.map(({ code }) => code);
  expect([codes("4/4"), codes("3/4")]).toEqual([["strum-length"], []]);
});
