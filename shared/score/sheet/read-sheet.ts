// Goes down the lines of a chord sheet, and keeps each in its order for the chart.
import {
  flattenGroups,
  hasMusic,
  indentStep,
  isTypesetting,
  type LineId,
  type ParsedLine,
} from "../../syntax/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import { eachInSteps, type Steps } from "../../util/steps.ts";
import { guessKey } from "../structure/keys/auto-key.ts";
import type { ScorePlan } from "../structure/score-plan.ts";
import { isDivider, isUnderlinedName } from "./dividers.ts";
import { groupLines } from "./group-lines.ts";
import type { Sheet, SheetGroup } from "./model.ts";
import { isSheet, notatedLines } from "./notated-lines.ts";
import { printedLineOf, type PrintedLine } from "./sheet-lines.ts";
import { isDoubleSpaced, standsOver } from "./spacing.ts";
import { titleLines } from "./title-lines.ts";

const idOf = ({ content }: ParsedLine): LineId => content.scan.line.id;

/** A comment, a code fence or markup. */
const isHidden = ({ kind, content: { scan } }: ParsedLine): boolean =>
  kind === "comment" &&
  (scan.form === "comment" || /^ *(?:```|$)/.test(scan.line.text) || isTypesetting(scan.line.text.trim()));

/** In columns: how far a typesetter's command sets a refrain in. */
const INDENT = 4;
const indentedLines = new WeakMap<PrintedLine, PrintedLine>();

const indented = (printed: PrintedLine): PrintedLine =>
  getOrAdd(indentedLines, printed, ({ style, lines }) => ({
    style,
    lines: lines.map((line) => line.map((one) => ({ ...one, column: one.column + INDENT }))),
  }));

function endsPage({ kind, content: { music } }: ParsedLine): boolean {
  const phrase = kind === "chords" ? music?.chords : music?.notes;
  return flattenGroups(phrase?.items ?? []).some((item) => item.type === "break" && item.page);
}

/** The lines under each heading of a part or staff, with the heading first. */
function splitAtHeadings(lines: readonly ParsedLine[]): ParsedLine[][] {
  const runs: ParsedLine[][] = [[]];
  for (const line of lines) {
    if (line.kind === "heading") runs.push([]);
    runs.at(-1)?.push(line);
  }
  return runs;
}

/** Collects groups, a stanza at a time. */
class GroupList {
  readonly groups: SheetGroup[] = [];
  private stanza: PrintedLine[] = [];
  private gap: Pick<SheetGroup, "gap" | "wide"> | undefined;

  add(line: PrintedLine): void {
    if (line.lines.length > 0) this.stanza.push(line);
  }

  addGroup(group: SheetGroup): void {
    this.endStanza();
    this.push(group);
  }

  addGap(followsBlank: boolean): void {
    // Lines that make no group are rules, which part more than a blank line does.
    const hasLines = this.stanza.length > 0;
    this.endStanza();
    if (this.groups.length === 0) return;
    this.gap = this.gap && (followsBlank || hasLines) ? { gap: true, wide: true } : (this.gap ?? { gap: true });
  }

  endStanza(): void {
    for (const group of groupLines(this.stanza)) this.push(group);
    this.stanza = [];
  }

  private push(group: SheetGroup): void {
    this.groups.push(this.gap ? { ...group, ...this.gap } : group);
    this.gap = undefined;
  }
}

const oneStretch = (text: string, { content: { scan } }: ParsedLine): SheetGroup["lines"] => [
  [{ kind: "label", text, column: 0, place: scan.line.place(0, scan.line.text.length) }],
];

/** A name that heads nothing. */
const asRemark = (lines: SheetGroup["lines"]): SheetGroup => ({
  style: "words",
  lines: lines.map((line) => line.map((stretch) => ({ ...stretch, kind: "remark" }))),
});

/** The lines that call for a refrain, and in a box would seem to name the verse under them. Other calls for it match. */
function callsOverVerses({ plannedStaves, lines }: ScorePlan): Set<LineId> {
  const calls = new Set(
    plannedStaves
      .flatMap(({ steps }) => steps)
      .flatMap((step) => ("isOverVerse" in step ? (step.type === "section" ? step.label : step.text).place.line : [])),
  );
  const typed = calls.size > 0 ? lines.filter(({ kind }) => kind !== "blank" && kind !== "comment") : [];
  const names = new Set(typed.filter((line) => calls.has(idOf(line))).map(({ content }) => content.label?.name));
  typed.forEach((line, at) => {
    const { label, body } = line.content;
    const headsNothing = body === "nothing" && (at === typed.length - 1 || typed[at + 1]?.content.label);
    if (label && headsNothing && names.has(label.name)) calls.add(idOf(line));
  });
  return calls;
}

/** The text as a sheet, unless it is written as notes. */
export function* readSheet(plan: ScorePlan): Steps<Sheet | undefined> {
  if (!isSheet(plan)) return undefined;
  const { plannedStaves } = plan;
  const inTitle = titleLines(plan);
  yield;
  const notated = notatedLines(plan);
  yield;
  const calls = callsOverVerses(plan);
  const runs = splitAtHeadings(plan.lines);
  const typedRuns = runs.filter((run) => run.some((line) => hasMusic(line) && !notated.has(idOf(line))));
  const list = new GroupList();
  /** A heading that names no part is the title, unless a line such as `Title: …` takes its place. */
  const isOutranked = (name: string, run: readonly ParsedLine[]): boolean =>
    !plannedStaves.some(({ staff }) => staff.partName === name || staff.name === name) &&
    run.some(({ content }) => content.scan.website?.options.title !== undefined);

  const lineSpacing = isDoubleSpaced(plan.lines) ? 2 : 1;
  let [blanks, depth] = [0, 0];

  for (const run of runs) {
    // A part that is all notes plays along with the sheet, which already has its sections.
    const playsAlong = plannedStaves.length > 1 && !typedRuns.includes(run) && run.some(hasMusic);
    const [firstMusic, lastMusic] = [run.findIndex(hasMusic), run.findLastIndex(hasMusic)];
    yield* eachInSteps(run, (line, at) => {
      const { scan, label } = line.content;
      depth = Math.max(0, depth + indentStep(scan.line.text));
      if (notated.has(idOf(line))) {
        if (label && !playsAlong) list.addGroup({ style: "heading", lines: oneStretch(label.name, line) });
        list.addGroup({ style: "notes", lines: oneStretch(scan.line.text.trim(), line) });
      } else if (line.kind === "blank") {
        blanks = run[at - 1]?.kind === "blank" ? blanks + 1 : 1;
        if (standsOver(run[at - 1], run[at + 1])) return;
        if (blanks % lineSpacing === 0) list.addGap(blanks > lineSpacing);
        else list.endStanza();
      } else if (line.kind === "heading") {
        const name = scan.heading?.name;
        const namesRun = typedRuns.length > 1 && typedRuns.includes(run);
        if (!name || name === plan.options.title) return;
        if (isOutranked(name, run)) list.addGroup(asRemark(oneStretch(name, line)));
        else if (namesRun) list.addGroup({ style: "heading", lines: oneStretch(name, line) });
      } else if (calls.has(idOf(line)) && !playsAlong) {
        list.addGroup(asRemark(printedLineOf(line, undefined).lines));
      } else if (!playsAlong && at > firstMusic && at < lastMusic && isDivider(run, at)) {
        list.addGroup({ style: "rule", lines: printedLineOf(line, undefined).lines });
      } else if (at > firstMusic && at < lastMusic && isUnderlinedName(run, at)) {
        list.addGroup({ style: "heading", lines: oneStretch(scan.line.text.trim(), line) });
      } else if (!isHidden(line) && !inTitle.has(line) && !(playsAlong && line.kind !== "text")) {
        const printed = printedLineOf(line, plannedStaves[0]?.setup);
        list.add(depth > 0 ? indented(printed) : printed);
        if (endsPage(line)) list.addGroup({ style: "page", lines: [] });
      }
    });
  }
  list.endStanza();
  const inDoubt = plan.keySteps && (yield* guessKey(plannedStaves.flatMap(({ steps }) => steps))).inDoubt;
  return { groups: list.groups, ...(inDoubt && { keyInDoubt: true }) };
}
