// Tells a sheet's prose from its stanzas with no chords, a paragraph at a time. In doubt, words stay words.
import { getOrAdd } from "../../util/get-or-add.ts";
import { eachInSteps, mapInSteps, type Steps } from "../../util/steps.ts";
import { isInstruction } from "../sheet/instruction.ts";
import { wordingOf, type Wording } from "../sheet/prose.ts";
import { classifyLine, type LineContent } from "./classify-line.ts";
import type { Dialect } from "./dialect.ts";
import type { ScannedLine } from "./scan-line.ts";

/** Over a song: a field (`Album: …`, `tags: […]`), a bullet, or a whole line in brackets. */
const ABOUT_SONG =
  /^ *(?:\p{L}[\p{L}/_-]{1,20}(?: [\p{L}/]{1,20}){0,3}:(?: |$)|(?:--?|[*•–—]) \S|(?:\| )?\([^()]*\)$)/u;
const BULLET = /^ *[-*•] \S/;
const BRACKETED = /^ *(?:\([^]*\)|\[[^]*\]|<[^<>]+>|\{[^{}]+\}|\*[^*]+\*)[.:]?$/;
const CUE = /^ *[(<][^ ()<>]+(?: [^ ()<>]+){0,4}[)>]$/;
/** A line that is set off from the song: `(Another ending that I heard:)`, `--- now the band comes in ---`, `** laughs **`. */
const SET_OFF = /^ *(?:\([^()]+(?::\)|\):)|([-=~*])\1+ [^]*\p{L}[^]* \1{2,})$/u;
/** A header of a mail that a mailbox has quoted. */
const QUOTED_HEADER = /^>\p{Lu}\p{Ll}+:? .*\w@\w/u;
/** Words with wide gaps were placed over or under something, and keep their columns. */
const PLACED = /\S {3,}\S|-{4}\d|\d-{4}/;
const ENDS_SENTENCE = /[^.][.:][)\]]?$/;
const INNER_STOP = /\p{Ll}{2}[.:] +\p{Lu}/u;
/** Prose is wrapped at this many columns or more. */
const PROSE_WIDTH = 56;
/** More paragraphs than this over the first chords may be a song with a blank line under each line. */
const MOST_OPENING_PARAGRAPHS = 12;
const LEAST_SUNG_LINES = 4;
const LONGEST_SIGNATURE = 6;

const remarks = new WeakMap<ScannedLine, ScannedLine>();
const guessedRemarks = new WeakMap<ScannedLine, ScannedLine>();
const doubtedWords = new WeakMap<ScannedLine, ScannedLine>();
const wordings = new WeakMap<ScannedLine, Wording>();

export const asRemark = (scan: ScannedLine): ScannedLine =>
  getOrAdd(remarks, scan, ({ line }) => ({ line, form: "remark" }));

/** What a line is taken for. The two in the middle get the mark of a guess. */
const VERDICTS = {
  remark: asRemark,
  "likely-remark": (scan) => getOrAdd(guessedRemarks, scan, ({ line }) => ({ line, form: "remark", unsure: true })),
  "likely-words": (scan) => getOrAdd(doubtedWords, scan, () => ({ ...scan, unsure: true })),
  words: (scan) => scan,
} satisfies Record<string, (scan: ScannedLine) => ScannedLine>;

type Verdict = keyof typeof VERDICTS;

interface TextLine extends Wording {
  readonly index: number;
  readonly text: string;
}

/** Lines of words with nothing between them. */
interface Paragraph {
  readonly lines: TextLine[];
  readonly above: LineContent | undefined;
  below: LineContent | undefined;
  /** Chords that have no words of their own stand straight over it, or over one blank line. */
  readonly chords: "straight" | "apart" | undefined;
  /** It comes before any music or section. */
  readonly isOverSong: boolean;
}

const isTab = (content: LineContent | undefined): boolean => content?.scan.row !== undefined;
const isBareMusic = (content: LineContent | undefined): boolean =>
  content?.music !== undefined && !content.music.words && !isTab(content);
const isGap = (content: LineContent | undefined): boolean =>
  !content || content.body === "blank" || content.body === "heading" || content.scan.form === "ignored";

function* paragraphsOf(contents: readonly LineContent[]): Steps<Paragraph[]> {
  const paragraphs: Paragraph[] = [];
  let open: Paragraph | undefined;
  let isOverSong = true;
  yield* eachInSteps(contents, (content, index) => {
    const { scan, body, label, music } = content;
    isOverSong &&= !(music ?? label ?? scan.row?.fretted);
    const isInTab = scan.row && (scan.row.fretted || isTab(contents[index - 1]) || isTab(contents[index + 1]));
    if (body !== "words" || label || isInTab) {
      if (open) open.below = content;
      open = undefined;
      return;
    }
    if (!open) {
      const [above, past] = [contents[index - 1], contents[index - 2]];
      const isParted = (isGap(above) || above?.body === "grid") && !isTab(above) && isBareMusic(past) && !past?.label;
      const chords = isBareMusic(above) ? "straight" : isParted ? "apart" : undefined;
      paragraphs.push((open = { lines: [], above, below: undefined, chords, isOverSong }));
    }
    open.lines.push({ index, text: scan.line.text, ...getOrAdd(wordings, scan, ({ line }) => wordingOf(line.text)) });
  });
  return paragraphs;
}

/** Whether all lines but the last are full, and one of them stops in the middle of a sentence. */
const isWrapped = (lines: readonly TextLine[], width: number): boolean =>
  lines.length > 1 &&
  lines.slice(0, -1).filter(({ text }) => text.length >= width).length >= 0.7 * (lines.length - 1) &&
  lines.slice(1).some(({ text }) => /^[ |]*\p{Ll}/u.test(text));

const hasOddQuote = (lines: readonly TextLine[]): boolean =>
  lines.flatMap(({ text }) => text.match(/["“”„«»]/g) ?? []).length % 2 === 1;

class RemarkFinder {
  readonly verdicts = new Map<number, Verdict>();
  /** The words of the lines that are sung for sure. */
  private readonly sung: ReadonlySet<string>;
  /** A line of this length is too long to be one of the song's. */
  private readonly proseWidth: number;
  /** The song's own lines often end with a full stop. */
  private readonly hasFullStops: boolean;
  /** The longest of the song's own lines, if there are enough of them to tell. */
  private readonly widest: number;
  /** Stanzas stand over the first chords, so short paragraphs there may be sung too. */
  private readonly opensWithWords: boolean;

  constructor(private readonly paragraphs: readonly Paragraph[]) {
    const sung = paragraphs.flatMap(({ chords, lines }) => (chords === "straight" ? lines.slice(0, 1) : []));
    const widths = sung.map(({ text }) => text.length).sort((a, b) => a - b);
    this.sung = new Set(sung.map(({ words }) => words));
    this.proseWidth = Math.max(PROSE_WIDTH, 1.2 * (widths[Math.floor(widths.length * 0.75)] ?? 0));
    this.widest = widths.length < LEAST_SUNG_LINES ? Infinity : (widths.at(-1) ?? 0);
    this.hasFullStops = 8 * sung.filter(({ text }) => ENDS_SENTENCE.test(text)).length > sung.length;
    const opening = paragraphs.filter(({ isOverSong }) => isOverSong);
    this.opensWithWords = opening.length > MOST_OPENING_PARAGRAPHS || opening.some((one) => this.isStanza(one));
  }

  *find(lastMusic: number): Steps {
    yield* eachInSteps(this.paragraphs, (paragraph, at) => {
      const verdict = paragraph.isOverSong ? this.overSong(paragraph) : this.inSong(paragraph, this.paragraphs[at - 1]);
      for (const { index } of paragraph.lines) this.verdicts.set(index, verdict);
      this.singleLines(paragraph);
    });
    this.signature(this.paragraphs.filter(({ lines }) => (lines[0]?.index ?? 0) > lastMusic));
  }

  /** How much speaks for prose: 1 is enough. */
  private weigh({ lines, chords }: Paragraph): number {
    const text = lines.map((line) => line.text.trim()).join(" ");
    const hasInnerStop = lines.some((line) => INNER_STOP.test(line.text));
    const hasSentences = hasInnerStop || ENDS_SENTENCE.test(text);
    const isLong =
      isWrapped(lines, hasInnerStop ? PROSE_WIDTH : this.proseWidth) ||
      (lines.length === 1 && text.length > 1.4 * this.proseWidth);
    if (isLong && lines.some(({ terms, isNeverSung }) => terms > 0 || isNeverSung)) return 2;
    // One line that is full of terms does not make prose of the stanza that it heads.
    const most = lines.length === 1 ? 2 : lines.length === 2 ? 1 : 1.5;
    const talk = lines.reduce((sum, line) => sum + Math.min(most, line.terms + (line.hasTalk ? 0.5 : 0)), 0);
    const wording = talk / Math.max(1, 0.6 * lines.length);
    const isSentence = wording > 0 && lines.length < 3 && !this.hasFullStops && ENDS_SENTENCE.test(text);
    const isAside = BRACKETED.test(text) && !/\).*\(|\].*\[/.test(text);
    const form = isLong && hasSentences ? (/\p{L} \(?\d/u.test(text) ? 1 : 0.75) : isSentence || isAside ? 0.5 : 0;
    return (wording + form) / (chords ? 2 : 1);
  }

  /** Sentences that run far wider than the song's lines are prose, whatever their words, unless the song has such stops. */
  private isSentences({ lines, chords }: Paragraph): boolean {
    const texts = lines.map(({ text }) => text.trim());
    const width = Math.max(...texts.map((text) => text.replace(/ *\(.*\)$/, "").length));
    if (chords || width < Math.max(PROSE_WIDTH, 1.25 * this.widest) || /^\d\W/.test(texts[0] ?? "")) return false;
    const stops = texts.join(" ").match(/\p{Ll}{2}[.!?] +\p{Lu}|[^.][.:]$/gu)?.length ?? 0;
    const isRunOn = lines.length <= 2 || isWrapped(lines, 0.8 * width);
    return isRunOn && stops >= (this.hasFullStops ? 3 : 1);
  }

  /** Whether a paragraph closes the quotes that a remark, one blank line above, left open. */
  private endsQuote({ lines }: Paragraph, before: Paragraph): boolean {
    const last = before.lines.at(-1)?.index ?? 0;
    return lines[0]?.index === last + 2 && this.isRemark(last) && hasOddQuote(before.lines) && hasOddQuote(lines);
  }

  private isRemark(index: number): boolean {
    return this.verdicts.get(index)?.endsWith("remark") ?? false;
  }

  private isSung({ lines }: Pick<Paragraph, "lines">): boolean {
    return lines.some(({ words }) => words !== "" && this.sung.has(words));
  }

  /** Three lines or more with nothing of prose or credits. Next to options, it takes four. */
  private isStanza(paragraph: Paragraph): boolean {
    const { lines, above, below } = paragraph;
    const isCredit = ({ text, isNeverSung }: TextLine): boolean =>
      isNeverSung || /\d{4}| by \p{Lu}/u.test(text) || ABOUT_SONG.test(text.slice(0, 200));
    const least = above?.body === "options" || below?.body === "options" ? 4 : 3;
    return lines.length >= least && 4 * lines.filter(isCredit).length < lines.length && this.weigh(paragraph) < 0.75;
  }

  /** Before the first chords, only what looks like a stanza, or leads straight into them, is sung. */
  private overSong(paragraph: Paragraph): Verdict {
    const { lines, below } = paragraph;
    if (this.weigh(paragraph) >= 1) return "remark";
    if (this.isSung(paragraph) || this.isStanza(paragraph)) return "words";
    const leadsIn = below?.music !== undefined && !below.label && lines.length < 3;
    return leadsIn || (this.opensWithWords && lines.length < 3) ? "likely-words" : "likely-remark";
  }

  private inSong(paragraph: Paragraph, before: Paragraph | undefined): Verdict {
    const { lines, above, below, chords } = paragraph;
    if (chords === "straight" || above?.music || this.isSung(paragraph)) return "words";
    const weight = this.weigh(paragraph);
    if (weight >= 1) return weight >= 2 ? "remark" : "likely-remark";
    if (this.isSentences(paragraph) || (before && this.endsQuote(paragraph, before))) return "likely-remark";
    const text = lines.length === 1 && !chords ? (lines[0]?.text.trim() ?? "") : "";
    const opens = text !== "" && (isGap(above) || above?.label !== undefined);
    // Brackets hold an echo only after words, and a tab's caption is shorter than its words would be.
    const isAside = opens && BRACKETED.test(text.replace(/^\S+: /, "")) && !/\).*\(|\].*\[|\.\.\)$/.test(text);
    const isLeadIn = opens && text.endsWith(":") && (isGap(below) || below?.body !== "words");
    const isCaption = opens && isGap(above) && isTab(below) && (/:$|^\S+(?: \S+)?$/.test(text) || weight > 0);
    const isAdvice = opens && isGap(below) && /^(?!solo )\S+(?: \S+){0,3}$/i.test(text) && isInstruction(`(${text})`);
    if (isAside || isCaption || isLeadIn || isAdvice) return "likely-remark";
    const mayBeName = opens && isGap(above) && isBareMusic(below) && /^\p{Lu}\p{L}+$/u.test(text);
    return weight >= 0.5 || mayBeName ? "likely-words" : "words";
  }

  /** Lines that are remarks whatever their paragraph is. */
  private singleLines({ lines, chords, isOverSong, above }: Paragraph): void {
    // A few words in brackets that open a stanza have nothing to echo.
    const isCue =
      !chords &&
      (isGap(above) || above?.body === "nothing") &&
      CUE.test(lines[0]?.text ?? "") &&
      !this.isSung({ lines: lines.slice(0, 1) });
    let bullet = Infinity;
    lines.forEach(({ index, text, isNeverSung, terms, words }, at) => {
      const indent = text.search(/\S/);
      if (BULLET.test(text)) bullet = indent;
      else if (indent <= bullet) bullet = Infinity;
      const isAbout = isOverSong && (indent > bullet || ABOUT_SONG.test(text.slice(0, 200)));
      const isUnderChords = at === 0 && chords === "straight" && /^ *\p{L}/u.test(text);
      const isDirection = terms > 0 && 3 * terms >= words.split(" ").length && !(at === 0 && chords);
      if (isAbout) this.verdicts.set(index, "remark");
      else if (PLACED.test(text)) this.verdicts.set(index, "words");
      else if (isNeverSung && !isUnderChords) this.verdicts.set(index, "remark");
      else if (SET_OFF.test(text) && !(at === 0 && chords) && !this.isRemark(index) && !this.sung.has(words))
        this.verdicts.set(index, "likely-remark");
      else if (at === 0 && isCue && !this.isRemark(index)) this.verdicts.set(index, "likely-remark");
      else if (terms > 0 && text.endsWith(":") && !isUnderChords && !this.isRemark(index))
        this.verdicts.set(index, "likely-remark");
      else if (isDirection && !this.isRemark(index)) this.verdicts.set(index, "likely-remark");
    });
  }

  /** After the last music and a paragraph of prose, a few short ones are a greeting and a name. */
  private signature(closing: readonly Paragraph[]): void {
    const isRemark = ({ index }: TextLine): boolean => this.isRemark(index);
    const lastStanza = closing.findLastIndex(
      (one) => (one.lines.length > 3 && !one.lines.every(isRemark)) || one.above?.label || this.isSung(one),
    );
    const lines = closing.slice(lastStanza + 1).flatMap((one) => one.lines);
    const first = lines.findIndex((line) => isRemark(line) && /^[^.(<[]/.test(line.text.trim()));
    const rest = first < 0 ? [] : lines.slice(first).filter((line) => !isRemark(line) && !PLACED.test(line.text));
    if (rest.length <= LONGEST_SIGNATURE) for (const { index } of rest) this.verdicts.set(index, "likely-remark");
  }
}

/** Words with no music have nothing to weigh prose against. Only fields and credits over their first stanza are remarks. */
export function settleOpening(scans: readonly ScannedLine[], dialect: Dialect): ScannedLine[] {
  let sung = 0;
  return scans.map((scan) => {
    if (scan.label) sung = LEAST_SUNG_LINES;
    if (sung >= LEAST_SUNG_LINES || scan.form !== "music-or-words" || scan.mark) return scan;
    const text = scan.line.text.slice(0, 200);
    if (classifyLine(scan, dialect).body === "words" && (ABOUT_SONG.test(text) || wordingOf(text).isNeverSung))
      return asRemark(scan);
    sung++;
    return scan;
  });
}

/** The lines of a chord sheet, with its prose and credits as remarks. */
export function* settleRemarks(scans: readonly ScannedLine[], dialect: Dialect): Steps<ScannedLine[]> {
  // A mark changes how its own line is read, and no other.
  const contents = yield* mapInSteps(scans, (scan) => classifyLine(scan.mark?.unmarked ?? scan, dialect));
  const finder = new RemarkFinder(yield* paragraphsOf(contents));
  yield* finder.find(contents.findLastIndex((content) => content.music ?? content.scan.row?.fretted));
  return yield* mapInSteps(scans, (scan, index) => {
    if (scan.form === "forced" && QUOTED_HEADER.test(scan.line.text.slice(0, 200))) return asRemark(scan);
    return scan.form === "music-or-words" && !scan.mark ? VERDICTS[finder.verdicts.get(index) ?? "words"](scan) : scan;
  });
}
