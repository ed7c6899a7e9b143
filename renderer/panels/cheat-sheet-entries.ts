export interface CheatSheetEntry {
  readonly description: string;
  readonly text: string;
  /** It brings a part of its own, so it goes last, where it takes no music from the part that has the cursor. */
  readonly atEnd?: true;
}

/** The cheat sheet. It is written for someone who cannot read music. Tunes end in `||`, so that they suit any meter. */
export const CHEAT_SHEET: Readonly<Record<string, readonly CheatSheetEntry[]>> = {
  Chords: [
    { description: "Put chords over the words. Each lasts a bar.", text: "G           Em\nRow the boat ashore" },
    { description: "Or put them in the words.", text: "[G]Row the [Em]boat" },
    { description: "Chords between two upright lines share a bar.", text: "| C Am | F G7 |" },
    { description: "Name a section, and play a line twice.", text: "[Chorus]\nAm F C G x2" },
  ],
  Tunes: [
    {
      description: "Notes are A to G. 4 in front is one beat, 2 is two, and 8 is half a beat. || ends the bar.",
      text: "4C 8D 8E 2G ||",
    },
    {
      description: "# is a little higher and b a little lower. 5 after a note is the octave above.",
      text: "4F# 4Bb 2C5 ||",
    },
    { description: "R is a silence. A dot makes a note half as long again.", text: "4.E 8D 4C 4R ||" },
    { description: "Words go under the notes, a syllable to each.", text: "4C 4C 4G 4G ||\nTwin-kle, twin-kle" },
    {
      description: "Chords, notes and words together: the notes go in the middle.",
      text: "C     F  C\n4G 4G 4A 4G ||\nUp a-bove us",
    },
    {
      description: "> in front makes a line words, even if it looks like music.",
      text: "4C 4D 2E ||\n> A B C",
    },
    { description: "Braces play notes together.", text: "2{C,E,G} 2{D,F,A} ||" },
    { description: "Repeat what is between the signs.", text: "||: 4C 4E 2G :||" },
    { description: "Play softly (p), then loudly (f).", text: "2C!p 2G!f ||" },
  ],
  "Speed and key": [
    { description: "Beats in a minute, from here on.", text: "{ tempo = 120 }" },
    { description: "Three beats in a bar, as in a waltz.", text: "{ sig = 3/4 }" },
    { description: "The key that the song is in.", text: "{ key = G }" },
    { description: "A guitar’s capo.", text: "Capo 2" },
  ],
  Instruments: [
    {
      description: "A guitar strums the song’s chords.",
      text: "# Guitar { role = chords, pattern = strum }",
      atEnd: true,
    },
    { description: "A bass and drums join in.", text: "# Bass\n# Drums", atEnd: true },
    { description: "Another instrument plays its own tune.", text: "# Flute\n4E5 4D5 2C5 ||", atEnd: true },
    {
      description: "## starts each staff of an instrument, such as a piano’s two hands.",
      text: "# Piano\n## Right\n4E 4D 2C ||\n## Left\n2G 2C ||",
      atEnd: true,
    },
    {
      description: "Tab: a line for each string, with fret numbers.",
      text: "e|-----0-|\nB|---1---|\nG|-0-----|",
    },
  ],
};
