// Generators of .nft text: well-formed songs that use the whole language, and the same with slips of the hand.
import fc from "fast-check";

type Text = fc.Arbitrary<string>;

const oneOf = (words: string, separator = " ") => fc.constantFrom(...words.split(separator));
const glued = (...parts: Text[]) => fc.tuple(...parts).map((all) => all.join(""));
const several = (part: Text, separator: string, maxLength: number) =>
  fc.array(part, { minLength: 1, maxLength, size: "max" }).map((all) => all.join(separator));
const weighted = (...choices: [number, Text][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const just = fc.constant;
const seldom = (part: Text, odds = 4) => weighted([odds, just("")], [1, part]);

const length = weighted(
  [8, oneOf("4 4 8 2")],
  [3, oneOf("1 16 32 4. 8. 2.. 3 6 12 20 7 3/8 5/4 2/1 . ..")],
  [1, just("")],
);
const pitch = glued(oneOf("C D E F G A B"), seldom(oneOf("# b n ## bb")), seldom(oneOf("3 4 5"), 2));
const mark = oneOf(
  "~ ~ ~ !staccato !accent !fermata !trill !turn !arpeggio !tremolo !grace !grace !p !ff !sfz !fp !3 !s2 !hammer " +
    "!bend !slur !/slur !cresc !/cresc !dim !/dim !pedal !/pedal !/pedal!pedal !8va !/8va",
);
const stack = several(glued(pitch, seldom(oneOf("~ !1 !accent"), 9)), ",", 4).map((heads) => `{${heads}}`);
const head = weighted([12, pitch], [2, stack], [2, oneOf("R R S {rest}")], [1, oneOf("kick snare {kick,hihat}")]);
const sound = glued(length, head, seldom(mark, 3), seldom(oneOf("*2 *3 *5"), 12));
const chord = glued(
  oneOf("C D E F G A B Bb F# Eb"),
  seldom(oneOf("m m 7 m7 maj7 sus4 dim7 m7b5 add9 6/9 7(b9) + 5 7+ m11 7zz"), 1),
  seldom(oneOf("/G /F# /Bb"), 6),
);
const option = oneOf(
  "sig = 3/4;sig = 6/8;sig = 2/2;sig = 3+2/8;bar_length = 3/8;key = Eb;key = F#m;key = D dorian;key = auto;tempo = 132;" +
    "tempo = 4.=60;swing = true;clef = bass;clef = tab;clef = treble8;tab = true;instrument = violin;volume = 70;" +
    "channel = 3;pitch = -2;capo = 2;tuning = drop d;length = 8;length = previous;chord_length = 2;octave = nearest;" +
    "follow_key = true;letters = notes;letters = chords;role = chords;role = bass;role = lead;role = drums;role = rest;" +
    'pattern = strum;pattern = arpeggio;pattern = pulse;composer = "Trad., arr.";mood = calm',
  ";",
);
const options = several(option, ", ", 3).map((list) => `{ ${list} }`);
const barLine = weighted([6, just("|")], [4, oneOf("||,||:,:||,:||:,:| x3,| [1.],:|| [2.],| [1-2.]", ",")]);
const direction = oneOf("!segno !coda !tocoda !fine !dc !ds !break !page");
const group = glued(
  just("("),
  several(weighted([6, sound], [1, barLine]), " ", 4),
  oneOf(") )*2 )*3 )!cresc )!staccato"),
);
const noteItem = weighted(
  [24, sound],
  [5, barLine],
  [2, group],
  [2, weighted([4, chord], [1, just("softly")]).map((name) => `"${name}"`)],
  [1, oneOf("& & % .. ...")],
  [1, direction],
  [1, options],
);
const count = seldom(oneOf(" x2, (x3), 2x", ","), 8);
const noteLine = glued(seldom(just("& "), 10), several(noteItem, " ", 12), count);
const chordItem = weighted(
  [12, chord],
  [2, glued(length, chord, seldom(mark))],
  [3, barLine],
  [2, oneOf("/ . - % N.C. (G) Am*2 riff")],
  [1, weighted([1, direction], [1, options])],
);
const chordLine = glued(seldom(just("   ")), several(glued(chordItem, seldom(just("   "), 1)), " ", 7), count);
const word = oneOf("over the wa-ter slow-ly home _ * to~a café свет 歌 2. oh,");
const words = several(word, " ", 8);
const inlineChords = several(glued(just("["), chord, just("]"), word), " ", 4);
const tabBars = fc.tuple(fc.integer({ min: 1, max: 3 }), oneOf("e B G D A E,G D A E,HH SD BD", ","));
const tab = tabBars.chain(([bars, names]) => {
  const cell = weighted(
    [5, just("---")],
    [2, names.startsWith("HH") ? oneOf("x-- o-x") : oneOf("0-- 12- 3h5 7/9 x-- 5b-")],
  );
  const bar = glued(cell, cell, cell, cell, just("|"));
  const rows = names.split(" ").map((name) => glued(just(`${name}|`), ...Array(bars).fill(bar), just("\n")));
  return glued(seldom(just("4. 8 4 4\n")), ...rows);
});
const section = oneOf("[Verse],[Verse],Chorus:,[Chorus] x2,[A],Intro: G C D,(Bridge)", ",");
const heading = glued(
  oneOf("# Voice,# Piano,# Guitar,# Bass,# Drums,# Clarinet,# Song,##,## Left", ","),
  seldom(glued(just(" "), options), 1),
);
const aside = oneOf("Capo 3,Key: G,Tempo: 96,G 320003,// aside,/* aside */,> Am G,-----,D DU UDU,", ",");
const under = (line: Text) => seldom(glued(just("\n"), line), 1);

/** A line, or a few that belong together. */
export const passageText = weighted(
  [8, glued(noteLine, under(words))],
  [5, glued(chordLine, under(weighted([3, words], [1, noteLine])))],
  [4, heading],
  [3, section],
  [2, aside],
  [1, options],
  [1, inlineChords],
  [1, tab],
);

/** A song with any of the language in it, except `transpose`. */
export const songText = several(passageText, "\n", 12);

/** Something that might be typed or pasted anywhere. */
export const slip = weighted(
  [2, just("")],
  [4, fc.constantFrom(...'\n\n\r\t ()[]{}|:&~!*"/.-=#%0179ACHbmx', "/*", " */", "<b>", "&#0;", "\ud800", "\u0301")],
  [2, glued(just(" "), weighted([1, noteItem], [1, chordItem]), just(" "))],
  [2, glued(just("\n"), passageText, just("\n"))],
  [1, fc.string({ unit: "binary", maxLength: 4 })],
);

export const edit = fc.record({ at: fc.nat(1000), remove: fc.constantFrom(0, 0, 0, 1, 1, 3, 30), insert: slip });

export function applyEdit(text: string, { at, remove, insert }: { at: number; remove: number; insert: string }) {
  const from = Math.round((text.length * at) / 1000);
  return text.slice(0, from) + insert + text.slice(from + remove);
}

export const anyText = weighted(
  [4, songText],
  [4, fc.tuple(songText, fc.array(edit, { maxLength: 8 })).map(([text, edits]) => edits.reduce(applyEdit, text))],
  [1, several(slip, "", 40)],
);
