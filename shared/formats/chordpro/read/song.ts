// Reads the lines of one ChordPro song.
import { isOneOf } from "../../../music/marks.ts";
import { readOption } from "../../../syntax/index.ts";
import type { Losses } from "../../losses.ts";
import { classifyAlone, oneLine } from "../../nft/words.ts";
import { isChords, readBrackets, type BracketedLine } from "../brackets.ts";
import {
  attributeIn,
  labelIn,
  metadataIn,
  SETTING_DIRECTIVES,
  splitLine,
  unescapeBraces,
  unquoted,
  type Directive,
} from "../directives.ts";
import { withoutMarkup, withStars } from "../markup.ts";
import {
  BLANK,
  commentBlock,
  remarkBlock,
  hasChords,
  preformattedBlock,
  row,
  sectionIn,
  sungBlock,
  typedBlock,
  wordsBlock,
  type SheetBlock,
} from "./blocks.ts";
import type { SongBody } from "./body.ts";
import { ChordMemory } from "./chord-memory.ts";
import { ChordNames } from "./chord-names.ts";
import { GridReader } from "./grid.ts";
import { addMetadata, LONGEST_VALUE, type SongHeader } from "./header.ts";
import { FOREIGN_BLOCKS } from "./lines.ts";
import { SongMetadata } from "./metadata.ts";
import { SongSettings } from "./settings.ts";
import { tuneLines, type AbcReader } from "./tune.ts";

const STYLE_DIRECTIVES = /(?:font|size|colou?r)$|^(?:[tc][fs]|col|columns|colb|column_break|pagetype|titles)$/;

/** These blocks stand inside a section, and any other kind is one. */
const isInsideSection = (kind: string): boolean =>
  FOREIGN_BLOCKS.has(kind) || ["tab", "grid", "textblock"].includes(kind);

const asTyped = ({ name, selector, value }: Directive): string =>
  `{${name}${selector && `-${selector}`}${value && `: ${value}`}}`;

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");

/**
 * How a song was typed. A `sheet` has its chords over its words, and a `mixed` one has them in brackets. In both, the
 * other lines are those of a plain sheet, with its title, labels and columns.
 */
type SongStyle = "chordpro" | "sheet" | "mixed";

export class SongReader {
  private readonly header: SongHeader = { metadata: new Map(), settings: {}, shapes: new Map() };
  /** The kind of block that is open, if its lines are not sung. */
  private block = "";
  /** The kind of section that is open, if it is for another instrument or singer. */
  private skipped = "";
  private readonly names: ChordNames;
  private readonly metadata: SongMetadata;
  private readonly settings: SongSettings;
  private readonly memory: ChordMemory;
  private grid = this.newGrid();
  /** The lines so far of the grid or the foreign block that is open. */
  private blockLines: string[] = [];
  private gridMemory: string | undefined;
  private isInSection = false;
  /** A grid, tab or tune with a label is a section, unless it stands in one. */
  private isLabelledBlock = false;

  constructor(
    lines: readonly string[],
    private readonly body: SongBody,
    private readonly losses: Losses,
    private readonly unknown: Set<string>,
    private readonly style: SongStyle,
    private readonly readAbc?: AbcReader,
  ) {
    this.metadata = new SongMetadata(lines, losses);
    this.settings = new SongSettings(lines, this.header.settings, this.metadata, style !== "sheet");
    this.names = new ChordNames(lines, () => this.settings.key);
    this.memory = new ChordMemory(losses);
  }

  line(line: string): void {
    if (this.skipped) return this.skip(line);
    if (FOREIGN_BLOCKS.has(this.block) && !/^\s*\{\s*end_of/i.test(line)) return void this.blockLines.push(line);
    if (line.startsWith("#")) return this.body.add(commentBlock(line.replace(/^#+ ?/, "")));
    const pieces = splitLine(this.block === "tab" ? line : this.metadata.fillIn(line));
    const first = pieces.findIndex((piece) => typeof piece === "string" && piece.trim() !== "");
    const later: Directive[] = [];
    let words = "";
    pieces.forEach((piece, index) => {
      if (typeof piece === "string") words += piece;
      else if (first < 0 || index < first) this.directive(piece);
      else if (piece.name === "comment" && this.metadata.selects(piece.selector)) words += `[*${piece.value}]`;
      else later.push(piece);
    });
    // Stars would push the columns of a tab or a sheet out of line.
    const hasColumns = this.style === "sheet" || this.block === "tab" || this.block === "grid";
    if (first >= 0 || !line.trim()) this.words((hasColumns ? withoutMarkup : withStars)(words, this.losses).trimEnd());
    for (const directive of later) this.directive(directive);
  }

  finish(): SongHeader {
    this.endForeignBlock();
    this.settings.finish();
    const { settings } = this.header;
    if (this.names.numbering) Object.assign(settings, { key: settings.key ?? "C", show_chords: this.names.numbering });
    return this.header;
  }

  private skip(line: string): void {
    if (splitLine(line).some((piece) => typeof piece !== "string" && piece.name === `end_of_${this.skipped}`))
      this.skipped = "";
    this.body.add(commentBlock(line));
  }

  private startMusic(): void {
    const change = this.settings.startMusic();
    if (change) this.body.change(change);
  }

  private newGrid(): GridReader {
    return new GridReader((chord) => this.settings.transposition.chords(this.names.written(chord)));
  }

  private gridRow(line: string): SheetBlock {
    const rows = this.blockLines;
    const earlier = rows.slice(-2);
    rows.push(line);
    const recalled = (): SheetBlock => {
      const grid = this.newGrid();
      // A `%%` looks back at the rows before.
      for (const one of earlier) grid.row(one);
      return grid.row(line);
    };
    return { ...this.grid.row(line), recalled };
  }

  private sung({ words, brackets }: BracketedLine): SheetBlock {
    const { transposition } = this.settings;
    const write = (): SheetBlock =>
      sungBlock({
        words,
        brackets: brackets.map((one) =>
          one.kind === "chord" ? { ...one, text: transposition.chords(one.text) } : one,
        ),
      });
    return { ...write(), recalled: write };
  }

  private add(block: SheetBlock, isSung = false): void {
    if (hasChords(block) || block.rows[0]?.kind === "raw") this.startMusic();
    this.body.add(block, isSung);
  }

  private words(typed: string): void {
    // Outside sections, each stanza recalls the chords of the first.
    if (!typed && !this.isInSection) this.memory.open("");
    if (!typed) return this.add(BLANK);
    if (this.block === "grid") return this.add(this.gridRow(typed));
    if (this.block === "textblock") return this.add(wordsBlock(typed.trim()));
    const line = this.memory.recall(typed.replace(/(?<=\[)[^[\]]+(?=\])/g, (name) => this.names.written(name)));
    const sung = readBrackets(line);
    const isTab = /-{3}/.test(line) && /\||-\d/.test(line) && classifyAlone(line).scan.row !== undefined;
    const name = /^\s*\[.*\]$|:$/.test(line) && sung.brackets.length === 0 ? sectionIn(line.trim()) : undefined;
    const isBare = sung.brackets.length === 0;
    if (name) this.body.name(name);
    else if (isBare && this.style !== "chordpro") this.add(typedBlock(line));
    else if (isTab || (isBare && this.block === "tab")) this.add(preformattedBlock(line));
    else if (!this.labelled(line)) this.add(this.sung(sung), sung.words.trim() !== "");
  }

  /** Reads `Intro: [G] [C]`. */
  private labelled(line: string): boolean {
    const [, lead = "", rest = ""] = /^([^[:]{1,40}:) *(\[.*)/.exec(line) ?? [];
    const name = sectionIn(lead.trim());
    if (!name || /\p{L}/u.test(readBrackets(rest).words)) return false;
    this.body.name(name);
    this.add(this.sung(readBrackets(rest)));
    return true;
  }

  private comment(typed: string): void {
    const name = sectionIn(typed);
    if (name) this.body.name(name);
    else if (typed && !this.labelled(typed)) {
      const line = readBrackets(typed);
      this.add(line.brackets.length > 0 ? this.sung(line) : remarkBlock(line.words.replace(/ +/g, " ")));
    }
  }

  private directive(directive: Directive): void {
    const { name, selector } = directive;
    if (!this.metadata.selects(selector) && !name.startsWith("end_of_")) return this.leaveOut(directive);
    const isStyled = name === "comment" || metadataIn(directive) !== undefined;
    const typed = (isStyled ? withStars : withoutMarkup)(directive.value, this.losses);
    const value = oneLine(unescapeBraces(typed));
    const metadata = metadataIn({ ...directive, value });
    const [, edge, kind = ""] = /^(start|end)_of_(.+)/.exec(name) ?? [];
    if (kind === "highlight") this.losses.add("highlights were left out", Number(edge === "start"));
    else if (edge === "start") this.start(kind, value);
    else if (edge) this.end(kind);
    else if (name === "comment") this.comment(typed.trim());
    else if (name === "chorus") this.body.repeatChorus(labelIn(value), () => this.startMusic());
    else if (name === "define" || name === "chord") this.define(directive);
    else if (name === "new_page") this.pageBreak();
    else if (metadata) this.meta(...metadata);
    else if (this.settings.setPage(name, value)) return;
    else if (name.startsWith("x_")) this.body.add(commentBlock(asTyped(directive)));
    else if (name.startsWith("+")) this.keepAsComment(directive, "settings for the program ChordPro");
    else if (STYLE_DIRECTIVES.test(name)) this.losses.add("directives for fonts, colours and columns were left out");
    else if (name === "image") this.keepAsComment(directive, "images");
    else {
      if (this.unknown.size < 10) this.unknown.add(name);
      const what = this.unknown.has(name) ? `unknown {${name}} directives` : "other unknown directives";
      this.keepAsComment(directive, what);
    }
  }

  /** A section that is not selected goes with all that it holds. */
  private leaveOut(directive: Directive): void {
    this.skipped = /^start_of_(.+)/.exec(directive.name)?.[1] ?? "";
    this.keepAsComment(directive, "directives for another instrument or singer");
  }

  private keepAsComment(directive: Directive, what: string): void {
    this.losses.add(`${what} became comments`);
    this.body.add(commentBlock(asTyped(directive)));
  }

  private pageBreak(): void {
    if (this.settings.hasMusic) this.body.add(row("options", "!page"));
  }

  private start(kind: string, value: string): void {
    const [typed, cc] = [labelIn(value), attributeIn(value, "cc")];
    if (kind === "grid") this.gridMemory = cc;
    if (!isInsideSection(kind)) this.memory.open(kind, cc);
    this.isInSection ||= !isInsideSection(kind);
    const unsized = kind === "grid" ? typed.replace(/^(?:\d+\+)?\d+(?:x\d+)?(?:\+\d+)?(?: |$)/, "") : typed;
    const label = unsized.replace(/:$/, "");
    if (!isInsideSection(kind)) return this.body.open(label || capitalised(kind), kind === "chorus", label !== "");
    [this.block, this.grid, this.blockLines] = [kind, this.newGrid(), []];
    this.isLabelledBlock = label !== "" && !this.isInSection;
    if (label) this.body.open(label);
    // Chords straight above a tab would be taken for its own.
    else if (kind === "tab") this.add(BLANK);
  }

  private end(kind: string): void {
    this.endForeignBlock();
    this.block = "";
    if (kind === "grid") this.memory.keep(this.gridMemory ?? kind, this.grid.played);
    if (kind === "tab") this.add(BLANK);
    if (isInsideSection(kind) && !this.isLabelledBlock) return;
    this.isLabelledBlock = false;
    this.isInSection = false;
    this.memory.open("");
    this.body.end();
  }

  private endForeignBlock(): void {
    const { block, blockLines, readAbc, losses } = this;
    if (!FOREIGN_BLOCKS.has(block)) return;
    const tune =
      block === "abc" && readAbc ? tuneLines(blockLines, readAbc, !this.settings.hasMusic, losses) : undefined;
    if (!tune) {
      const what = block === "abc" ? "ABC with no notes or several staves" : "LilyPond, SVG or strumming";
      losses.add(`blocks of ${what} became comments`);
      for (const line of blockLines) this.body.add(commentBlock(line));
      return;
    }
    this.startMusic();
    const rows = this.settings.aroundTune(tune).map((text) => ({ kind: "raw" as const, text }));
    for (const one of [BLANK, { rows }, BLANK]) this.body.add(one);
  }

  private define(directive: Directive): void {
    const { name, display, frets } = this.names.define(directive.value);
    const [written, { shapes }] = [this.names.written(name), this.header];
    const shape = isChords(written) ? frets : undefined;
    // A `{chord}` shows another way to play a chord, and does not replace the song's.
    if (shape && directive.name === "chord" && shapes.has(written) && shapes.get(written) !== shape)
      this.keepAsComment(directive, "second shapes of a chord");
    else if (shape) shapes.set(written, shape);
    // A chord that is only named gets its diagram when it is played.
    else if (!display && /\s/.test(directive.value))
      this.keepAsComment(directive, "chord shapes that are not four or six frets");
    if (shape && /\bfingers\b/.test(directive.value)) this.losses.add("fingerings of chord shapes were left out");
  }

  private meta(typed: string, value: string): void {
    const known = typed.toLowerCase();
    const isOwn = (known === "tuning" || known === "swing") && readOption(known, value) !== undefined;
    if (isOwn || isOneOf(SETTING_DIRECTIVES, known)) return this.setting(known, unquoted(value));
    if (!value) return;
    // A value may quote itself, and would grow without end.
    if (value.length <= LONGEST_VALUE) this.metadata.add(known, value);
    if (!addMetadata(this.header, typed, value)) this.add(wordsBlock(value));
  }

  private setting(name: string, value: string): void {
    if (!this.settings.set(name, value) && value) this.add(wordsBlock(`${capitalised(name)}: ${value}`));
  }
}
