// The typed lines of a chord sheet, to and from the JSON form.
import type { Chord } from "../../music/chords/chord.ts";
import type { Sheet, Stretch } from "../../score/index.ts";
import type { Place } from "../../syntax/index.ts";
import { placeOf, type ScoreInput } from "./input.ts";
import { chordOf } from "./read-entry.ts";
import type { ChordJson, PositionJson, SheetJson } from "./types.ts";

export function writeSheet(
  { groups, keyInDoubt }: Sheet,
  locate: (place: Place) => PositionJson,
  writeChord: (chord: Chord) => ChordJson,
): SheetJson {
  return {
    groups: groups.map(({ lines, ...group }) => ({
      ...group,
      lines: lines.map((line) =>
        line.map(({ kind, text, column, place, chord }) => ({
          kind,
          text,
          at: column,
          ...locate(place),
          ...(chord && writeChord(chord)),
        })),
      ),
    })),
    ...(keyInDoubt && { key_in_doubt: true }),
  };
}

export function readSheetJson({ groups, key_in_doubt: keyInDoubt }: NonNullable<ScoreInput["sheet"]>): Sheet {
  return {
    groups: groups.map(({ lines, ...group }, index) => ({
      ...group,
      lines: lines.map((line, row) =>
        line.map(({ kind, text, at, ...rest }, order): Stretch => {
          const place = placeOf(rest);
          const path = `sheet.groups[${index}].lines[${row}][${order}]`;
          const chord = kind === "chord" ? chordOf(rest, path) : undefined;
          return { kind, text, column: at, place: { ...place, to: place.from + text.length }, chord };
        }),
      ),
    })),
    keyInDoubt,
  };
}
