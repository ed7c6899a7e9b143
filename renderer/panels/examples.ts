export interface Example {
  readonly says: string;
  readonly text: string;
  /** It brings a part of its own, so it goes last, where it takes no music from the part that has the cursor. */
  readonly atEnd?: true;
}

/** The cheat sheet. It is written for someone who cannot read music. Tunes end in `||`, so that they suit any meter. */
export const CHEAT_SHEET: Readonly<Record<string, readonly Example[]>> = {
  Chords: [
    { says: "Put chords over the words. Each lasts a bar.", text: "G           Em\nRow the boat ashore" },
    { says: "Or put them in the words.", text: "[G]Row the [Em]boat" },
    { says: "Chords between two upright lines share a bar.", text: "| C Am | F G7 |" },
    { says: "Name a section, and play a line twice.", text: "[Chorus]\nAm F C G x2" },
  ],
  Tunes: [
    {
      says: "Notes are A to G. 4 in front is one beat, 2 is two, and 8 is half a beat. || ends the bar.",
      text: "4C 8D 8E 2G ||",
    },
    { says: "# is a little higher and b a little lower. 5 after a note is the octave above.", text: "4F# 4Bb 2C5 ||" },
    { says: "R is a silence. A dot makes a note half as long again.", text: "4.E 8D 4C 4R ||" },
    { says: "Words go under the notes, a syllable to each.", text: "4C 4C 4G 4G ||\nTwin-kle, twin-kle" },
    { says: "Braces play notes together.", text: "2{C,E,G} 2{D,F,A} ||" },
    { says: "Repeat what is between the signs.", text: "||: 4C 4E 2G :||" },
    { says: "Play softly (p), then loudly (f).", text: "2C!p 2G!f ||" },
  ],
  "Speed and key": [
    { says: "Beats in a minute, from here on.", text: "{ tempo = 120 }" },
    { says: "Three beats in a bar, as in a waltz.", text: "{ sig = 3/4 }" },
    { says: "The key that the song is in.", text: "{ key = G }" },
    { says: "A guitar’s capo.", text: "Capo 2" },
  ],
  Instruments: [
    { says: "A guitar strums the song’s chords.", text: "# Guitar { role = chords, pattern = strum }", atEnd: true },
    { says: "A bass and drums join in.", text: "# Bass\n# Drums", atEnd: true },
    { says: "Another instrument plays its own tune.", text: "# Flute\n4E5 4D5 2C5 ||", atEnd: true },
    {
      says: "Tab: a line for each string, with fret numbers.",
      text: "e|-----0-|\nB|---1---|\nG|-0-----|",
    },
  ],
};
