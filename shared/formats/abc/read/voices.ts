// Sorts a tune's lines by voice, and has abcjs parse the notes and bar lines of each.
// abcjs arranges a tune for its own engraver: it drops the decorations that it cannot draw, lets one voice's fields
// reach another, and gives syllables to rests. So all that stands between notes is lifted out, and put back in order.
import abcjs from "abcjs";
import type { Losses } from "../../losses.ts";
import { SYMBOLS } from "../decorations.ts";
import { Macros } from "./macros.ts";
import type { Line } from "./tunes.ts";

export interface AbcPitch {
  /** Steps up from middle C. */
  readonly pitch: number;
  readonly accidental?: string;
  readonly startTie?: object;
  readonly startSlur?: readonly unknown[];
  readonly endSlur?: readonly unknown[] | number;
}

/** A note, stack or rest. Its `duration` is in whole notes, where the unit length is an eighth. */
export interface AbcNote extends Pick<AbcPitch, "startSlur" | "endSlur"> {
  readonly el_type: "note";
  readonly duration: number;
  readonly pitches?: readonly AbcPitch[];
  readonly rest?: { readonly type: string; readonly text?: number };
  readonly gracenotes?: readonly (AbcPitch & { readonly duration: number })[];
  readonly decoration?: readonly string[];
}

export interface AbcBarLine {
  readonly el_type: "bar";
  readonly type: string;
  readonly startEnding?: string;
}

type Lifted =
  | ({ readonly el_type: "field" } & Line)
  | { readonly el_type: "decoration" | "quoted" | "tuplet" | "overlay" | "line"; readonly value: string };

export type Item = AbcNote | AbcBarLine | Lifted;

interface VoiceText {
  music: string;
  readonly lifted: { readonly at: number; readonly item: Lifted }[];
}

const BETWEEN_NOTES =
  /("(?:\\.|[^"\\])*"|\[[A-Za-z]:[^\]]*\]|![^!\s|[\]:]+!|\+[^+\s|[\]:]+\+|\(\d+(?::\d*){0,2}|[H-Wh-w~&!$\\])/;
const HEAD = "X:1\nL:1/8\nK:C\n``";

function lift(voice: VoiceText, item: Lifted): void {
  voice.lifted.push({ at: voice.music.length, item });
  // A back quote means nothing, and keeps its neighbours apart. It cannot stand in a stack or among grace notes.
  if (!/(?:[[{](?:[_=^]*[A-Ga-g][,'\d/-]*)*|\()$/.test(voice.music.slice(-40))) voice.music += "`";
}

function liftedOf(token: string): Lifted | undefined {
  if (token === "&") return { el_type: "overlay", value: token };
  if (token.length === 1) return undefined;
  if (token.startsWith("(")) return { el_type: "tuplet", value: token.slice(1) };
  return { el_type: token.startsWith('"') ? "quoted" : "decoration", value: token.slice(1, -1) };
}

function parse({ music, lifted }: VoiceText, losses: Losses): Item[] {
  const [tune] = abcjs.parseOnly(HEAD + music);
  const faults = tune.warnings?.filter((warning) => !warning.includes("Duration not representable"));
  losses.add("characters that are not ABC were left out", faults?.length ?? 0);
  // The types that come with abcjs leave out most of what it returns.
  const parsed = tune.lines.flatMap(({ staff }) => staff?.[0]?.voices?.[0] ?? []) as unknown as (Item & {
    endChar: number;
  })[];
  const placed = parsed.map((item) => ({ at: item.endChar - HEAD.length - 0.5, item }));
  return [...lifted, ...placed].sort((a, b) => a.at - b.at).map(({ item }) => item);
}

/** What each voice with any music holds, by its name. Each starts with the fields that come before all music. */
export function readVoices(lines: readonly Line[], losses: Losses): Map<string, Item[]> {
  const voices = new Map<string, VoiceText>();
  const common: Item[] = [];
  const symbols = { ...SYMBOLS };
  const macros = new Macros();
  let current: VoiceText | undefined;
  let isHeader = true;
  const voiceNamed = (name: string): VoiceText => {
    const voice = voices.get(name) ?? { music: "", lifted: [] };
    voices.set(name, voice);
    return voice;
  };
  const voice = (): VoiceText => (current ??= voiceNamed([...voices.keys()][0] ?? "1"));
  const addField = ({ field, value }: Line): void => {
    const [, symbol, meaning] = (field === "U" && /^(\S)\s*=\s*(.{2,})/.exec(value)) || [];
    if (symbol && meaning) symbols[symbol] = meaning;
    else if (field === "m") macros.define(value);
    else if (field === "V") {
      current = voiceNamed(value.split(/\s/)[0] ?? "");
      lift(current, { el_type: "field", field, value });
    } else if (current && !(isHeader && field !== "I")) lift(current, { el_type: "field", field, value });
    else if (field !== "P" || !isHeader) common.push({ el_type: "field", field, value });
    if (field === "K" && isHeader) [isHeader, current] = [false, undefined];
  };
  const addMusic = (line: string): void => {
    isHeader = false;
    let startsLine = true;
    if (line.includes("(&")) losses.add("overlays of several bars were read one bar after another");
    // Grace notes may stand before the sign of a broken rhythm.
    const usual = macros.expand(line).replace(/(\{[^{}"]*\})([<>]+)/g, "$2$1");
    for (const [index, token] of usual.split(BETWEEN_NOTES).entries()) {
      const isLifted = index % 2 === 1;
      if (isLifted && token.startsWith("[")) addField({ field: token.charAt(1), value: token.slice(3, -1).trim() });
      else if (token.trim()) {
        if (startsLine) lift(voice(), { el_type: "line", value: "" });
        startsLine = false;
        const item = isLifted && liftedOf(symbols[token] ?? token);
        if (!isLifted) voice().music += token;
        // An older way to write a stack is `+CEG+`.
        else if (/^\+(?!f+\+)(?:[_=^]*[A-Ga-g][,'\d/]*){2,}\+$/.test(token)) voice().music += `[${token.slice(1, -1)}]`;
        else if (item) lift(voice(), item);
        else if (/\w/.test(token)) losses.add("characters that are not ABC were left out");
      }
    }
  };
  for (const line of lines) {
    if (line.field) addField(line);
    else addMusic(line.value);
  }
  const sounding = [...voices].filter(([, { music }]) => /[A-Ga-gxzXZ]/.test(music));
  // The tempo is printed once, and a channel that comes before all voices is the first one's.
  const unprinted = common.filter(
    (item) => item.el_type !== "field" || !(item.field === "Q" || /^MIDI[\s=]+channel/.test(item.value)),
  );
  return new Map(
    sounding.map(([name, text], at) => [name, [...(at === 0 ? common : unprinted), ...parse(text, losses)]]),
  );
}
