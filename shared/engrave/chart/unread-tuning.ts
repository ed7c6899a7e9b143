// A sheet may speak of a tuning in words that give no strings. Standard shapes would then be wrong.
import type { Score, Sheet, SheetLine } from "../../score/index.ts";
import { foldCaseAndAccents, mentionsTuning } from "../../syntax/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";

/** `Drop D`, `open-G`, `dropped to D`. */
const OTHER_TUNING = /\b(?:[Dd]rop(?:ped)?(?: to)?|DROP|[Oo]pen|OPEN)[ -]?[A-G][#b]?\b/;
const STANDARD = /standar|estandar|padrao|normal|regular|стандарт|обычн/;
/** All strings are let down alike, which keeps the shapes: `1/2 step down`, `medio tono abajo`. */
const LOWERED = /step|half|\bflat|to[nm]|тон|1\/2|½/;
/** Likewise for the lowest string's name alone, or no value at all. */
const ONE_NOTE = /^\W*(?:[c-e][#b]?)?\W*$/;
const FIELD = /^\P{L}*(\p{L}+)[ *]*:(.*)$/u;

function namesOtherTuning(line: SheetLine): boolean {
  if (line.some(({ kind }) => kind === "words")) return false;
  const text = line.map((stretch) => stretch.text).join(" ");
  if (!mentionsTuning(text)) return false;
  const folded = foldCaseAndAccents(text);
  const [, name = "", value = ""] = FIELD.exec(folded) ?? [];
  // Outside its own field, another tuning beside the standard one is only an offer.
  if (!mentionsTuning(name)) return OTHER_TUNING.test(text) && !STANDARD.test(folded);
  return OTHER_TUNING.test(text) || ![STANDARD, LOWERED, ONE_NOTE].some((pattern) => pattern.test(value));
}

const answers = new WeakMap<Sheet, boolean>();

/** Whether a sheet has no tuning that was read, and a line that names one with other shapes. */
export function hasUnreadTuning({ sheet, staves }: Score): boolean {
  if (!sheet || staves.some(({ options }) => options.tuning)) return false;
  return getOrAdd(answers, sheet, ({ groups }) => groups.some(({ lines }) => lines.some(namesOtherTuning)));
}
