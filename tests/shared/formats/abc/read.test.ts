import { expect, test } from "vitest";
import { abcBlockToLines, readAbc } from "../../../../shared/formats/abc/read.ts";
import { Losses } from "../../../../shared/formats/losses.ts";
import { readBook } from "../../../../shared/score/index.ts";

const textOf = (body: string, header = "M:2/4\nL:1/4\nK:C"): string => readAbc(`X:1\n${header}\n${body}\n`).text;

test.each([
  ["broken rhythm", "C>D|E{g}<F|", "4.C 8D | 8E 8G5!grace 4.F |"],
  ["an accidental holds in its bar, and over a tie", "^Cc-|cc|", "4C# 4C#5~ | 4C#5 4C5 |"],
  ["tuplets", "(3CDE|(3:2:2C2D|", "6C 6D 6E | 3C 6D |"],
  ["decorations and chord symbols", '"Am"!f!.C TD|', '"Am" 4C!staccato!f 4D!trill |'],
  ["a tie between two pitches is a slur", "C-D|", "(4C 4D) |"],
  ["endings", "C2|1D2:|2E2|F2|", "2C | [1.] 2D :|| [2.] 2E"],
  ["a repeat goes back to a double bar", "C2||D2:|", "||: 2D :||"],
  ["an overlay", "cd&C2|", "4C5 4D5 & 2C |"],
  ["words pass over rests", "Cz|DE|F2|\nw:Caf\\'e o-pen_", "Café o-pen _"],
  ["a symbol of the tune's own", "U:T=!fermata!\nTC2|", "2C!fermata |"],
  ["a symbol line", 'CD|\ns:"Am" !fermata!\ns:!3!', '"Am" 4C!3 4D!fermata |'],
  ["a macro", "m:Tc=c/d/\nTcTd|", "8C5 8D5 4D5!trill |"],
  ["a macro for any note", "m:~n=n/o/4m/4\n~B~C,|", "8B 16C5 16A 8C3 16D3 16B2 |"],
  ["a hairpin lasts through its last note", "!<(!C!<)!D|", "4C!cresc 4D!/cresc |"],
  ["a bass in lower case", '"D/f+"C2|', '"D/F#" 2C |'],
  ["a bar in two at the end of a line", "C2|D|\nE|F2|", "2C | 4D 4E | 2F |"],
  ["a bar in two at a double bar", "C2|D||E|F2|", "2C | 4D 4E || 2F |"],
  ["a bar in two at a repeat sign", "C2|D|:E|F2:|", "2C | 4D ||: 4E | 2F :||"],
  ["a double bar after a pickup", "C||D2|E|", "4C | 2D | 4E |"],
  ["a full bar at the end of a line", "C2|D2\nE2|", "2C | 2D | 2E |"],
  ["a short last bar", "C2|D|", "2C | 4D 4S |"],
  ["a drum map", "%%MIDI channel 10\n%%MIDI drummap F 36\n%%MIDI drummap ^g 42\n[F^g]D,,|", "4{kick,hihat} 4snare |"],
  ["drums by their places", "V:1 clef=perc\nF/c/^g|", "8kick 8snare 4hihat |"],
  ["a middle line", "V:1 clef=bass middle=d transpose=-24\nd2|", "{ clef = bass }\n2D |"],
  ["a transposing instrument", "V:1 instrument=_B\nd2|", "pitch = -2 }\n2C5 |"],
  ["TeX's accents", "C2|\nW:{\\aa} \\c{c} \\o \\=a", "å ç ø ā"],
  ["words after a tune, with bars in them", "C2|\n\nSome | more | words", "2C |\n\n> Some | more | words"],
])("%s", (_, body, wanted) => expect(textOf(body)).toContain(wanted));

test.each([
  ["Ador", "key = A dorian", "4F# 4C5"],
  ["D =c", "key = D", "4F# 4C5"],
  ["HP", "key = A mixolydian", "4F# 4C#5"],
])("the key %s", (key, option, notes) => {
  const text = textOf("Fc|", `M:2/4\nL:1/4\nK:${key}`);
  expect(text).toContain(option);
  expect(text).toContain(notes);
});

test("parts are written in their order", () => {
  const text = textOf("P:A\nC2|\nP:B\nD2|", "M:2/4\nL:1/4\nP:(AB)2A\nK:C");
  expect(text.match(/2[CD]/g)?.join(" ")).toBe("2C 2D 2C 2D 2C");
});

test("a program in the header goes to the voice of its channel", () => {
  const text = textOf("V:1\nC2|\nV:2\nE2|", "M:2/4\nL:1/4\n%%MIDI program 1 73\n%%MIDI program 2 40\nK:C");
  expect(text).toMatch(/flute[^]*violin/);
});

test("a key change stays in its voice", () => {
  const text = textOf("V:1 name=Flute\nF2|[K:G]F2|\nV:2 name=Oboe\nF2|F2|");
  expect(text).toMatch(/# Flute[^]*2F#[^]*# Oboe\n2F \| 2F \|/);
});

test("a file of tunes is a book, with the notes of each header", () => {
  const { text, warnings } = readAbc("L:1/4\n\nX:1\nT:One\nN:Slowly\nK:C\nCDEF|\n\nX:2\nT:Two\nK:G\n!snap!GABc|\n");
  expect(readBook(text).pieces.map(({ score }) => score.options.title)).toEqual(["One", "Two"]);
  expect(text).toContain("4C 4D 4E 4F |\n\n> Notes: Slowly");
  expect(warnings.map(({ message }) => message)).toEqual(["decorations that Nifty has no sign for were left out (1)"]);
});

test("a file with no notes, or past a limit, is refused", () => {
  expect(() => textOf("")).toThrow("no tune with any notes");
  expect(() => textOf("Z99999999|")).toThrow("limit");
  expect(() => textOf("P:A\nC|", "P:((A999)999)999\nK:C")).toThrow("limit");
});

test("a block becomes lines with no title", () => {
  expect(abcBlockToLines("T:Riff\nL:1/2\nK:G\nGF|", new Losses())).toEqual(["{ key = G }", "", "2G 2F# |"]);
});
