// Reads the lines of one ChordPro song.
import { isOneOf } from "../../../music/marks.ts";
import { isMadeOfSectionWords, readOption } from "../../../syntax/index.ts";
import type { Losses } from "../../losses.ts";
import { optionsText } from "../../nft/options.ts";
import { classifyAlone, oneLine } from "../../nft/words.ts";
import { isChords, readBrackets } from "../brackets.ts";
import { readDefine } from "../define.ts";
import {
  CREDIT_DIRECTIVES,
  HEADER_DIRECTIVES,
  labelIn,
  SETTING_DIRECTIVES,
  splitLine,
  unescapeBraces,
  type Directive,
} from "../directives.ts";
import { BLANK, commentBlock, hasChords, row, sungBlock, withoutCount, wordsBlock, type SheetBlock } from "./blocks.ts";
import type { SongBody } from "./body.ts";
import { GridReader } from "./grid.ts";
import { LONGEST_VALUE, metadataName, type SongHeader } from "./header.ts";

const STYLE_DIRECTIVES =
  /(?:font|size|colou?r)$|^(?:[tc][fs]|col|columns|colb|column_break|pagetype|titles|diagrams|g|ng|grid|no_grid)$/;
const FOREIGN_BLOCKS = new Set(["abc", "ly", "svg", "strum"]);

/** These blocks stand inside a section, and any other kind is one. */
const isInsideSection = (kind: string): boolean =>
  FOREIGN_BLOCKS.has(kind) || ["tab", "grid", "textblock"].includes(kind);

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");

/** The name in `Chorus:`, `(Verse 2)` or `Bridge x2`, if that is all that the words are. */
function sectionIn(words: string): string | undefined {
  const name = words.replace(/^\[(.*)\]$|^\((.*)\)$/, "$1$2").replace(/ ?:$/, "");
  return isMadeOfSectionWords(withoutCount(name)) && !/^\p{Ll}.* /u.test(name) ? name : undefined;
}

/** A line that is laid out in columns already. */
function preformattedBlock(line: string): SheetBlock {
  const { scan, body, music } = classifyAlone(line);
  const isDrawn = scan.row !== undefined || ["grid", "frets", "count", "shapes"].includes(body);
  const isSheet = isChords(oneLine(line)) || (music?.guess === "chords" && !line.includes("{"));
  return (isDrawn || isSheet) && !line.includes("/*") ? row("raw", line) : wordsBlock(line.trim());
}

export class SongReader {
  private readonly header: SongHeader = { metadata: new Map(), settings: {}, shapes: new Set() };
  /** The kind of block that is open, if its lines are not sung. */
  private block = "";
  private grid = new GridReader();
  private hasMusic = false;
  /** Settings that wait for the music that they apply to. */
  private changes: Record<string, string> = {};
  private readonly transposes: number[] = [];

  /** With `isSheet`, the file has its chords over its words, and not in brackets. */
  constructor(
    private readonly body: SongBody,
    private readonly losses: Losses,
    private readonly unknown: Set<string>,
    private readonly isSheet: boolean,
  ) {}

  line(line: string): void {
    if (FOREIGN_BLOCKS.has(this.block) && !/^\s*\{\s*end_of/i.test(line)) return this.body.add(commentBlock(line));
    if (line.startsWith("#")) return this.body.add(commentBlock(line.replace(/^#+ ?/, "")));
    const pieces = splitLine(line);
    const first = pieces.findIndex((piece) => typeof piece === "string" && piece.trim() !== "");
    const later: Directive[] = [];
    let words = "";
    pieces.forEach((piece, index) => {
      if (typeof piece === "string") words += piece;
      else if (first < 0 || index < first) this.directive(piece);
      else if (piece.name === "comment") words += `[*${piece.value}]`;
      else later.push(piece);
    });
    if (first >= 0 || !line.trim()) this.words(words.trimEnd());
    for (const directive of later) this.directive(directive);
  }

  /** A setting that no music follows was meant for the whole song, unless that has its own. */
  finish(): SongHeader {
    return { ...this.header, settings: { ...this.changes, ...this.header.settings } };
  }

  private add(block: SheetBlock, isSung = false): void {
    if (hasChords(block) || block.rows[0]?.kind === "raw") {
      if (!this.hasMusic) Object.assign(this.header.settings, this.changes);
      else if (optionsText(this.changes)) this.body.add(row("options", optionsText(this.changes)));
      [this.hasMusic, this.changes] = [true, {}];
    }
    this.body.add(block, isSung);
  }

  private words(line: string): void {
    if (!line) return this.add(BLANK);
    if (this.block === "grid") return this.add(this.grid.row(line));
    if (this.block === "textblock") return this.add(wordsBlock(line.trim()));
    const sung = readBrackets(line);
    const isTab = /-{3}/.test(line) && /\||-\d/.test(line) && classifyAlone(line).scan.row !== undefined;
    const name = /^\s*\[.*\]$|:$/.test(line) && sung.brackets.length === 0 ? sectionIn(line.trim()) : undefined;
    if (name) this.body.name(name);
    else if (isTab || (sung.brackets.length === 0 && (this.block === "tab" || this.isSheet)))
      this.add(preformattedBlock(line));
    else if (!this.labelled(line)) this.add(sungBlock(sung), sung.words.trim() !== "");
  }

  /** Reads `Intro: [G] [C]`. */
  private labelled(line: string): boolean {
    const [, lead = "", rest = ""] = /^([^[:]{1,40}:) *(\[.*)/.exec(line) ?? [];
    const name = sectionIn(lead.trim());
    if (!name || /\p{L}/u.test(readBrackets(rest).words)) return false;
    this.body.name(name);
    this.add(sungBlock(readBrackets(rest)));
    return true;
  }

  private comment(typed: string): void {
    const name = sectionIn(typed);
    if (name) this.body.name(name);
    else if (typed && !this.labelled(typed)) this.add(sungBlock(readBrackets(typed)));
  }

  private directive(directive: Directive): void {
    const { name, selector } = directive;
    const value = oneLine(unescapeBraces(directive.value));
    const [, edge, kind = ""] = /^(start|end)_of_(.+)/.exec(name) ?? [];
    if (kind === "highlight") this.losses.add("highlights were left out", Number(edge === "start"));
    else if (edge === "start") this.start(kind, labelIn(value));
    else if (edge) this.end(kind);
    else if (name === "comment") this.comment(directive.value);
    else if (selector && selector !== "guitar")
      this.keepAsComment(directive, "directives for one instrument or singer");
    else if (name === "chorus") this.body.repeatChorus(labelIn(value));
    else if (name === "define" || name === "chord") this.define(directive);
    else if (name === "new_page") this.pageBreak();
    else if (name === "meta") this.meta(...(/^([^ :=]*)[ :=]*(.*)/.exec(value)?.slice(1) ?? []));
    else if (HEADER_DIRECTIVES.includes(name)) this.meta(name, value);
    else if (STYLE_DIRECTIVES.test(name)) this.losses.add("directives for fonts, colours and columns were left out");
    else if (name === "image") this.keepAsComment(directive, "images");
    else {
      if (this.unknown.size < 10) this.unknown.add(name);
      const what = this.unknown.has(name) ? `unknown {${name}} directives` : "other unknown directives";
      this.keepAsComment(directive, what);
    }
  }

  private keepAsComment({ name, selector, value }: Directive, what: string): void {
    this.losses.add(`${what} became comments`);
    this.body.add(commentBlock(`{${name}${selector && `-${selector}`}${value && `: ${value}`}}`));
  }

  private pageBreak(): void {
    if (this.hasMusic) this.body.add(row("options", "!page"));
  }

  private start(kind: string, typed: string): void {
    const unsized = kind === "grid" ? typed.replace(/^(?:\d+\+)?\d+(?:x\d+)?(?:\+\d+)?(?: |$)/, "") : typed;
    const label = unsized.replace(/:$/, "");
    if (FOREIGN_BLOCKS.has(kind)) this.losses.add("blocks of ABC, LilyPond, SVG or strumming became comments");
    if (!isInsideSection(kind)) return this.body.open(label || capitalised(kind), kind === "chorus", label !== "");
    [this.block, this.grid] = [kind, new GridReader()];
    if (label) this.body.open(label);
    // Chords straight above a tab would be taken for its own.
    else if (kind === "tab") this.add(BLANK);
  }

  private end(kind: string): void {
    this.block = "";
    if (!isInsideSection(kind)) this.body.end();
    else if (kind === "tab") this.add(BLANK);
  }

  private define(directive: Directive): void {
    const shape = readDefine(directive.value);
    if (shape) this.header.shapes.add(shape);
    // A chord that is only named gets its diagram when it is played.
    else if (/\s/.test(directive.value)) this.keepAsComment(directive, "chord shapes that are not four or six frets");
    if (shape && /\bfingers\b/.test(directive.value)) this.losses.add("fingerings of chord shapes were left out");
  }

  private meta(typed = "", value = ""): void {
    const known = typed.toLowerCase();
    const isOwn = (known === "tuning" || known === "swing") && readOption(known, value) !== undefined;
    if (isOwn || isOneOf(SETTING_DIRECTIVES, known)) return this.setting(known, value);
    if (!value) return;
    const { metadata } = this.header;
    const own = isOneOf(CREDIT_DIRECTIVES, known) ? known : metadataName(typed);
    const name = known === "title" && metadata.has(known) ? "subtitle" : own;
    const all = metadata.has(name) ? `${metadata.get(name)}; ${value}` : value;
    if (all.length <= LONGEST_VALUE) metadata.set(name, all);
    else this.add(wordsBlock(value));
  }

  private setting(name: string, typed: string): void {
    let value = typed;
    if (name === "transpose" && /^(?:[-+]?\d+[sfk]?)?$/.test(typed)) {
      // Each adds to the one before, and one with no number takes the last back.
      if (typed) this.transposes.push((this.transposes.at(-1) ?? 0) + parseInt(typed));
      else this.transposes.pop();
      value = `${this.transposes.at(-1) ?? 0}`;
    }
    if (!/[,{}]/.test(value) && readOption(name, value)) this.changes[name] = value;
    else if (value) this.add(wordsBlock(`${capitalised(name)}: ${typed}`));
  }
}
