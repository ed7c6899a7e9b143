// Puts the voices of a tune on staves, and the staves in parts, as `%%score` says.
import { ZERO } from "../../../music/fraction.ts";
import { instrumentMentioned } from "../../../music/instruments/instruments.ts";
import { keyName } from "../../../music/pitch/key.ts";
import { withGraces, type NeutralPart, type PlacedSign } from "../../neutral/form.ts";
import type { TuneBar } from "./bars.ts";
import type { VoiceReader } from "./voice-reader.ts";

/** The names of the voices of each staff of each part: `(1 2)` share a staff, and `{1 2}` a part. */
function arrange(score: string, names: readonly string[]): string[][][] {
  const left = new Set(names);
  const listed = (score.match(/\{[^}]*\}|\([^)]*\)|[^\s(){}[\]|*]+/g) ?? []).map((part) =>
    (part.match(/\([^)]*\)|[^\s(){}[\]|*]+/g) ?? [])
      .map((staff) => staff.split(/[\s()*]+/).filter((name) => left.delete(name)))
      .filter((staff) => staff.length > 0),
  );
  return [...listed.filter((part) => part.length > 0), ...[...left].map((name) => [[name]])];
}

/** Drops the keys and clefs that say what holds already. */
function changesOnly(signs: readonly PlacedSign[]): PlacedSign[] {
  const holding = new Map<string, string>();
  return signs.filter((sign) => {
    if (sign.type !== "key" && sign.type !== "clef") return true;
    const value = sign.type === "key" ? keyName(sign.key) : sign.clef;
    return holding.get(sign.type) !== value && holding.set(sign.type, value);
  });
}

function addVoice(
  part: NeutralPart,
  voice: VoiceReader,
  staff: number,
  isFirst: boolean,
  bars: readonly TuneBar[],
): void {
  const signs: PlacedSign[] = [];
  const isReordered = bars.some(({ index }, bar) => index !== bar);
  bars.forEach(({ index }, bar) => {
    const typed = voice.bars[index];
    if (!typed) return;
    const notes = isReordered ? structuredClone(typed.notes) : typed.notes;
    for (const note of withGraces(notes)) Object.assign(note, { bar, staff });
    for (const note of notes) part.notes.push(note);
    for (const sign of typed.signs)
      if (isFirst || (sign.type !== "key" && sign.type !== "clef")) signs.push({ ...sign, bar, staff });
  });
  part.signs = part.signs.concat(changesOnly(signs));
}

/** Older books mark both ends of a dal segno with the sign. */
function readSecondSegno({ signs }: NeutralPart): void {
  const segnos = signs.filter((sign) => sign.type === "jump" && sign.jump === "segno");
  const [first, last] = [segnos[0], segnos.at(-1)];
  if (!last || first?.bar === last.bar || signs.some((sign) => sign.type === "jump" && sign.jump === "ds")) return;
  if (segnos.length === 2) Object.assign(last, { jump: "ds" });
}

export function neutralParts(
  voices: ReadonlyMap<string, VoiceReader>,
  score: string,
  bars: readonly TuneBar[],
): NeutralPart[] {
  const parts = arrange(score, [...voices.keys()]).map((names): NeutralPart => {
    const staves = names.map((staff) => staff.flatMap((name) => voices.get(name) ?? []));
    const [top] = staves.flat();
    const name = [...new Set(staves.flat().flatMap(({ setting }) => setting.name || []))].join(", ");
    const part = {
      name,
      program: top?.program ?? instrumentMentioned(name)?.program ?? 0,
      volume: 100,
      drums: staves.flat().every(({ setting }) => setting.clef === "percussion"),
      staves: staves.map(() => ({})),
      notes: [],
      signs: [],
    };
    staves.forEach((own, staff) => own.forEach((voice, at) => addVoice(part, voice, staff, at === 0, bars)));
    readSecondSegno(part);
    return part;
  });
  bars.forEach(({ part }, bar) => {
    if (part)
      parts[0]?.signs.push({
        type: "section",
        text: part.length === 1 ? `Part ${part}` : part,
        bar,
        start: ZERO,
        staff: 0,
      });
  });
  return parts;
}
