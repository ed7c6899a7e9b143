// The JSON Schema of the JSON form. The type checker holds each object's fields to those of form.ts.
import { NOTE_NAMINGS } from "../../music/chords/chord.ts";
import { CLEFS } from "../../music/clef.ts";
import { isOneOf, JUMPS, MARKS, SPANS } from "../../music/marks.ts";
import { GROUP_STYLES, STRETCH_KINDS } from "../../score/index.ts";
import { OPTION_KINDS, OPTION_NAMES, STYLES, type Diagnostic, type Fix, type OptionName } from "../../syntax/index.ts";
import { JSON_FORMAT } from "./types.ts";
import type * as Form from "./types.ts";

type Schema = Readonly<Record<string, unknown>>;
type Optional<T> = { [Name in keyof T]-?: undefined extends T[Name] ? Name : never }[keyof T];
type ItemOf<List> = NonNullable<List> extends readonly (infer Item)[] ? Item : never;

const object = <T>(
  required: Record<Exclude<keyof T, Optional<T>>, Schema>,
  optional?: Record<Optional<T>, Schema>,
): Schema => ({
  type: "object",
  properties: { ...required, ...optional },
  required: Object.keys(required),
  additionalProperties: false,
});

const ref = (name: string): Schema => ({ $ref: `#/$defs/${name}` });
const list = (items: Schema): Schema => ({ type: "array", items });
const oneOf = (...values: readonly (string | number)[]): Schema => ({ enum: values });
const whole = (minimum: number, maximum?: number): Schema => ({
  type: "integer",
  minimum,
  ...(maximum && { maximum }),
});
const about = (description: string, schema: Schema): Schema => ({ description, ...schema });

const text = { type: "string" };
const boolean = { type: "boolean" };
const number = { type: "number" };
const textOrNumber = { anyOf: [text, number] };
const flag = { const: true };
const midi = whole(0, 127);
const fraction = ref("fraction");
const marks = list(ref("mark"));
const spans = list(ref("span"));
const position = { line: whole(1), column: about("In UTF-16 units", whole(1)) };
const moment = { bar: whole(1), start: about("From the start of the bar", fraction) };
const run = { from: whole(1), to: whole(1) };
const chord = { chord_name: about("As typed, once transposed", text), chord: ref("chord") };

const NUMBERS = ["channel", "volume", "transpose", "pitch", "capo", "staff_size", "scale"] satisfies OptionName[];
const SWITCHES = ["swing", "follow_key", "tab", "hide_rests"] satisfies OptionName[];
const EITHER = ["tempo", "length", "chord_length", "octave"] satisfies OptionName[];

function option(name: OptionName): Schema {
  const { takes, mayBeMetadata } = OPTION_KINDS[name];
  if (mayBeMetadata)
    return about(`Takes ${takes}. Any other value is kept as typed`, { anyOf: [text, number, boolean] });
  if (isOneOf(SWITCHES, name)) return boolean;
  const type = isOneOf(NUMBERS, name) ? number : isOneOf(EITHER, name) ? textOrNumber : text;
  return about(`Takes ${takes}`, type);
}

const meta = {
  description: "The options by name, and any other names that were given",
  type: "object",
  properties: Object.fromEntries(OPTION_NAMES.map((name) => [name, option(name)])),
  additionalProperties: text,
};

const bar = object<Form.BarJson>(
  { length: fraction },
  {
    time_signature: about("In the first bar, and at each change", text),
    pickup: flag,
    section: text,
    text: about("Printed before the bar", list(ref("text"))),
    repeat_start: flag,
    repeat_times: about("A repeat ends here, and is played this often in all", whole(1)),
    ending: object<NonNullable<Form.BarJson["ending"]>>({ passes: list(whole(1)), first: boolean, last: boolean }),
    jumps: list(oneOf(...JUMPS)),
    tempos: list(object<ItemOf<Form.BarJson["tempos"]>>({ start: fraction, tempo: textOrNumber }, { hidden: flag })),
    double_bar: flag,
    break: oneOf("line", "page"),
  },
);

const setting = object<Form.SettingJson>(
  {
    ...moment,
    clef: oneOf(...CLEFS),
    key: text,
    program: about("The General MIDI number", whole(1, 128)),
    volume: midi,
    pattern: about(`Takes ${OPTION_KINDS.pattern.takes}`, text),
    swing: boolean,
  },
  { style: oneOf(...STYLES), staff_size: about("Present where it is not that of the staff's meta", whole(1, 10)) },
);

type InStaff<Name extends keyof Form.StaffJson> = ItemOf<Form.StaffJson[Name]>;

const openSpan = object<ItemOf<InStaff<"open_spans">["spans"]>>(
  { span: ref("span"), voice: whole(1) },
  { number: whole(1) },
);

const staff = object<Form.StaffJson>(
  {
    meta: ref("meta"),
    part: about("Staves with the same number belong to one part", whole(1)),
    part_name: text,
    comp: list(ref("entry")),
    settings: about("What holds from the start, and each change", list(setting)),
  },
  {
    symbols: list(object<InStaff<"symbols">>({ ...moment, ...chord, ...position })),
    remarks: list(object<InStaff<"remarks">>({ ...moment, text, ...position })),
    open_spans: about(
      "Runs of bars that start inside a span",
      list(object<InStaff<"open_spans">>({ ...run, spans: list(openSpan) })),
    ),
    tab: about("Runs of bars that have tab", list(object<InStaff<"tab">>({ ...run, tuning: list(midi) }))),
  },
);

const head = object<Form.HeadJson>(
  { pitch: about("As printed, such as F#4", { type: "string", pattern: "^[A-G](#*|b*)-?[0-9]+$" }) },
  { tie: flag, tied_from: flag, finger: whole(0, 5), string: whole(1), fret: whole(0), dead: flag, marks },
);

const syllable = object<Form.SyllableJson>(
  {},
  { hyphen: flag, held: flag, label: text, chord_at: whole(0), chord_back: whole(0), next_line_at: whole(0) },
);

const entry = object<Form.EntryJson>(
  {
    kind: oneOf("note", "slash", "rest", "silence", "symbol"),
    notes: about("Root first, without a slash bass", list(ref("note"))),
    pitches: about("The MIDI numbers that sound", list(midi)),
    ...moment,
    length: about("0 for a grace note or a symbol", fraction),
    voice: whole(1),
    lyrics: about("One for each verse", list(text)),
    ...position,
  },
  {
    ...chord,
    heads: about("One for each of the pitches", list(head)),
    syllables: about("One for each verse", list({ anyOf: [syllable, { type: "null" }] })),
    grace: about("A grace note's printed length", fraction),
    filler: about("A rest that was not typed", flag),
    starts_line: flag,
    marks,
    opens: spans,
    closes: spans,
    open_numbers: about("One for each of opens: the number that pairs a slur's ends, or 0", list(whole(0))),
    close_numbers: about("The same for closes", list(whole(0))),
    ottava: oneOf(1, -1),
  },
);

const changedLine = object<NonNullable<Fix["also"]>[number]>({ below: whole(1), length: whole(0), text });
const fix = object<Fix>(
  { title: text, text },
  { also: about("Whole lines below that change with it", list(changedLine)) },
);

const diagnostic = object<Diagnostic>(
  { severity: oneOf("error", "warning", "info"), code: text, message: text, hint: text, ...position, length: whole(0) },
  { fix: about("Its text replaces the stretch that is at fault", fix) },
);

const shape = object<Form.ShapeJson>({
  ...chord,
  frets: about("From the lowest string; -1 is not played", list(whole(-1))),
  ...position,
});

const stretch = object<Form.StretchJson>(
  { kind: oneOf(...STRETCH_KINDS), text, at: about("The column on screen, from 0", whole(0)), ...position },
  chord,
);

const sheetGroup = object<ItemOf<Form.SheetJson["groups"]>>(
  { style: oneOf(...GROUP_STYLES), lines: list(list(stretch)) },
  { gap: flag, wide: about("Its gap was of several lines", flag) },
);

const sheet = about(
  "The lines of a chord sheet as typed, from which its chart is set",
  object<Form.SheetJson>({ groups: list(sheetGroup) }, { key_in_doubt: flag }),
);

export const SCHEMA: Schema = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  title: "A Nifty score",
  ...object<Form.ScoreJson>(
    {
      format: { const: JSON_FORMAT },
      meta: ref("meta"),
      bars: list(ref("bar")),
      staves: list(ref("staff")),
      diagnostics: list(ref("diagnostic")),
    },
    {
      text: about("Printed after the last bar", list(ref("text"))),
      shapes: list(shape),
      sheet,
      pieces: about("Of a book, each in this same form", list({ $ref: "#" })),
      lines_above: about("The lines of the file before this piece's own", whole(0)),
      new_page: flag,
    },
  ),
  $defs: {
    meta,
    bar,
    staff,
    entry,
    diagnostic,
    chord: object<Form.ChordJson["chord"]>(
      { root: text, quality: text, naming: oneOf(...NOTE_NAMINGS), notes: list(ref("note")) },
      { bass_name: text, bass: ref("note") },
    ),
    text: object<Form.TextJson>(
      { text, style: oneOf("words", "heading", "grid"), ...position },
      { gap: flag, in_section: flag, strokes: about("Of a strumming row, such as D DU UDU", text) },
    ),
    fraction: about("Of a whole note, in lowest terms", { type: "string", pattern: "^[0-9]+(/[1-9][0-9]*)?$" }),
    note: { type: "string", pattern: "^[A-G](#*|b*)$" },
    mark: oneOf(...MARKS),
    span: oneOf(...SPANS),
  },
};
