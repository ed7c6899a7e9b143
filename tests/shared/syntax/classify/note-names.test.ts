import { expect, test } from "vitest";
import { tuningName } from "../../../../shared/music/instruments/tuning.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { chordsOf, sectionsOf } from "../read-sheet.ts";

const over = (head: string) => `${head}\n\nAm      Em\nDown by the mill`;

test.each([
  ["Tuning:\nD A D G A D", "D A D G A D"],
  ["Tuning\nDADGAD", "D A D G A D"],
  ["Accordage :\n\nRé La Ré Sol Si Mi", "drop d"],
  ["Afinación: Mi La Re Sol Si Mi", "standard"],
  ["Afinação: meio tom abaixo (Eb Ab Db Gb Bb Eb)", "half step down"],
  ["*   Stimmung:       *\n*   D G C F A D     *", "whole step down"],
  ["Tune your guitar like this:\nD A D F# A D", "open d"],
  ["Open G (D G D G B D)", "open g"],
  ["Drop D\nD A D G B E", "drop d"],
  ["Ukulele tuning:\nG C E A", "ukulele"],
])("%j is a tuning, and no chords or section", (head, name) => {
  const text = over(head);
  const tuning = readScore(text).plannedStaves[0].setup.options.tuning;
  expect([tuning && tuningName(tuning), chordsOf(text), sectionsOf(text)]).toEqual([name, "Am Em", []]);
});

test.each([
  "Bass: E G A B",
  "Bajo: Mi Sol La Si",
  "Flute intro: G A B D (x2)",
  "Guitar: E G B d",
  "Starting note: B",
  "Tonalité originale : D",
])("%j has no chords", (head) => {
  expect(chordsOf(over(head))).toBe("Am Em");
});

test.each([
  ["Tuning:\nG C D G", "G C D G"],
  ["Tuning:\n\nG C D G C D", "G C D G C D"],
  ["Tuning: standard\nD A D G A D", "D A D G A D"],
  ["Tuning:\nD  A  D  G  A  D\nOver the hills we go", "D A D G A D"],
  ["Piano: G C D", "G C D"],
  ["Bass: G Em C", "G Em C"],
])("%j has chords", (head, chords) => {
  expect(chordsOf(over(head))).toBe(`${chords} Am Em`);
});
