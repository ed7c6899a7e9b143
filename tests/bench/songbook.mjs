// A book of chord sheets, each about a page long, and no two alike.
const CHORDS = "C G Am F Dm Em E7 D7 Bb A7".split(" ");
const WORDS = "river morning lantern over carry silver home the winter down a road and singing far".split(" ");
const SECTIONS = ["Verse 1", "Chorus", "Verse 2", "Bridge", "Verse 3"];

function song(number) {
  let seed = number;
  const pick = (list) => list[(seed = (seed * 16807) % 2147483647) % list.length];
  const words = (count) => Array.from({ length: count }, () => pick(WORDS)).join(" ");
  const line = () => [
    ["C", pick(CHORDS), pick(CHORDS)]
      .map((chord) => chord.padEnd(12))
      .join("")
      .trim(),
    words(7),
  ];
  const sections = SECTIONS.flatMap((name) => ["", `[${name}]`, ...line(), ...line(), ...line(), ...line()]);
  return [`# Song ${number} of ${words(2)} { layout = chart }`, ...sections, ""].join("\n");
}

/** One song alone is no book. */
export const songbook = (songs) =>
  songs === 1
    ? song(1)
    : ["# Songbook\n", ...Array.from({ length: songs }, (_, at) => song(at + 1))].join("\n!piece\n");
