// Finds the lines that a chart's title block prints in other words, and that are therefore not printed as typed.
import { tuningName } from "../../music/instruments/tuning.ts";
import { hasMusic, headsChordList, type Options, type ParsedLine } from "../../syntax/index.ts";
import { deepEqual } from "../../util/deep-equal.ts";
import type { ScorePlan } from "../structure/score-plan.ts";

const CREDITS = ["title", "subtitle", "artist", "composer", "lyricist", "translator", "arranger", "copyright"] as const;
const FACTS = ["key", "capo", "tuning", "tempo", "time_signature"] as const;

/** Whether the title block shows all that a line of options says. It names no meter or tuning that is the usual one. */
function showsOptions({ options, plannedStaves }: ScorePlan, typed: Partial<Options>): boolean {
  // A staff's setup has the key as it was typed.
  const opening = { ...plannedStaves[0]?.setup.options, tempo: options.tempo };
  if (typed.time_signature?.name === "4/4" || (typed.tuning && tuningName(typed.tuning) === "standard")) return false;
  const shown = [
    ...CREDITS.filter((name) => typed[name] && typed[name] === options[name]),
    ...FACTS.filter((name) => plannedStaves.length > 0 && typed[name] && deepEqual(typed[name], opening[name])),
  ];
  return shown.length > 0 && shown.length === Object.keys(typed).length;
}

/** The first lines after an index that no blank line parts, up to any section or music. */
function stanzaBelow(lines: readonly ParsedLine[], index: number): ParsedLine[] {
  const stanza: ParsedLine[] = [];
  for (const line of lines.slice(index + 1)) {
    if (line.content.label ?? hasMusic(line)) break;
    if (line.kind !== "blank") stanza.push(line);
    else if (stanza.length > 0) break;
  }
  return stanza;
}

/** The runs of lines that give chord shapes. */
function shapeTables(lines: readonly ParsedLine[]): ParsedLine[][] {
  const tables: ParsedLine[][] = [[]];
  for (const line of lines) {
    if (line.kind === "shape") tables.at(-1)?.push(line);
    else if (tables.at(-1)?.length) tables.push([]);
  }
  return tables;
}

/** The title, the credits, the opening options and the chord shapes, which become diagrams. */
export function titleLines(plan: ScorePlan): Set<ParsedLine> {
  const { lines } = plan;
  const firstMusic = lines.findIndex(hasMusic);
  const credited = new Set(plan.creditLines.map(({ place }) => place.line));
  const isInTitle = ({ kind, content }: ParsedLine): boolean => {
    const { scan, body, words, label, problems } = content;
    if (label) return false;
    if (credited.has(scan.line.id)) return !scan.website?.saysMore;
    // A diagram has no star to tell it from another shape of its chord.
    if (body === "shapes") return !words && !scan.line.text.includes("*");
    if (kind === "options" && scan.line.text.trimStart().startsWith("{") && !problems?.length)
      return !content.options?.metadata || scan.line.text.includes("=");
    return kind === "options" && !scan.website?.printed && showsOptions(plan, content.options ?? {});
  };
  const isCredit = ({ content: { options: typed = {} } }: ParsedLine): boolean => CREDITS.some((name) => typed[name]);
  const moved = new Set(
    lines.filter((line, at) => (firstMusic < 0 || at < firstMusic || isCredit(line)) && isInTitle(line)),
  );
  // A table of shapes with rows missing would be harder to look things up in than the text.
  for (const table of shapeTables(lines.slice(0, Math.max(0, firstMusic))))
    if (!table.every((line) => moved.has(line))) for (const line of table) moved.delete(line);
  // "Chords:" goes with its list, if all of that has become diagrams.
  const head = lines.findIndex(({ content: { scan } }) => !scan.mark && headsChordList(scan.line.text));
  const [caption, list] = [lines[head], head < 0 ? [] : stanzaBelow(lines, head)];
  if (caption && list.length > 0 && list.every((line) => line.kind === "shape" && moved.has(line))) moved.add(caption);
  return moved;
}
