// Chord names and their diagrams.
import type { model } from "@coderline/alphatab";
import { readChord } from "../../../music/chords/chord-name.ts";
import type { Chord } from "../../../music/chords/chord.ts";
import type { ChordShape } from "../../../score/index.ts";
import { NOWHERE } from "../../../syntax/index.ts";
import type { Losses } from "../../losses.ts";
import type { NeutralSign } from "../../neutral/form.ts";
import { beatsOf } from "./beats.ts";

const chordNamed = (name: string): Chord | undefined =>
  readChord(name.replace(/\s/g, ""), { naming: "english", plusIsMajor: false });

/** The name is free text in Guitar Pro. One that is no chord's stays as words. */
export function chordSign({ name }: model.Chord): NeutralSign {
  const chord = chordNamed(name);
  return chord ? { type: "chord", chord } : { type: "words", text: name };
}

/** One shape for each name: the first that is played, or else listed. */
export function readShapes({ tracks }: model.Score, losses: Losses): ChordShape[] {
  const diagrams = tracks
    .flatMap(({ staves }) => staves)
    .flatMap((staff) => [...beatsOf(staff).flatMap(({ chord }) => chord ?? []), ...(staff.chords?.values() ?? [])])
    .filter(({ showDiagram, strings }) => showDiagram && strings.some((fret) => fret >= 0));
  const shapes = new Map<string, ChordShape>();
  for (const { name, strings } of new Map(diagrams.map((one) => [`${one.name} ${one.strings.join()}`, one])).values()) {
    const chord = chordNamed(name);
    const frets = strings.toReversed().map((fret) => Math.max(-1, fret));
    if (!chord) losses.add("diagrams whose names are not chords were left out");
    else if (frets.length !== 4 && frets.length !== 6)
      losses.add("diagrams of other than four or six strings were left out");
    else if (shapes.has(chord.name)) losses.add("further diagrams of a chord that has one were left out");
    else shapes.set(chord.name, { chord, frets, place: NOWHERE });
  }
  return [...shapes.values()];
}
