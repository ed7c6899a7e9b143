// Reads a chord symbol.
import { readChord } from "../../../music/chords/chord-name.ts";
import type { Chord } from "../../../music/chords/chord.ts";
import { accidentalText, pitchClass } from "../../../music/pitch/pitch.ts";
import type { Losses } from "../../losses.ts";
import type { NeutralSign } from "../../neutral/form.ts";
import { oneLine } from "../../nft/words.ts";
import { readAnalysis } from "../figures.ts";
import { CHORD_KINDS } from "../names.ts";
import { child, children, numberOf, textOf, within, type Element } from "./xml.ts";

const QUALITIES = new Map(CHORD_KINDS.map(([kind, quality]) => [kind, quality]));

const named = (name: string): Chord | undefined =>
  name.length < 30 ? readChord(name, { naming: "english", plusIsMajor: false }) : undefined;

const signOf = (parent: Element | undefined, name: string): string =>
  accidentalText(within(numberOf(parent, name) ?? 0, -2, 2));

function noteName(harmony: Element, name: "root" | "bass"): string {
  const note = child(harmony, name);
  return textOf(note, `${name}-step`) + signOf(note, `${name}-alter`);
}

function degreeText(degree: Element, hasSeventh: boolean): string {
  const [type, sign] = [textOf(degree, "degree-type"), signOf(degree, "degree-alter")];
  const value = numberOf(degree, "degree-value") ?? 0;
  if (type === "subtract") return `no${value}`;
  if (value === 7 && type === "add") return sign === "#" ? "maj7" : "7";
  return (type === "add" && !(sign && hasSeventh) ? "add" : "") + sign + value;
}

/** The quality that a kind and its degrees come to. */
function qualityOf(kind: string, degrees: readonly Element[]): string {
  const texts = degrees.map((degree) => degreeText(degree, /7|9|1[13]/.test(kind)));
  const take = (text: string): boolean => texts.includes(text) && texts.splice(texts.indexOf(text), 1).length > 0;
  let base = kind;
  if (kind.startsWith("sus") && take("7")) base = (take("add9") ? "9" : "7") + kind;
  else if (kind.endsWith("6") && take("add9")) base += "/9";
  else if (texts.includes("no3") && take("add4") && take("no3")) base += "sus4";
  return base + (texts.length === 0 ? "" : /^add\d+$/.test(texts.join()) ? texts.join() : `(${texts.join()})`);
}

const tonesOf = (chord: Chord | undefined): string | undefined => chord?.tones.map(pitchClass).sort().join();

export function readHarmony(harmony: Element, losses: Losses): NeutralSign[] {
  const analysis = readAnalysis(harmony);
  if (analysis) return [{ type: "words", text: analysis }];
  const kind = child(harmony, "kind");
  const shown = oneLine(kind?.attributes.text ?? "")
    .replaceAll("♯", "#")
    .replaceAll("♭", "b");
  const [root, bass] = [noteName(harmony, "root"), noteName(harmony, "bass")];
  if (child(harmony, "frame")) losses.add("chord diagrams were left out");
  const withQuality = (quality: string): Chord | undefined => named(root + quality + (bass && `/${bass}`));
  if (textOf(kind) === "none" || !root) {
    const text = oneLine(textOf(harmony, "function") || textOf(child(harmony, "numeral"), "numeral-root")) + shown;
    const chord = named(text || "N.C.");
    return [chord ? { type: "chord", chord } : { type: "words", text }];
  }
  const quality = QUALITIES.get(textOf(kind));
  const degrees = children(harmony, "degree").slice(0, 8);
  const meant = quality === undefined ? undefined : withQuality(qualityOf(quality, degrees));
  // The file's own spelling is kept if it means the same, or stands for degrees that are not printed.
  const spelled = shown ? withQuality(shown) : undefined;
  const isWhole = degrees.length > 0 && degrees.every(({ attributes }) => attributes["print-object"] === "no");
  const exact = spelled && (!meant || isWhole || tonesOf(spelled) === tonesOf(meant)) ? spelled : meant;
  if (!exact || children(harmony, "root").length > 1)
    losses.add("chord symbols that Nifty cannot spell were simplified");
  const chord = exact ?? withQuality(quality ?? "");
  return chord ? [{ type: "chord", chord }] : [];
}
