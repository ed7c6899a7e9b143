// Chord symbols, as a kind of chord and the degrees in which they differ from it.
import { readChordQuality, type ChordQuality } from "../../../../music/chords/chord-quality.ts";
import type { Chord } from "../../../../music/chords/chord.ts";
import { barreOf, type Frets } from "../../../../music/instruments/find-shape.ts";
import { fifthsOf, fromFifths, NOTE_LETTERS, type Spelling } from "../../../../music/pitch/pitch.ts";
import type { ChordShape } from "../../../../score/index.ts";
import { cheapest, sumOf } from "../../../../util/lists.ts";
import { CHORD_KINDS } from "../../names.ts";
import { joined, leaf, tag, wrapped } from "../xml.ts";

interface Degree {
  readonly value: number;
  readonly alter: number;
  readonly type: "add" | "alter" | "subtract";
}

/** The frets that a diagram shows. */
const FRAME_FRETS = 4;

const KINDS = CHORD_KINDS.map(([kind, quality, degrees]) => ({
  kind,
  tones: readChordQuality(quality) ?? [],
  values: degrees.split(" ").map((degree) => Number(degree.replace(/\D/g, ""))),
}));

/** What turns the tones of a kind into those of a chord. Each tone is read as if the root were C. */
function degreesFrom({ tones: own, values }: (typeof KINDS)[number], tones: ChordQuality): Degree[] {
  const extra = tones.filter((tone) => !own.includes(tone)).map(fromFifths);
  const missing = own.filter((tone) => !tones.includes(tone)).map(fromFifths);
  const changed = missing.map(({ step, alter }): Degree => {
    const value = values.find((one) => (one - 1) % 7 === step) ?? step + 1;
    const at = extra.findIndex((tone) => tone.step === step);
    const [instead] = at < 0 ? [] : extra.splice(at, 1);
    return instead ? { value, alter: instead.alter - alter, type: "alter" } : { value, alter: 0, type: "subtract" };
  });
  const hasSeventh = tones.some((tone) => fromFifths(tone).step === 6);
  const added = extra.map(({ step, alter }): Degree => {
    const isHigh = step === 1 || step === 3 || (step === 5 && hasSeventh);
    // An added degree is measured from a dominant chord, whose seventh is minor.
    return { value: step + (isHigh ? 8 : 1), alter: step === 6 ? alter + 1 : alter, type: "add" };
  });
  return [...changed, ...added];
}

/** A kind should name a chord's third and seventh, and leave the rest to degrees. */
const degreeCost = ({ value, type }: Degree): number =>
  value === 3 && type !== "subtract" ? 4 : value === 7 || type === "subtract" ? 1.5 : 1;

function kindOf({ tones, quality }: Chord, root: Spelling): { kind: string; degrees: Degree[] } {
  const above = tones.map((tone) => fifthsOf(tone) - fifthsOf(root));
  const suspended = /sus/i.test(quality) ? (above.includes(-1) ? "suspended-fourth" : "suspended-second") : undefined;
  const isAugmented = /aug|\+/i.test(quality);
  const fits = (kind: string): boolean =>
    suspended ? kind === suspended : isAugmented || !kind.startsWith("augmented");
  const choices = KINDS.filter(({ kind }) => fits(kind)).map((one) => ({ ...one, degrees: degreesFrom(one, above) }));
  return cheapest(choices, ({ degrees }) => sumOf(degrees, degreeCost));
}

/** A root or bass. `text` is its name where that is not an English one. */
function noteOf(name: "root" | "bass", { step, alter }: Spelling, text: string | undefined): string {
  const shown = { "print-object": text === undefined ? undefined : "no" };
  const letter = leaf(`${name}-step`, NOTE_LETTERS[step], { text });
  return tag(name, {}, letter, leaf(`${name}-alter`, alter || undefined, shown));
}

/** The children of a `<harmony>` that name its chord. It is shown as typed, so its degrees are not printed again. */
export function harmonyOf(chord: Chord): string {
  const [root] = chord.tones;
  if (!root) return noteOf("root", { step: 0, alter: 0 }, "") + leaf("kind", "none", { text: chord.name });
  const { kind, degrees } = kindOf(chord, root);
  const isEnglish = chord.naming === "english";
  return joined([
    noteOf("root", root, isEnglish ? undefined : chord.rootName),
    leaf("kind", kind, { text: chord.quality || undefined }),
    chord.bass && noteOf("bass", chord.bass, isEnglish ? undefined : chord.bassName),
    ...degrees.map(({ value, alter, type }) => {
      const parts = [leaf("degree-value", value), leaf("degree-alter", alter), leaf("degree-type", type)];
      return tag("degree", { "print-object": "no" }, ...parts);
    }),
  ]);
}

function frameOf(frets: Frets): string {
  const stopped = frets.filter((fret) => fret > 0);
  const highest = Math.max(0, ...stopped);
  const first = highest > FRAME_FRETS ? Math.min(...stopped) : 1;
  const barre = barreOf(frets);
  const notes = frets.map((fret, at) => {
    const type = at === barre?.from ? "start" : at === barre?.to ? "stop" : undefined;
    const place = [leaf("string", frets.length - at), leaf("fret", fret)];
    return fret >= 0 && tag("frame-note", {}, ...place, type && tag("barre", { type }));
  });
  return wrapped(
    "frame",
    leaf("frame-strings", frets.length),
    leaf("frame-frets", Math.max(FRAME_FRETS, highest - first + 1)),
    first > 1 && leaf("first-fret", first),
    ...notes,
  );
}

/** MusicXML has no row of diagrams under the title, so each stands at the first symbol of its chord. */
export class ChordDiagrams {
  private readonly waiting: Map<string, Frets>;

  constructor(shapes: readonly ChordShape[]) {
    const played = shapes.filter(({ frets }) => frets.some((fret) => fret >= 0));
    this.waiting = new Map(played.toReversed().map(({ chord, frets }) => [chord.name, frets]));
  }

  get unused(): number {
    return this.waiting.size;
  }

  take({ name }: Chord): string {
    const frets = this.waiting.get(name);
    this.waiting.delete(name);
    return frets ? frameOf(frets) : "";
  }
}
