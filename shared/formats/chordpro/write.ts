// A score as ChordPro: what its chart shows, in the same order.
import { sectionKind } from "../../music/sections.ts";
import { chartEntries, chartStaffOf, readChartBar, type ChartLine } from "../../engrave/index.ts";
import { tuningName } from "../../music/instruments/tuning.ts";
import { quartersPerMinute } from "../../music/meter.ts";
import { keyName } from "../../music/pitch/key.ts";
import type { Bar, Score, TextLine } from "../../score/index.ts";
import { Losses, type WrittenText } from "../losses.ts";
import { transpositionOfBar } from "../nft/options.ts";
import { oneLine } from "../nft/words.ts";
import { isChords, writeBrackets } from "./brackets.ts";
import { writeDefine } from "./define.ts";
import { CREDIT_DIRECTIVES, creditDirective, directive, METADATA_DIRECTIVES } from "./directives.ts";
import { bracketedLineOf, gridRowOf, hasWords } from "./write/line.ts";
import { tabRowsOf } from "./write/tab.ts";

const METERS: Readonly<Record<string, string>> = { C: "4/4", "C|": "2/2" };

function headerOf({ options, staves, shapes }: Score, player: number): string[] {
  const { capo, tuning } = staves[player]?.options ?? options;
  return [
    ...CREDIT_DIRECTIVES.flatMap((name) => (options[name] ? creditDirective(name, oneLine(options[name])) : [])),
    ...options.metadata.map(([name, value]) =>
      METADATA_DIRECTIVES.includes(name)
        ? directive(name, oneLine(value))
        : directive("meta", `${name.replace(/^meta_/, "").replaceAll(" ", "_")} ${oneLine(value)}`),
    ),
    ...(capo > 0 ? [directive("capo", `${capo}`)] : []),
    ...(tuning ? [directive("meta", `tuning ${tuningName(tuning)}`)] : []),
    ...shapes.map(writeDefine),
  ];
}

function countLosses({ bars, staves }: Score, losses: Losses): void {
  losses.add("staves were merged into one line of chords and words", staves.length > 1 ? staves.length : 0);
  for (const { staves } of bars)
    for (const { marks, opens } of staves.flatMap(({ voices }) => voices.flat()))
      losses.add("dynamics, slurs and other marks were left out", (marks?.length ?? 0) + (opens?.length ?? 0));
}

class ChordProWriter {
  readonly losses = new Losses();
  readonly lines: string[] = [];
  /** The kinds of the section and of the block inside it that are open. */
  private section = "";
  private block = "";
  /** What a reader takes to hold at this point. */
  private readonly settings: Record<string, string>;
  /** The capo less how far the music sounds above its print, which only the capo changes in a chart. */
  private capoOffset: number | undefined;
  private readonly counted = new Set<number>();

  constructor(
    private readonly player: number,
    private readonly capo: number,
  ) {
    this.settings = { time: "4/4", swing: "false", capo: `${capo}` };
  }

  /** Writes the key, meter, tempo, capo and swing of a bar, where they are new. */
  writeSettings({ staves, meter, tempos }: Bar): void {
    const own = staves[this.player];
    const [key, tempo, above] = [own?.setting.key, tempos?.at(-1)?.tempo, own && transpositionOfBar(own)];
    const capo = above === undefined ? -1 : above + (this.capoOffset ??= this.capo - above);
    const wanted = {
      key: key && keyName(key),
      time: METERS[meter.name] ?? meter.name,
      tempo: tempo && `${Math.round(quartersPerMinute(tempo))}`,
      capo: capo >= 0 && `${capo}`,
      swing: own && `${own.setting.swing}`,
    };
    for (const [name, value] of Object.entries(wanted)) {
      if (!value || this.settings[name] === value) continue;
      this.settings[name] = value;
      this.put(name === "swing" ? directive("meta", `swing ${value}`) : directive(name, value));
    }
  }

  put(line: string, block = ""): void {
    if (block !== this.block && this.block) this.lines.push(directive(`end_of_${this.block}`));
    if (block !== this.block && block) this.lines.push(directive(`start_of_${block}`));
    this.block = block;
    if (line || block || /^(?!\{start_of_)./.test(this.lines.at(-1) ?? "")) this.lines.push(line);
  }

  /** Ends the open section, and starts one if there is a name. */
  open(name?: string): void {
    this.put("");
    if (this.section && this.lines.at(-1) === "") this.lines.pop();
    if (this.section) this.lines.push(directive(`end_of_${this.section}`), "");
    if (name === undefined) return;
    this.section = sectionKind(name);
    this.put(directive(`start_of_${this.section}`, /^(?:Chorus|Verse|Bridge)$/.test(name) ? "" : name));
  }

  text({ text, style, gap }: TextLine): void {
    if (style === "heading") return this.open(text);
    if (gap) this.put("");
    if (style === "grid" && /\S {2}|^ |--/.test(text) && !/[[{]|^#/.test(text)) return this.put(text, "tab");
    const words = writeBrackets({ words: text, brackets: [] });
    // A line of chord names would make the file look like chords over words. One letter does not.
    this.put(text.length > 1 && isChords(oneLine(text)) ? `{comment: ${words}}` : words);
  }

  line(line: ChartLine): void {
    const { cells, kind, gap } = line;
    if (gap) this.put("");
    if (cells[0]) this.writeSettings(cells[0].bar);
    this.countChanges(line);
    const isTab = kind === "tab" && !hasWords(line);
    this.countNotes(line, isTab);
    if (isTab) {
      if (this.block === "tab") this.put("", "tab");
      for (const row of tabRowsOf(line)) this.put(row, "tab");
      return;
    }
    const sung = bracketedLineOf(line, this.losses);
    const grid = gridRowOf(line, sung);
    if (grid) this.put(grid, "grid");
    else if (sung.words.trim() || sung.brackets.some((one) => one.kind !== "sign")) this.put(writeBrackets(sung));
  }

  /** A directive cannot stand inside a line. */
  private countChanges({ cells, verse }: ChartLine): void {
    if (verse > 0) return;
    const [capos, others] = [new Set<number>(), new Set<string | undefined>()];
    for (const { bar } of cells) {
      const own = bar.staves[this.player];
      const above = own && transpositionOfBar(own);
      if (above !== undefined) capos.add(above);
      others.add(own && `${keyName(own.setting.key)} ${bar.meter.name} ${own.setting.swing}`);
    }
    const changes = Math.max(capos.size, others.size) - 1;
    this.losses.add("changes of key, meter, capo or swing inside a line wait for the next line", changes);
  }

  private countNotes({ cells, bars, verse }: ChartLine, isTab: boolean): void {
    cells.forEach(({ notes, frets, bar, closesBar, remarks }, index) => {
      if (verse > 0 || this.counted.has(bars[index] ?? 0)) return;
      if (closesBar) this.counted.add(bars[index] ?? 0);
      const isLost = ({ note }: (typeof notes)[number]): boolean =>
        !note.chord && !note.continued && note.heads.some((head) => !head.tiedFrom && !(isTab && frets.includes(head)));
      this.losses.add("notes were left out, as ChordPro holds only chords, words and tab", notes.filter(isLost).length);
      const signs = remarks.length + Number(closesBar && bar.repeatTimes !== undefined);
      this.losses.add("repeats and remarks in tab were left out", isTab ? signs : 0);
    });
  }
}

export function writeChordPro(score: Score): WrittenText {
  const player = chartStaffOf(score);
  const writer = new ChordProWriter(player, (score.staves[player] ?? score).options.capo);
  for (const line of headerOf(score, player)) writer.put(line);
  if (score.bars[0]) writer.writeSettings(score.bars[0]);
  writer.put("");
  for (const entry of chartEntries(score, player, (bar) => readChartBar(bar, player))) {
    if (entry.type === "line") writer.line(entry);
    else if (entry.type === "section") writer.open(entry.name);
    else if (entry.type === "text") writer.text(entry.line);
    else if (entry.type === "page") writer.put(directive("new_page"));
  }
  writer.open();
  countLosses(score, writer.losses);
  return { text: `${writer.lines.join("\n").trimEnd()}\n`, warnings: writer.losses.warnings };
}
