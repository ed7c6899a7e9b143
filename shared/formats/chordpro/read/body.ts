// The lines of a song in order, with its sections. ChordPro's sections end, and Nifty's run on to the next.
import { checkLimit } from "../../import/limits.ts";
import { BLANK, hasChords, sectionBlock, type SheetBlock } from "./blocks.ts";

interface Section {
  readonly name: string;
  readonly heading: SheetBlock;
  readonly blocks: SheetBlock[];
  /** The index of its heading among the blocks of the song. */
  readonly startsAt: number;
  /** Lines that are not its own follow it, with no new name between. */
  runsOn?: true;
}

const kindOf = (block: SheetBlock | undefined): string | undefined => block?.rows[0]?.kind;
const isBlankOrComment = (block: SheetBlock): boolean => block === BLANK || kindOf(block) === "comment";
const keyOf = (name: string): string => name.toLowerCase();

/** Whether its name alone plays all of a section again. The reader stops at a stanza or a numbered verse. */
function repeatsByName({ name, heading, blocks, runsOn }: Section): boolean {
  const own = blocks.slice(0, blocks.findLastIndex((block) => !isBlankOrComment(block)) + 1);
  const tail = own.slice(own.findLastIndex(hasChords));
  const isCut = tail.includes(BLANK) || (tail.length > 1 && tail[0]?.rows.length === 1);
  const isOdd = own.some(({ rows }) => rows.some(({ text, kind }) => kind === "options" || /^[> ]*\d+\./.test(text)));
  return (
    kindOf(heading) === "section" && own.some(hasChords) && !runsOn && !isCut && !isOdd && !/x ?\d|\dx/i.test(name)
  );
}

export class SongBody {
  readonly blocks: SheetBlock[] = [];
  /** The latest of each name. */
  private readonly sections = new Map<string, Section>();
  private readonly choruses = new Map<string, Section>();
  private chorus: Section | undefined;
  private current: Section | undefined;
  private isEnded = false;
  private changedAt = -1;
  /** A chorus that is only named so far. It is written out if anything but a section follows. */
  private repeatedByName: Section | undefined;

  /** `written` counts the text of all the songs of a file, which `{chorus}` can make far longer than the file. */
  constructor(private readonly written: { size: number }) {}

  add(block: SheetBlock, isSung = false): void {
    if (this.isEnded && isSung) this.open("Verse");
    if (this.isEnded && this.current && !isBlankOrComment(block)) {
      const { repeatedByName } = this;
      this.repeatedByName = undefined;
      for (const one of repeatedByName ? [...repeatedByName.blocks, BLANK] : []) this.push(one);
      this.current.runsOn = true;
      if (repeatedByName) this.sections.set(keyOf(repeatedByName.name), this.current);
    }
    if (!this.isEnded) this.current?.blocks.push(block);
    this.push(block);
  }

  /** With `isLabelled` false, a name that a comment has just given stands. */
  open(name: string, isChorus = false, isLabelled = true): void {
    const isNamed = this.current !== undefined && !this.isEnded && this.current.blocks.every(isBlankOrComment);
    if (!this.current || !isNamed || (isLabelled && keyOf(this.current.name) !== keyOf(name))) {
      this.current = { name, heading: sectionBlock(name), blocks: [], startsAt: this.blocks.length };
      this.push(BLANK);
      this.push(this.current.heading);
      this.sections.set(keyOf(name), this.current);
    }
    [this.isEnded, this.repeatedByName] = [false, undefined];
    if (isChorus) this.choruses.set(keyOf(this.current.name), (this.chorus = this.current));
  }

  /** A comment that names a section. Straight after the start of one with no label, it is that label. */
  name(name: string): void {
    const { current } = this;
    if (!current || this.isEnded || current.blocks.length > 0 || !keyOf(name).startsWith(keyOf(current.name)))
      return this.open(name);
    const isChorus = current === this.chorus;
    this.blocks.pop();
    this.current = undefined;
    this.open(name, isChorus);
  }

  end(): void {
    this.isEnded = true;
    this.push(BLANK);
  }

  /** Adds a change of settings. Nothing before it can be played again by its name, as it would print unchanged. */
  change(block: SheetBlock): void {
    this.changedAt = this.blocks.length;
    this.add(block);
  }

  /** Plays the chorus with this label again, or else the latest. `start` adds the settings that wait for it. */
  repeatChorus(label: string, start: () => void): void {
    const chorus = this.choruses.get(keyOf(label)) ?? this.chorus;
    const name = label || (chorus?.name ?? "Chorus");
    const isLatest = chorus !== undefined && this.sections.get(keyOf(name)) === chorus;
    const blocks = (chorus?.blocks ?? []).flatMap((block) => (block.recalled ? (block.recalled() ?? []) : block));
    this.open(name);
    if (blocks.some(hasChords)) start();
    if (isLatest && chorus.startsAt > this.changedAt && repeatsByName(chorus))
      this.sections.set(keyOf(name), (this.repeatedByName = chorus));
    else for (const block of blocks) this.add(block);
    this.end();
  }

  private push(block: SheetBlock): void {
    if (block === BLANK && this.blocks.at(-1) === BLANK) return;
    for (const { text } of block.rows) this.written.size += text.length + 1;
    checkLimit("textBytes", this.written.size);
    this.blocks.push(block);
  }
}
