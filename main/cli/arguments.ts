// Reads the command line into an `Invocation`, and refuses options that contradict each other or would do nothing.
import { extname, resolve } from "node:path";
import { parseArgs } from "node:util";
import {
  DPI,
  encodingNamed,
  ENCODINGS,
  EXPORT_FORMAT_NAMES,
  EXPORT_FORMATS,
  exportFormatOf,
  type Encoding,
  type ExportFormatInfo,
  type ExportFormatName,
} from "../../shared/formats/index.ts";
import { isOfTheBook } from "../../shared/score/index.ts";
import { checkOption, OPTIONS_BY_NAME, plainOptionName, quote } from "../../shared/syntax/index.ts";
import { UsageFailure } from "./failures.ts";
import type { MuteAndSolo } from "./parts.ts";

/** In place of a path, standard input or output. */
export const STDIO = "-";

export type OptionOverride = readonly [name: string, value: string];

/** Where the output goes: to one file, or named after each input, in a folder or else beside it. */
export interface OutputTarget {
  /** `nft` is the text itself. */
  readonly format: ExportFormatName | "nft";
  readonly file?: string | undefined;
  readonly folder?: string | undefined;
  /** The name of the one part to write, as it was typed. */
  readonly part?: string | undefined;
  readonly eachPart: boolean;
  /** A practice track is written for each voice. */
  readonly practice: boolean;
  readonly dpi?: number | undefined;
  readonly debugBoxes: boolean;
}

/** What to do with the inputs: convert them if there is a `target`, else play or only check them. */
export interface FileTask {
  readonly kind: "files";
  readonly inputs: readonly string[];
  /** The inputs are the pieces of one book. */
  readonly joins: boolean;
  /** The number or title of the one piece to take, as it was typed. */
  readonly piece: string | undefined;
  /** `check` and `play` have none. */
  readonly target: OutputTarget | undefined;
  /** For `play`: the output that was named, if one was. */
  readonly play?: { readonly port: string | undefined };
  /** Of every input. Without it, each one's is detected. */
  readonly encoding: Encoding | undefined;
  readonly overrides: readonly OptionOverride[];
  /** Semitones by which the text is rewritten first. */
  readonly transpose: number;
  readonly mix: MuteAndSolo;
  readonly keepGoing: boolean;
  readonly watch: boolean;
  readonly quiet: boolean;
}

export type Invocation = FileTask | { readonly kind: "help" | "version" | "ports" };

const OPTIONS = {
  output: { type: "string", short: "o" },
  to: { type: "string" },
  "out-dir": { type: "string" },
  encoding: { type: "string" },
  set: { type: "string" },
  transpose: { type: "string" },
  mute: { type: "string" },
  solo: { type: "string" },
  port: { type: "string" },
  piece: { type: "string" },
  part: { type: "string" },
  parts: { type: "boolean" },
  practice: { type: "boolean" },
  dpi: { type: "string" },
  "debug-boxes": { type: "boolean" },
  "keep-going": { type: "boolean" },
  watch: { type: "boolean" },
  quiet: { type: "boolean", short: "q" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

type OptionName = keyof typeof OPTIONS;

const VERBS = ["check", "play", "ports"] as const;

/** The options that go with each verb. */
const VERB_OPTIONS: Readonly<Record<(typeof VERBS)[number], readonly string[]>> = {
  check: ["piece", "encoding", "set", "transpose", "keep-going", "watch", "quiet"],
  play: ["piece", "encoding", "set", "transpose", "keep-going", "quiet", "port", "mute", "solo"],
  ports: ["quiet"],
};

/** Each option that was given, with its values. */
type GivenOptions = Partial<Record<OptionName, string[]>>;

function refuse(message: string): never {
  throw new UsageFailure(message);
}

/** Not strict, because Node's own complaints are written for programmers. */
function splitArguments(args: readonly string[]): { given: GivenOptions; words: string[] } {
  const { tokens, positionals } = parseArgs({ args: [...args], options: OPTIONS, strict: false, tokens: true });
  const given: GivenOptions = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { rawName, value = "", inlineValue } = token;
    if (!Object.hasOwn(OPTIONS, token.name)) refuse(`there is no option ${quote(rawName)}`);
    const name = token.name as OptionName;
    if (OPTIONS[name].type === "boolean") {
      if (inlineValue) refuse(`${rawName} takes no value`);
    } else {
      if (value === "" || (!inlineValue && /^-\D/.test(value))) refuse(`${rawName} needs a value`);
      if (given[name] && !["set", "mute", "solo"].includes(name)) refuse(`${rawName} can be given only once`);
    }
    (given[name] ??= []).push(value);
  }
  return { given, words: positionals };
}

function readOverride(text: string): OptionOverride {
  const at = text.indexOf("=");
  const [name, value] = [text.slice(0, at).trim(), text.slice(at + 1).trim()];
  if (at < 0 || name === "") refuse(`--set needs a name and a value, as in --set transpose=2, not ${quote(text)}`);
  if (!OPTIONS_BY_NAME.has(plainOptionName(name))) refuse(`--set: a score has no option ${quote(name)}`);
  const problem = checkOption(name, value);
  return problem === undefined ? [name, value] : refuse(`--set: ${problem}`);
}

const readEncoding = (label: string): Encoding =>
  encodingNamed(label) ??
  refuse(`there is no encoding ${quote(label)}; the encodings are ${Object.keys(ENCODINGS).join(", ")}`);

function readSemitones(text: string): number {
  if (/^[-+]?\d+$/.test(text) && Math.abs(Number(text)) <= 48) return Number(text);
  return refuse(`--transpose needs a number of semitones from -48 to 48, not ${quote(text)}`);
}

const targetOf = (extension: string): OutputTarget["format"] | undefined =>
  /^\.?(?:nft|txt|md)$/i.test(extension) ? "nft" : exportFormatOf(extension);

function readFormat(to: string | undefined, file: string | undefined): OutputTarget["format"] {
  const choices = [...EXPORT_FORMAT_NAMES, "nft"].join(", ");
  const ofFile = file === undefined ? undefined : targetOf(extname(file));
  if (to === undefined) {
    if (file === undefined) refuse("say what to write, as in -o song.pdf or --to pdf");
    if (file === STDIO) refuse(`with -o -, name the format with --to: ${choices}`);
    return ofFile ?? refuse(`the extension of ${quote(file)} is not a format; the formats are ${choices}`);
  }
  const format = targetOf(to) ?? refuse(`there is no format ${quote(to)}; the formats are ${choices}`);
  if (ofFile && ofFile !== format) refuse(`--to says ${format}, but the file's extension says ${ofFile}`);
  return format;
}

/** Refuses an option that would do nothing in this format. */
function requireFormat(
  option: string,
  format: OutputTarget["format"],
  fits: (format: ExportFormatInfo) => boolean,
): void {
  const choices = EXPORT_FORMAT_NAMES.filter((name) => fits(EXPORT_FORMATS[name]));
  if (format === "nft" || !choices.includes(format)) refuse(`${option} is for ${choices.join(", ")}, not ${format}`);
}

function readDpi(text: string, format: OutputTarget["format"]): number {
  requireFormat("--dpi", format, ({ pages }) => pages === "bitmap");
  const dpi = Number(text);
  if (/^\d+$/.test(text) && dpi >= DPI.least && dpi <= DPI.most) return dpi;
  return refuse(`--dpi needs a whole number from ${DPI.least} to ${DPI.most}, not ${quote(text)}`);
}

/** A text is written as it was typed. Only a book that is being joined has a head to take a title. */
function refuseChangesOfScore(given: GivenOptions, joins: boolean): void {
  const fault = "changes the score and not its text";
  const choice = (["part", "parts"] as const).find((name) => given[name]);
  if (choice) refuse(`--${choice} ${fault}; write another format, such as pdf`);
  const [name] = (given.set ?? []).map(readOverride).find((one) => !joins || !isOfTheBook(one)) ?? [];
  if (name === undefined) return;
  const advice =
    plainOptionName(name) === "transpose" ? "to move the text's notes, use --transpose" : `type ${name} in the text`;
  refuse(`--set ${fault}; ${advice}`);
}

function readTarget(given: GivenOptions, inputs: readonly string[]): OutputTarget {
  const [file, folder] = [given.output?.[0], given["out-dir"]?.[0]];
  if (file !== undefined && folder !== undefined) refuse("give -o or --out-dir, not both");
  if (file === undefined && inputs.includes(STDIO)) refuse("standard input has no name, so give one with -o");
  const format = readFormat(given.to?.[0], file);
  if (file === STDIO && format !== "nft" && !EXPORT_FORMATS[format].isText && process.stdout.isTTY) {
    refuse(`a terminal cannot show ${format}; name a file with -o, or redirect the output`);
  }
  const [part, eachPart, debugBoxes] = [given.part?.[0], Boolean(given.parts), Boolean(given["debug-boxes"])];
  if (eachPart && part !== undefined) refuse("give --part or --parts, not both");
  if (eachPart && file === STDIO) refuse("--parts writes a file for each part, so name one with -o");
  if (format === "nft") refuseChangesOfScore(given, file !== undefined && inputs.length > 1);
  const mixing = (["mute", "solo", "practice"] as const).find((name) => given[name]);
  if (mixing) requireFormat(`--${mixing}`, format, ({ isPerformed: isHeard }) => isHeard === true);
  if (mixing && (eachPart || part !== undefined)) refuse(`give --${mixing} or a choice of parts, not both`);
  const practice = Boolean(given.practice);
  if (practice && file === STDIO) refuse("--practice writes a file for each voice, so name one with -o");
  if (debugBoxes) requireFormat("--debug-boxes", format, ({ pages }) => pages !== undefined);
  return {
    format,
    file,
    folder,
    part,
    eachPart,
    practice,
    dpi: given.dpi && readDpi(given.dpi.join(), format),
    debugBoxes,
  };
}

/** A file that is named twice is done once. */
const distinct = (inputs: readonly string[]): string[] => [
  ...new Map(inputs.map((input) => [input === STDIO ? input : resolve(input), input])).values(),
];

/** What the arguments ask for. Throws a `UsageFailure` if they make no sense. */
export function readArguments(args: readonly string[]): Invocation {
  const { given, words } = splitArguments(args);
  if (given.help) return { kind: "help" };
  if (given.version) return { kind: "version" };
  const verb = VERBS.find((each) => each === words[0]);
  const inapplicable = Object.keys(given).find((name) => (verb ? !VERB_OPTIONS[verb].includes(name) : name === "port"));
  if (inapplicable)
    refuse(
      verb ? `${verb} takes no ${inapplicable === "output" ? "-o" : `--${inapplicable}`}` : "--port is for nft play",
    );
  const named = words.slice(verb ? 1 : 0);
  const joins = given.output !== undefined && distinct(named).length > 1;
  // A set list may have a song twice.
  const inputs = joins ? named : distinct(named);
  if (inputs.indexOf(STDIO) !== inputs.lastIndexOf(STDIO)) refuse("standard input can be read only once");
  if (verb === "ports") return inputs.length > 0 ? refuse("ports takes no file") : { kind: "ports" };
  if (inputs.length === 0 || inputs.includes("")) refuse("name a file to read, as in: nft song.nft -o song.pdf");
  const target = verb ? undefined : readTarget(given, inputs);
  if (given.watch && [...inputs, target?.file].includes(STDIO)) {
    refuse("--watch needs files, not standard input or output");
  }
  return {
    kind: "files",
    inputs,
    joins,
    piece: given.piece?.[0],
    target,
    encoding: given.encoding && readEncoding(given.encoding.join()),
    overrides: (given.set ?? []).map(readOverride),
    transpose: readSemitones(given.transpose?.[0] ?? "0"),
    ...(verb === "play" && { play: { port: given.port?.[0] } }),
    mix: { mute: given.mute ?? [], solo: given.solo ?? [] },
    keepGoing: Boolean(given["keep-going"]),
    watch: Boolean(given.watch),
    quiet: Boolean(given.quiet),
  };
}
