// The signs that belong to the whole score: bar lines, endings, sections, tempos, jumps and lines of text.
import { endsSwung, JUMP_WORDS, JumpTarget, nearestValue } from "../../../../engrave/index.ts";
import { toNumber, ZERO } from "../../../../music/fraction.ts";
import type { Jump } from "../../../../music/marks.ts";
import { quartersPerMinute, type Tempo } from "../../../../music/meter.ts";
import type { Bar, Score, TextLine } from "../../../../score/index.ts";
import { NOTE_TYPES } from "../../names.ts";
import { wordsMarkup } from "../../words.ts";
import { leaf, tag, type Attributes, type Markup } from "../xml.ts";
import { direction, type TimedElement } from "./timed-element.ts";

const BOLD = { "font-weight": "bold" };

export function leftBarLine({ repeatStart, ending }: Bar): Markup {
  if (!repeatStart && !ending?.first) return undefined;
  const number = ending?.passes.join(", ");
  return tag(
    "barline",
    { location: "left" },
    repeatStart && leaf("bar-style", "heavy-light"),
    ending?.first && leaf("ending", `${number}.`, { number, type: "start" }),
    repeatStart && tag("repeat", { direction: "forward" }),
  );
}

export function rightBarLine({ repeatTimes, ending, doubleBar }: Bar, isLast: boolean): Markup {
  const repeats = repeatTimes !== undefined;
  const style = repeats || isLast ? "light-heavy" : doubleBar && "light-light";
  if (!style && !ending?.last) return undefined;
  return tag(
    "barline",
    { location: "right" },
    leaf("bar-style", style),
    ending?.last && tag("ending", { number: ending.passes.join(", "), type: repeats ? "stop" : "discontinue" }),
    repeats && tag("repeat", { direction: "backward", times: repeatTimes === 2 ? undefined : repeatTimes }),
  );
}

/** The break before a bar. The first says how bars are numbered. */
export function breakBefore({ bars, options }: Score, index: number): Markup {
  const numbering = { line: "system", all: "measure", none: "none" }[options.bar_numbers];
  if (index === 0) return tag("print", {}, leaf("measure-numbering", numbering));
  const asked = bars[index - 1]?.breakAfter;
  if (asked === "page") return tag("print", { "new-page": "yes" });
  return Boolean(asked ?? bars[index]?.textBefore?.length) && tag("print", { "new-system": "yes" });
}

const tempoSound = (tempo: Tempo): string => tag("sound", { tempo: Number(quartersPerMinute(tempo).toFixed(4)) });

function metronome({ beat, perMinute }: Tempo): string {
  const { value, dots } = nearestValue(toNumber(beat));
  const unit = leaf("beat-unit", NOTE_TYPES.get(value)) + tag("beat-unit-dot").repeat(dots);
  return tag("metronome", {}, unit, leaf("per-minute", perMinute));
}

function paragraph(lines: readonly TextLine[]): string {
  const text = lines.map(({ text, gap }, index) => (gap && index > 0 ? `\n${text}` : text)).join("\n");
  const isGrid = lines.some(({ style }) => style === "grid");
  return isGrid
    ? leaf("words", text, { "font-family": "monospace", "xml:space": "preserve" })
    : wordsMarkup(text, false);
}

/** Gives the top staff its signs. Ask for the bars in order. */
export class ScoreSignWriter {
  private readonly jumpTarget: string;
  private segnos = 0;
  private codas = 0;

  constructor(
    private readonly score: Score,
    private readonly staff: number | undefined,
  ) {
    this.jumpTarget = new JumpTarget().of(score.bars);
  }

  elementsOf(bar: Bar, index: number): TimedElement[] {
    const { bars, textAfter } = this.score;
    const elements: TimedElement[] = [];
    const above = (what: string, sound?: string, time = ZERO): void => {
      elements.push({ time, markup: direction("above", this.staff, what, sound), early: true });
    };
    if (bar.section) above(leaf("rehearsal", bar.section));
    if (bar.textBefore?.length) above(paragraph(bar.textBefore));
    const swung = endsSwung(bar);
    if (swung !== endsSwung(bars[index - 1])) {
      const feel = swung ? leaf("first", 2) + leaf("second", 1) + leaf("swing-type", "eighth") : tag("straight");
      above(leaf("words", swung ? "Swing" : "Straight", BOLD), tag("sound", {}, tag("swing", {}, feel)));
    }
    // MuseScore prints a mark for a tempo that stands outside a direction, so a hidden one gets empty words.
    for (const { start, tempo } of bar.tempos ?? [])
      above(tempo.hidden ? tag("words") : metronome(tempo), tempoSound(tempo), start);
    for (const jump of (bar.jumps ?? []).toSorted((a, b) => Number(a in JUMP_WORDS) - Number(b in JUMP_WORDS))) {
      const sound = tag("sound", this.soundOf(jump));
      const words = JUMP_WORDS[jump];
      const target = jump === "dc" || jump === "ds" ? this.jumpTarget : "";
      if (words) above(leaf("words", words + target, BOLD), sound, bar.length);
      else above(tag(jump), sound);
    }
    if (index === bars.length - 1 && textAfter.length > 0)
      elements.push({ time: ZERO, markup: direction("below", this.staff, paragraph(textAfter)) });
    return elements;
  }

  /** A jump goes back to the latest segno, or on to the next coda. */
  private soundOf(jump: Jump): Attributes {
    const label = (name: string, count: number): string => (count > 1 ? `${name}${count}` : name);
    if (jump === "segno") return { segno: label("segno", ++this.segnos) };
    if (jump === "coda") return { coda: label("coda", ++this.codas) };
    if (jump === "tocoda") return { tocoda: label("coda", this.codas + 1) };
    if (jump === "fine") return { fine: "yes" };
    return jump === "ds" && this.segnos > 0 ? { dalsegno: label("segno", this.segnos) } : { dacapo: "yes" };
  }
}
