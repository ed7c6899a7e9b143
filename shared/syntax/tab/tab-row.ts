import { DRUM_NAMES } from "../../music/instruments/drums.ts";
import { fretsAt } from "../sheet/chords/chord-shape.ts";
import type { CleanLine } from "../text/clean-line.ts";
import { readHeldRow } from "./held-row.ts";

/** A line that could be one string of a tab, or one drum. It is tab only beside others like it. */
export interface TabRow {
  /** The string's or drum's name, or empty. */
  readonly name: string;
  /** The length of a remark in front of the name. */
  readonly lead: number;
  /** The indexes between which the frets stand. Anything after is a count or a remark. */
  readonly from: number;
  readonly to: number;
  readonly fretted: boolean;
  /** It is so short that it could as well be a minor chord. */
  readonly stub?: true;
  /** The General MIDI drum, if the row is named for one and has hits in place of frets. */
  readonly drum?: number;
}

const DRUM_ROWS: readonly (readonly [RegExp, number])[] = [
  [/^(?:BD?|K|KD|kick|bass)$/i, DRUM_NAMES.kick],
  [/^(?:S[DN]?|snare)$/i, DRUM_NAMES.snare],
  [/^(?:HH?|CH|hi-?hat|hat)$/i, DRUM_NAMES.hihat],
  [/^(?:OH|HO|openhat)$/i, DRUM_NAMES.openhat],
  [/^(?:H[FP]|FH|PH)$/i, DRUM_NAMES.pedalhat],
  [/^(?:C[CR12]?|crash)$/i, DRUM_NAMES.crash],
  [/^(?:R[CD]?|ride)$/i, DRUM_NAMES.ride],
  [/^(?:T1?|HT|tom1?)$/i, DRUM_NAMES.tom1],
  [/^(?:T2|[ML]T|tom2)$/i, DRUM_NAMES.tom2],
  [/^(?:T3|FT?|tom3)$/i, DRUM_NAMES.tom3],
  [/^(?:RS|rim)$/i, DRUM_NAMES.rim],
  [/^(?:CP|clap)$/i, DRUM_NAMES.clap],
];

const NAME =
  /^ *(?:\(?([A-Za-z][a-zA-Z#]{0,5}\d?|\d)\)? {0,3}(?=\|)|([A-Ha-h][#b]?|[A-Z]{2}|[Mm]i|[Ss]i|[Ss]ol|SOL|[Rr]e|[Ll]a) {0,3}(?=[-–—:[\d]))?/;
/** A string that is never played, cut short: `e-`. */
const STUB = /^ {0,40}([A-Ha-h][#b]?) ?[:|]?-$/;
/** Words to the left of a tab that is set in from the margin. */
const LEAD = /^ {0,40}[\p{L}([*][^|]{2,80}?(?<=[^ ] {2,60})(?=[A-Ha-h][#b]?(?:\|[-\d]{2}|-[-\d]\S{6,}\|))/u;
/** Words after the frets, which may have dashes of their own. */
const REMARK = /(?<=[-|]) +[([<]?(?:-+>? )?(?:\p{L}{3}|[xX] ?\d|\d(?:st|nd|rd|th) )/u;
const DASHES = /[-–—]/g;

/** Reads a line as one row of a tab, if it could be one. */
export function readTabRow(line: CleanLine): TabRow | undefined {
  const text = line.music;
  const stub = STUB.exec(text)?.[1];
  if (stub) return { name: stub, lead: 0, from: text.length - 1, to: text.length, fretted: false, stub: true };
  if (!/[-–—][^-–—]{0,4}[-–—]/.test(text) || readHeldRow(text)) return undefined;
  const lead = LEAD.exec(text)?.[0].length ?? 0;
  const [named = "", beforeBar, bare] = NAME.exec(text.slice(lead)) ?? [];
  const from = lead + named.length;
  const name = beforeBar ?? bare ?? "";
  const last = Math.max(text.lastIndexOf("-"), text.lastIndexOf("–"), text.lastIndexOf("—"));
  const remark = REMARK.exec(text.slice(from))?.index;
  const tail = /^[^ |]{0,12}(?:\|+|(?= |$))/.exec(text.slice(last + 1, last + 20))?.[0].length ?? 0;
  const to = Math.min(last + 1 + tail, remark === undefined ? Infinity : from + remark);
  const body = text.slice(from, to).replaceAll(" ", "");
  const dashes = body.match(DASHES)?.length ?? 0;
  const drum = /\d/.test(body) ? undefined : DRUM_ROWS.find(([pattern]) => pattern.test(name))?.[1];
  const foreign = body.match(drum ? /[^-–—|:xXoO#*fgd]/g : /[^-–—|:\d()[\]<>/\\~^*.=_,'hpbrsxtvXoHPT½]/g)?.length ?? 0;
  const isUnbroken =
    /^[|:]?[-–—\d]\S{4,}$/.test(text.slice(from, to)) && !/\p{L}{3}|(?<![\d|:])[A-G](?:m|[#b]?\d)/u.test(body);
  // In what is plainly a string, signs that we do not know are just left out.
  const framed = dashes * 3 > body.length && (isUnbroken || (name !== "" && /^\|[^A-G]{0,3}[-–—]{2}/.test(body)));
  const hasChord =
    /(?<!\d)[A-G]|\+-/.test(body.slice(0, 12)) &&
    !(isUnbroken && /^[|:]/.test(body) && name !== "" && /-\d/.test(body));
  if (dashes < 2 || foreign * (framed ? 3 : 8) > body.length || hasChord) return undefined;
  if (!body.startsWith("|") && dashes * 4 < body.length) return undefined;
  if (fretsAt(body, 0)?.end === body.length) return undefined;
  if (name.length > 0 && !drum && !/^(?:[A-H][#b]?\d?|\d|mi|si|sol|re|la)$/i.test(name)) return undefined;
  return { name, lead, from, to, fretted: /\d/.test(body), drum };
}
