// What could be typed at the cursor.
import { instrumentNames } from "../../music/instruments/instruments.ts";
import {
  ARTICULATIONS,
  DYNAMICS,
  HEAD_SHAPES,
  JUMPS,
  ORNAMENT_ACCIDENTALS,
  ORNAMENTS,
  SPANS,
  STYLES,
  TECHNIQUES,
} from "../../music/marks.ts";
import type { Reading } from "../../score/index.ts";
import {
  kindMarkText,
  MARKED_KINDS,
  OPTION_KINDS,
  OPTION_NAMES,
  OPTIONS_BY_NAME,
  plainOptionName,
  type ParsedLine,
} from "../../syntax/index.ts";
import type { TextPosition } from "../edits.ts";
import { KIND_NAMES } from "./kind-choices.ts";
import { typedChordsOn, chordInAnyNaming } from "./typed-chords.ts";

export interface Completion {
  readonly label: string;
  /** What is inserted, where that is more than the label. */
  readonly text?: string;
  readonly detail?: string;
}

export interface Completions {
  readonly kind: "option" | "value" | "instrument" | "mark" | "section" | "chord" | "figure";
  /** The columns that they replace: the whole word that the cursor is in. */
  readonly from: number;
  readonly to: number;
  /** The likeliest first. */
  readonly choices: readonly Completion[];
  /** The text may be all that was meant, so these are shown only when asked for. */
  readonly onRequest: boolean;
}

interface Cursor {
  readonly reading: Reading;
  readonly line: ParsedLine;
  readonly before: string;
  readonly after: string;
}

const SECTIONS = ["Intro", "Verse", "Pre-Chorus", "Chorus", "Bridge", "Solo", "Interlude", "Outro"];
const QUALITIES = ",m,7,m7,maj7,sus4,sus2,add9,6,m6,9,m9,maj9,7sus4,dim,dim7,m7b5,aug,5".split(",");
const ROOTS = [..."CDEFGAB"];

const named = (labels: readonly string[], detail?: string): Completion[] => labels.map((label) => ({ label, detail }));

const MARK_CHOICES = [
  ...named(ARTICULATIONS, "articulation"),
  ...named(DYNAMICS, "dynamic"),
  ...named([...ORNAMENTS, "grace"], "ornament"),
  ...named(ORNAMENT_ACCIDENTALS, "on an ornament"),
  ...named(SPANS, "starts here"),
  ...SPANS.map((span) => ({ label: `/${span}`, detail: "ends here" })),
  ...named(TECHNIQUES, "guitar"),
  ...named(["slur1", "/slur1"], "a slur between voices"),
  ...named(["slurout", "slurin"], "a slur between staves"),
  ...named(["courtesy"], "prints its accidental"),
  ...named(STYLES, "how it is printed"),
  ...named(HEAD_SHAPES, "note head"),
  ...named(["tied"], "tied from before a repeat or ending"),
];
const underscored = (list: string): string[] => list.split(" ").map((figure) => `_${figure}`);
const FIGURE_CHOICES = [
  ...named(underscored("6 6/4 5/3 7 6/5 4/3 4/2 # b"), "figured bass"),
  ...named(underscored("I ii iii IV V vi vii° i iv I6 V7 V65 V/V"), "Roman analysis"),
];
const DIRECTIONS = [...named(JUMPS, "jump"), ...named(["break"], "new line"), ...named(["page"], "new page")];

/** What is left of a word after the cursor. A value or an instrument may be several words. */
const TAILS: Readonly<Record<Completions["kind"], RegExp>> = {
  option: /^[\w-]*/,
  value: /^[^\s,}]+(?: [\p{L}#]+)*(?= *(?:[,}]|$))|^[^\s,}]*/u,
  instrument: /^[\p{L}\d-]+(?: \p{L}+)*(?= *[,}])|^[\p{L}\d-]*/u,
  mark: /^[/\w]*/,
  section: /^(?:[^[\]]*(?=\])|[\p{L}-]*)/u,
  chord: /^[\p{L}\d#+°]*/u,
  figure: /^[^"\s]*/,
};

const tailOf = (kind: Completions["kind"], { after }: Cursor): string => TAILS[kind].exec(after)?.[0] ?? "";

/** Keeps the choices that have a word starting with what was typed. */
function offer(
  kind: Completions["kind"],
  cursor: Cursor,
  typed: string,
  all: Completion[],
  onRequest = false,
): Completions {
  const start = typed.toLowerCase();
  const seen = new Set<string>();
  const choices = all.filter(({ label }) => {
    const lower = label.toLowerCase();
    const startsWord = lower.startsWith(start) || ` ${lower.replace("/", " /")}`.includes(` ${start}`);
    return (
      (kind === "chord" || kind === "figure" ? label.startsWith(typed) : startsWord) &&
      !seen.has(label) &&
      seen.add(label)
    );
  });
  const finished =
    kind !== "option" && kind !== "section" && choices.some(({ label }) => label.toLowerCase() === start);
  const at = cursor.before.length;
  return {
    kind,
    from: at - typed.length,
    to: at + tailOf(kind, cursor).length,
    choices,
    onRequest: onRequest || finished,
  };
}

/** Whether the cursor is among notes or chords. One note with half a mark is not yet read as music. */
const inMusic = ({ line, before }: Cursor): boolean =>
  line.kind === "notes" ||
  (line.kind === "chords" && !line.content.music?.words) ||
  /^ *\d+\.*[A-G][#bn]?\d?(?:[ !]|$)/.test(before);

function options(cursor: Cursor): Completions | undefined {
  const { line, before, after } = cursor;
  const inside = /\{([^{}]*)$/.exec(before)?.[1]?.replace(/"[^"]*"/g, '""');
  const alone = line.kind === "heading" || /^ *\{/.test(before);
  if (inside === undefined || !(alone || inMusic(cursor))) return undefined;
  const typed = inside.slice(inside.lastIndexOf(",") + 1).trimStart();
  const [, name, value = ""] = /^([\w -]+?) *[=:] *(.*)$/.exec(typed) ?? [];
  if (name !== undefined) {
    const known = OPTIONS_BY_NAME.get(plainOptionName(name));
    const choices = named(known ? OPTION_KINDS[known].choices() : []);
    const kind = known === "instrument" ? known : "value";
    return offer(kind, cursor, value, choices, !value && !before.endsWith(" "));
  }
  // A brace also opens a stack of notes.
  const mayBeStack = line.kind !== "heading" && !/[=:]/.test(inside) && /^(?:[A-Ga-g][#b]?\d?)?$/.test(typed);
  if (/\S\{[^{}]*$/.test(before) && line.kind !== "heading") return undefined;
  if (inside.includes("!") && !/[=:]/.test(inside)) return undefined;
  const sign = /^[\w-]* *[=:]/.test(after) ? "" : " = ";
  const names = OPTION_NAMES.map((label) => ({ label, text: label + sign, detail: OPTION_KINDS[label].takes }));
  const aliases = [...OPTIONS_BY_NAME].flatMap(([label, known]) =>
    label === plainOptionName(known) || !typed ? [] : { label, text: label + sign, detail: `the same as ${known}` },
  );
  const inWords = (inside.match(/"/g)?.length ?? 0) % 2 === 1;
  const onRequest = mayBeStack && !(alone && inside === " ");
  return offer("option", cursor, typed, inWords ? [] : [...names, ...aliases], onRequest);
}

function instruments(cursor: Cursor): Completions | undefined {
  const typed = /^ {0,3}#+ +([^{]*)$/.exec(cursor.before)?.[1];
  if (typed === undefined) return undefined;
  const names = instrumentNames().map((name) => name.charAt(0).toUpperCase() + name.slice(1));
  const parts = cursor.reading.score.staves.map(({ partName }) => partName).filter((name) => name && name !== typed);
  // A heading may be a title, which starts with any letters.
  return offer("instrument", cursor, typed, [...named(parts, "in this song"), ...named(names)], typed.length < 3);
}

/** `!` alone on a line may start a piece, whatever stands round it. */
function pieceMark(cursor: Cursor): Completions | undefined {
  const typed = /^ *!(\w*)$/.exec(cursor.before)?.[1];
  if (typed === undefined || /\s\S/.test(cursor.after)) return undefined;
  return offer("mark", cursor, typed, [...named(["piece"], "new piece of a book"), ...DIRECTIONS], false);
}

function marks(cursor: Cursor): Completions | undefined {
  const [, note, typed = ""] = /(\S?)!([/\w]*)$/.exec(cursor.before) ?? [];
  const inQuotes = (cursor.before.match(/["“”]/g)?.length ?? 0) % 2 === 1;
  if (note === undefined || inQuotes || !inMusic(cursor)) return undefined;
  // Sheets write "G!" for a chord that is struck once.
  const mayBeStruckChord = cursor.line.kind === "chords" && !/(?:^| )\d\S*$/.test(cursor.before) && !typed;
  return offer("mark", cursor, typed, note && note !== "|" ? MARK_CHOICES : DIRECTIONS, mayBeStruckChord);
}

/** `!as` at the end of any line starts the mark that says what the line is. */
function kindMarks(cursor: Cursor): Completions | undefined {
  const typed = /\S\s+(!as-?[a-z]*)$/.exec(cursor.before)?.[1];
  if (typed === undefined || cursor.after.trim()) return undefined;
  const all = MARKED_KINDS.map((kind) => ({ label: kindMarkText(kind), detail: `read this line ${KIND_NAMES[kind]}` }));
  return offer("mark", cursor, typed, all);
}

/** `!beats` ends a line of chords. */
function beatsMark(cursor: Cursor): Completions | undefined {
  const typed = /\S\s+!(\w*)$/.exec(cursor.before)?.[1];
  if (typed === undefined || cursor.line.kind !== "chords" || !/^\w*[\s\d.,/|]*$/.test(cursor.after)) return undefined;
  const beats = {
    label: "beats",
    text: /^\w*\s/.test(cursor.after) ? "beats" : "beats ",
    detail: "a number for each chord",
  };
  // Chords among words may be followed by a sung "!".
  if (cursor.line.content.music?.words) return typed ? offer("mark", cursor, typed, [beats]) : undefined;
  return offer("mark", cursor, typed, [beats, ...DIRECTIONS]);
}

/** Figured bass and Roman analysis are quoted words that start with `_`. */
function figures(cursor: Cursor): Completions | undefined {
  const typed = /"(_[^"\s]*)$/.exec(cursor.before)?.[1];
  const isOpen = cursor.before.split('"').length % 2 === 0;
  if (typed === undefined || !isOpen || !(inMusic(cursor) || /^ *"_\S*$/.test(cursor.before))) return undefined;
  return offer("figure", cursor, typed, FIGURE_CHOICES);
}

function sections(cursor: Cursor): Completions | undefined {
  const typed = /^ *\[([^[\]]*)$/.exec(cursor.before)?.[1];
  const rest = cursor.after.slice(tailOf("section", cursor).length);
  // "[G" may be the start of a chord among words.
  if (typed === undefined || !/^\]? *$/.test(rest) || (rest !== cursor.after && cursor.line.kind === "chords"))
    return undefined;
  const own = cursor.reading.lines.flatMap((line) => (line === cursor.line ? [] : (line.content.label?.name ?? [])));
  const close = rest.startsWith("]") ? "" : "]";
  const all = [...named(own, "in this song"), ...named(SECTIONS)].map((one) => ({ ...one, text: one.label + close }));
  return offer("section", cursor, typed, all);
}

function chords(cursor: Cursor): Completions | undefined {
  const { reading, line, before } = cursor;
  const typed = /[^\s|(["]*$/.exec(before)?.[0] ?? "";
  const lead = before.slice(0, before.length - typed.length);
  const fits =
    line.kind === "notes"
      ? lead.endsWith('"') && lead.split('"').length % 2 === 0
      : line.content.music?.words
        ? lead.endsWith("[")
        : line.kind === "chords" ||
          (["blank", "text"].includes(line.kind) &&
            lead.split(/[\s|]+/).every((word) => !word || chordInAnyNaming(word)));
  // A lone letter is read as a note until more is typed.
  if (!fits && !(line.kind === "notes" && line.content.music?.guess === "letters")) return undefined;
  const whole = !typed || chordInAnyNaming(typed) !== undefined;
  const root = /^(?:(?:Do|Re|Mi|Sol|La|Si)|[A-H])[#b]?/.exec(typed)?.[0];
  const common = root ? QUALITIES.map((quality) => root + quality) : ROOTS;
  const all = (): Completion[] => [...named(songChords(reading, line, lead.length), "in this song"), ...named(common)];
  let choices: readonly Completion[] | undefined;
  return {
    kind: "chord",
    from: lead.length,
    to: before.length + tailOf("chord", cursor).length,
    onRequest: whole || !root || line.kind === "text",
    // The song is searched only if the list is shown.
    get choices() {
      return (choices ??= offer("chord", cursor, typed, all()).choices);
    },
  };
}

/** The song's chords, the most used first, without the one that is being typed. */
function songChords({ lines }: Reading, current: ParsedLine, from: number): string[] {
  const uses = new Map<string, number>();
  for (const line of lines) {
    for (const { chord, place } of typedChordsOn(line)) {
      if (line !== current || place.from > from || place.to <= from)
        uses.set(chord.name, (uses.get(chord.name) ?? 0) + 1);
    }
  }
  return [...uses].sort((a, b) => b[1] - a[1]).map(([name]) => name);
}

/** What to offer at a position. `text` is its line as typed. Lyrics and comments get nothing. */
export function completionsAt(reading: Reading, text: string, at: TextPosition): Completions | undefined {
  const line = reading.lines[at.line - 1];
  if (!line || line.kind === "comment" || line.content.scan.form === "forced") return undefined;
  const before = text.slice(0, at.column);
  if (before.length > 2000 || /(?:^|\s)\/\/|\/\*(?!.*\*\/)/.test(before)) return undefined;
  const cursor = { reading, line, before, after: text.slice(at.column) };
  if (line.kind === "tab") return kindMarks(cursor);
  return (
    pieceMark(cursor) ??
    kindMarks(cursor) ??
    beatsMark(cursor) ??
    figures(cursor) ??
    options(cursor) ??
    instruments(cursor) ??
    marks(cursor) ??
    sections(cursor) ??
    chords(cursor)
  );
}
