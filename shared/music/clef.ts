/** `treble8` and `bass8` sound an octave below the plain clef. */
export const CLEFS = ["treble", "bass", "alto", "tenor", "treble8", "bass8", "tab", "percussion"] as const;

export type Clef = (typeof CLEFS)[number];
