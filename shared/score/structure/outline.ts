// The first pass over the lines: which parts and staves there are, their options, and whose each line is.
import { instrumentMentioned, instrumentNamed } from "../../music/instruments/instruments.ts";
import {
  classifyLine,
  dialectOf,
  findTabs,
  hasMusic,
  isInstruction,
  LimitReached,
  LIMITS,
  mergeOptions,
  parsedLineOf,
  pickOptions,
  settleSheetLines,
  type Dialect,
  type FileConventions,
  type Heading,
  type Options,
  type ParsedLine,
  type Place,
  type Problem,
  type ScannedLine,
} from "../../syntax/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import { eachInSteps, type Steps } from "../../util/steps.ts";
import { headingAsLine, plainHeadings } from "./plain-headings.ts";

export interface PartOutline {
  readonly name: string;
  /** It has a heading of its own. */
  readonly hasHeading: boolean;
  own: Partial<Options>;
  readonly staves: StaffOutline[];
}

export interface StaffOutline {
  readonly part: PartOutline;
  name: string;
  hasHeading: boolean;
  own: Partial<Options>;
  place: Place | undefined;
  hasMusic: boolean;
  /** Its options where the reading has got to. */
  changed: Partial<Options>;
}

/** The lines under one heading, or under several with no music between them. */
export interface LineRun {
  readonly staves: StaffOutline[];
  readonly lines: ParsedLine[];
  /** The options of a heading that continues a staff. */
  readonly changes: Map<StaffOutline, Heading>;
  hasMusic: boolean;
}

export interface ScoreOutline {
  readonly title: Partial<Options>;
  readonly parts: readonly PartOutline[];
  readonly runs: readonly LineRun[];
  readonly lines: readonly ParsedLine[];
  /** Option lines that came before their staff's music, and so are among its options already. */
  readonly applied: ReadonlySet<ParsedLine>;
  readonly problems: readonly Problem[];
}

/** Options of the page and of the whole piece, wherever they are typed. */
export const SCORE_OPTIONS = [
  "title",
  "subtitle",
  "artist",
  "composer",
  "lyricist",
  "translator",
  "arranger",
  "copyright",
  "layout",
  "show_chords",
  "diagrams",
  "verse_chords",
  "pages",
  "bars_per_line",
  "choir",
  "reduction",
  "paper",
  "scale",
  "font",
  "bar_numbers",
  "play_times",
] as const;
/** Options that describe a player. All others on a line over a shared sheet describe the sheet. */
export const PLAYER_OPTIONS = [
  "name",
  "clef",
  "instrument",
  "role",
  "channel",
  "volume",
  "pitch",
  "tuning",
  "tab",
  "staff_size",
] as const;

export const playsDrums = (staff: StaffOutline, options: Partial<Options>): boolean =>
  options.clef === "percussion" || (options.instrument ?? instrumentMentioned(staff.part.name))?.family === "drums";

/** Whether a line is sung, or starts a section or a part. */
function endsOpening({ kind, content: { music, body, label, scan } }: ParsedLine): boolean {
  return Boolean(music?.words ?? label) || kind === "heading" || (body === "words" && !isInstruction(scan.line.text));
}

type OptionOwner = PartOutline | StaffOutline;

class Outliner {
  title: Partial<Options> = {};
  readonly parts: PartOutline[] = [];
  readonly runs: LineRun[] = [];
  readonly lines: ParsedLine[] = [];
  readonly applied = new Set<ParsedLine>();
  readonly problems: Problem[] = [];
  private readonly named = new Map<string, PartOutline>();
  private readonly metadata = new Map<OptionOwner | undefined, Map<string, string>>();
  private run: LineRun = this.newRun();
  private staff: StaffOutline | undefined;
  /** How many `##` headings have followed the part's latest `#`. */
  private staffHeadings = 0;
  private staffCount = 0;
  private titled = false;
  /** The first chords are over: words have been sung, or another section has begun. */
  private pastOpening = false;
  private dialect: Dialect | undefined;

  constructor(
    private readonly conventions: FileConventions,
    private readonly overrides: Partial<Options>,
    private readonly defaults: Partial<Options>,
  ) {}

  *read(typed: readonly ScannedLine[]): Steps {
    const scans = yield* settleSheetLines(typed, this.currentDialect());
    const tabs = yield* findTabs(scans);
    const plain = new Set(
      plainHeadings(
        scans.map((scan) => scan.mark?.unmarked ?? scan),
        this.currentDialect(),
      ),
    );
    yield* eachInSteps(scans, (scan, index) => {
      const above = this.lines.at(-1);
      // Empty lines are all alike, and a file may have millions.
      if (above?.content.scan === scan) {
        this.lines.push(above);
        if (scans[index - 2] !== scan) this.run.lines.push(above);
        return;
      }
      const content = plain.has(scan)
        ? headingAsLine(scan)
        : classifyLine(scan, (this.dialect ??= this.currentDialect()));
      const line = parsedLineOf(content, tabs.size ? tabs.get(index) : undefined);
      this.lines.push(line);
      if (line.kind === "heading" && scan.heading) this.heading(scan.heading);
      else if (content.options) this.options(line, content.options);
      this.run.lines.push(line);
      this.pastOpening ||= this.staff?.hasMusic === true && endsOpening(line);
      if (!this.run.hasMusic && (hasMusic(line) || (content.label && this.staff?.hasMusic))) this.startMusic(scan);
    });
    for (const [owner, known] of this.metadata) Object.assign(owner?.own ?? this.title, { metadata: [...known] });
  }

  /** Merges options, but sets their metadata aside until the end: merging it line by line would copy it each time. */
  private merge(owner: OptionOwner | undefined, { metadata, ...options }: Partial<Options>): void {
    if (owner) owner.own = { ...owner.own, ...options };
    else this.title = { ...this.title, ...options };
    if (!metadata) return;
    const known = getOrAdd(this.metadata, owner, () => new Map());
    for (const [name, value] of metadata) known.set(name, value);
  }

  private newRun(): LineRun {
    const run: LineRun = { staves: [], lines: [], changes: new Map(), hasMusic: false };
    this.runs.push(run);
    return run;
  }

  private currentDialect(): Dialect {
    const { staff } = this;
    const options = {
      ...this.defaults,
      ...this.title,
      ...this.overrides,
      ...staff?.part.own,
      ...staff?.own,
      ...staff?.changed,
    };
    return dialectOf(this.conventions, options, staff !== undefined && playsDrums(staff, options));
  }

  private startMusic({ line }: ScannedLine): void {
    const staff = this.staff ?? this.enterPart("", false);
    staff.place ??= line.place(0, line.text.length);
    staff.hasMusic = this.run.hasMusic = true;
  }

  private addStaff(part: PartOutline, place?: Place): StaffOutline {
    if (++this.staffCount > LIMITS.staves) throw new LimitReached("staves", place);
    const staff: StaffOutline = { part, name: "", hasHeading: false, own: {}, place, hasMusic: false, changed: {} };
    part.staves.push(staff);
    return staff;
  }

  private enterStaff(staff: StaffOutline): StaffOutline {
    if (this.run.hasMusic) this.run = this.newRun();
    if (!this.run.staves.includes(staff)) this.run.staves.push(staff);
    return (this.staff = staff);
  }

  private enterPart(name: string, hasHeading: boolean, place?: Place): StaffOutline {
    let part = this.named.get(name.toLowerCase());
    if (!part) this.parts.push((part = { name, hasHeading, own: {}, staves: [] }));
    if (name) this.named.set(name.toLowerCase(), part);
    this.staffHeadings = 0;
    return this.enterStaff(part.staves[0] ?? this.addStaff(part, place));
  }

  private heading(heading: Heading): void {
    const { level, name, place, list } = heading;
    const options = list?.options ?? {};
    for (const problem of list?.problems ?? []) this.problems.push(problem);
    this.dialect = undefined;
    const isMeta = /^meta$/i.test(name) && list !== undefined;
    if (level === 1 && (isMeta || (!this.titled && !this.staff && !instrumentNamed(name)))) {
      this.titled = true;
      // Under front matter, a heading may only say its title and artist again.
      const { title, artist } = this.title;
      const isRepeat = title && artist && name.includes(title) && name.includes(artist);
      this.merge(undefined, name && !isMeta && !isRepeat ? { title: name, ...options } : options);
      return;
    }
    this.merge(undefined, pickOptions(options, SCORE_OPTIONS));
    const staff = level === 1 ? this.enterPart(name, true, place) : this.staffHeading(heading);
    const owner = level === 1 ? staff.part : staff;
    const continued = (level === 1 ? staff.part.staves : [staff]).filter((one) => one.hasMusic);
    if (continued.length === 0) this.merge(owner, options);
    for (const one of list ? continued : []) {
      this.run.changes.set(one, heading);
      one.changed = { ...one.changed, ...options };
    }
  }

  private staffHeading({ name, place }: Heading): StaffOutline {
    const current = this.staff ?? this.enterPart("", false);
    const { part } = current;
    const named = name ? part.staves.find((staff) => staff.name.toLowerCase() === name.toLowerCase()) : undefined;
    // Music straight under the part's heading has taken its first staff.
    if (this.staffHeadings === 0 && this.run.hasMusic) this.staffHeadings++;
    const next = part.staves[this.staffHeadings++];
    const staff = named ?? (next && !(name && next.hasHeading) ? next : this.addStaff(part, place));
    if (!staff.hasHeading) [staff.name, staff.place, staff.hasHeading] = [name, place, true];
    if (staff !== current && !this.run.hasMusic && current.hasMusic && this.staffHeadings === 1) this.run.staves.pop();
    return this.enterStaff(staff);
  }

  /**
   * Whether a website's line after the first chords is for the whole song, and no change in it: it is the first
   * word on a capo or tuning, or on anything else while the opening lasts.
   */
  private describesSong(
    { content }: ParsedLine,
    options: Partial<Options>,
    { part, own, changed }: StaffOutline,
  ): boolean {
    const known = { ...this.title, ...part.own, ...own, ...changed };
    const names = Object.keys(pickOptions(options, [...SCORE_OPTIONS, "metadata"], false));
    const isFirstWord = (name: string): boolean =>
      !(name in known) && (!this.pastOpening || name === "capo" || name === "tuning");
    return content.scan.website !== undefined && names.length > 0 && names.every(isFirstWord);
  }

  private options(line: ParsedLine, options: Partial<Options>): void {
    const { staff } = this;
    const isLate = staff?.hasMusic && this.describesSong(line, options, staff);
    this.dialect = undefined;
    if (line.kind === "options" && (isLate || !staff?.hasMusic)) this.applied.add(line);
    if (staff ? isLate && !staff.part.hasHeading && !staff.hasHeading : line.kind === "options")
      this.merge(undefined, options);
    else if (staff && this.applied.has(line)) {
      this.merge(staff.hasHeading ? staff : staff.part, options);
      for (const other of this.run.staves) this.merge(other, pickOptions(options, PLAYER_OPTIONS, false));
    } else {
      const current = staff ?? this.enterPart("", false);
      current.changed = { ...current.changed, ...options };
    }
    const ofScore = this.applied.has(line) ? SCORE_OPTIONS : ([...SCORE_OPTIONS, "metadata"] as const);
    this.merge(undefined, pickOptions(options, ofScore));
  }
}

/** Classifies each line, and follows the headings and options to find the parts and staves. */
export function* outlineScore(
  scans: readonly ScannedLine[],
  conventions: FileConventions,
  overrides: Partial<Options>,
  defaults: Partial<Options>,
): Steps<ScoreOutline> {
  const outliner = new Outliner(conventions, overrides, defaults);
  yield* outliner.read(scans);
  const { title, parts, runs, lines, applied, problems } = outliner;
  return { title: mergeOptions(mergeOptions(defaults, title), overrides), parts, runs, lines, applied, problems };
}
