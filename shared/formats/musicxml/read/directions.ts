// Reads a direction: words, dynamics, lines, tempo and jumps.
import { fraction } from "../../../music/fraction.ts";
import type { Jump, Span } from "../../../music/marks.ts";
import { parseTempo, tempoName, type Tempo } from "../../../music/meter.ts";
import type { Losses } from "../../losses.ts";
import type { NeutralSign, PlacedSign } from "../../neutral/form.ts";
import { oneLine } from "../../nft/words.ts";
import { readWords } from "../words.ts";
import { LINE_ELEMENTS } from "../names.ts";
import { noteValue } from "./clock.ts";
import { readDynamics } from "./notations.ts";
import { child, children, isHidden, numberIn, numberOf, textOf, within, type Element } from "./xml.ts";

/** Each jump's attribute of `<sound>`, and the words that print it. */
const JUMPS: readonly (readonly [Jump, string, RegExp?])[] = [
  ["segno", "segno"],
  ["coda", "coda", /^coda$/i],
  ["tocoda", "tocoda", /^(?:to|al) coda\W*$/i],
  ["fine", "fine", /^fine\.?$/i],
  ["dc", "dacapo", /^(?:D\. ?C\.?|da capo)(?: al (?:fine|coda)\.?)?$/i],
  ["ds", "dalsegno", /^(?:D\. ?S\.?|dal segno)(?: al (?:fine|coda)\.?)?$/i],
];

/** By element and type. */
const LINES = new Map<string, Span>([
  ...Object.entries(LINE_ELEMENTS).map(([span, start]) => [start.join(" "), span as Span] as const),
  ["pedal resume", "pedal"],
  ["pedal change", "pedal"],
]);

function readLine({ name, attributes }: Element, losses: Losses): NeutralSign[] {
  const { type = "", number = "1", size = "8" } = attributes;
  const starts = LINES.get(`${name} ${type}`);
  const stops = /^(?:stop|change|discontinue)$/.test(type);
  if (type === "sostenuto") losses.add("sostenuto pedals were left out");
  if (starts && name === "octave-shift" && size !== "8") losses.add("lines of two octaves or more became 8va or 8vb");
  return starts || stops ? [{ type: "span", id: `${name} ${number}`, starts, stops }] : [];
}

const writable = (tempo: Tempo): Tempo | undefined => (tempo.beat.n <= 3 ? parseTempo(tempoName(tempo)) : undefined);

function readMetronome(metronome: Element): Tempo | undefined {
  const beat = noteValue(textOf(metronome, "beat-unit"), children(metronome, "beat-unit-dot").length);
  const perMinute = numberIn(/\d+(?:\.\d{1,2})?/.exec(textOf(metronome, "per-minute"))?.[0]);
  return beat && perMinute && beat.d >= beat.n - 1 ? writable({ beat, perMinute }) : undefined;
}

/** What a `<sound>` asks for. */
export function readPlayback(sound: Element | undefined): NeutralSign[] {
  if (!sound) return [];
  const signs = JUMPS.flatMap(([jump, name]): NeutralSign | [] =>
    (sound.attributes[name] ?? "no") === "no" ? [] : { type: "jump", jump },
  );
  const tempo = writable({ beat: fraction(1, 4), perMinute: Math.round(numberIn(sound.attributes.tempo) ?? 0) });
  if (tempo) signs.push({ type: "tempo", tempo, printed: false });
  const [swing, program] = [child(sound, "swing"), numberOf(child(sound, "midi-instrument"), "midi-program")];
  if (swing) signs.push({ type: "swing", swing: textOf(swing, "first") !== textOf(swing, "second") });
  if (program) signs.push({ type: "program", program: within(program - 1, 0, 127) });
  return signs;
}

/** Which side of its staff a direction is printed on, if the file says. */
export function sideOf(direction: Element): PlacedSign["side"] {
  const { placement } = direction.attributes;
  if (placement) return placement === "above" ? "above" : "below";
  // Heights count up from the top line, in tenths of a space.
  const height = numberIn(children(child(direction, "direction-type"))[0]?.attributes["default-y"]) ?? 0;
  return height > 0 ? "above" : height < -40 ? "below" : undefined;
}

export function readDirection(direction: Element, losses: Losses): NeutralSign[] {
  let signs = readPlayback(child(direction, "sound"));
  const has = (jump: Jump): boolean => signs.some((sign) => sign.type === "jump" && sign.jump === jump);
  const words: Element[] = [];
  for (const element of children(direction, "direction-type").flatMap((type) => children(type))) {
    const { name } = element;
    if (isHidden(element)) continue;
    if (name === "words") words.push(element);
    else if (name === "dynamics") signs = signs.concat(readDynamics(element, losses));
    else if (name === "rehearsal") signs.push({ type: "section", text: oneLine(textOf(element)) });
    else if (/^(?:wedge|pedal|octave-shift)$/.test(name)) signs.push(...readLine(element, losses));
    else if (name === "segno" || name === "coda") {
      if (!has(name) && !has(name === "coda" ? "tocoda" : "ds")) signs.push({ type: "jump", jump: name });
    } else if (name === "metronome") {
      const tempo = readMetronome(element);
      if (tempo) signs = [...signs.filter(({ type }) => type !== "tempo"), { type: "tempo", tempo, printed: true }];
      else losses.add("metronome marks that give no plain speed were left out");
    } else if (name !== "dashes" && name !== "bracket") losses.add("directions that Nifty lacks were left out");
    else if (element.attributes.type === "start") losses.add("dashed lines and brackets were left out");
  }
  // Private letters and lone accents are drawn symbols, and brackets with nothing in them held a metronome mark.
  const text = oneLine(readWords(words).replace(/\p{Co}|(?<!\S)\p{M}+/gu, "")).replace(/ ?\( ?\)?$/, "");
  const [jump] = JUMPS.find(([, , pattern]) => pattern?.test(text)) ?? [];
  const isSwing = /^(?:swing|straight)$/i.test(text) && signs.some(({ type }) => type === "swing");
  if (jump && (jump !== "coda" || has(jump))) signs.push({ type: "jump", jump });
  else if (text && text !== ")" && !isSwing) signs.push({ type: "words", text });
  return signs;
}
