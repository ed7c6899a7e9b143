// Goes down the lines of a chord sheet, and keeps each in its order for the chart.
import { flattenGroups, hasMusic, type LineId, type ParsedLine } from "../../syntax/index.ts";
import { guessKey } from "../structure/auto-key.ts";
import type { ScorePlan } from "../structure/score-plan.ts";
import { sectionKey } from "../structure/song-form.ts";
import { groupLines } from "./group-lines.ts";
import type { Sheet, SheetGroup } from "./model.ts";
import { isSheet, notatedLines } from "./notated-lines.ts";
import { printedLineOf, type PrintedLine } from "./sheet-lines.ts";
import { titleLines } from "./title-lines.ts";

const idOf = ({ content }: ParsedLine): LineId => content.scan.line.id;

/** A comment, a code fence or markup. */
const isHidden = ({ kind, content: { scan } }: ParsedLine): boolean =>
  kind === "comment" && (scan.form === "comment" || /^ *(?:```|$)/.test(scan.line.text));

function endsPage({ kind, content: { music } }: ParsedLine): boolean {
  const phrase = kind === "chords" ? music?.chords : music?.notes;
  return flattenGroups(phrase?.items ?? []).some((item) => item.type === "break" && item.page);
}

/** Some sheets have a blank line even between chords and the words or tab that they were spaced out for. */
function standsOver(above: ParsedLine | undefined, below: ParsedLine | undefined): boolean {
  if (above?.kind !== "chords" || above.content.music?.words) return false;
  return below?.kind === "lyrics" || (below?.kind === "tab" && /\S {3}|^ {2}/.test(above.content.scan.line.text));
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
  private gap = false;
  private readonly names = new Set<string>();
  /** The last group is a heading that is new. One that was used before may be a call, and keeps the gap under it. */
  private headed = false;
  private hasSung = false;

  add(line: PrintedLine): void {
    if (line.lines.length > 0) this.stanza.push(line);
  }

  addGroup(group: SheetGroup): void {
    this.endStanza();
    this.push(group);
  }

  addGap(): void {
    this.endStanza();
    this.gap = this.groups.length > 0;
  }

  endStanza(): void {
    for (const group of groupLines(this.stanza)) this.push(group);
    this.stanza = [];
  }

  private push(group: SheetGroup): void {
    const isHeading = group.style === "heading";
    // Past the first chords, a name set apart from bare words may call a stanza that was typed with no name.
    const keepsGap = isHeading || !this.headed || (group.style === "words" && this.hasSung);
    this.groups.push(this.gap && keepsGap ? { ...group, gap: true } : group);
    this.hasSung ||= group.style === "sung";
    this.gap = false;
    const name = isHeading ? sectionKey(group.lines[0]?.[0]?.text ?? "") : undefined;
    this.headed = name !== undefined && !this.names.has(name);
    if (name) this.names.add(name);
  }
}

const oneStretch = (text: string, { content: { scan } }: ParsedLine): SheetGroup["lines"] => [
  [{ kind: "label", text, column: 0, place: scan.line.place(0, scan.line.text.length) }],
];

/** The text as a sheet, unless it is written as notes. */
export function readSheet(plan: ScorePlan): Sheet | undefined {
  if (!isSheet(plan)) return undefined;
  const { plannedStaves } = plan;
  const [inTitle, notated] = [titleLines(plan), notatedLines(plan)];
  const runs = splitAtHeadings(plan.lines);
  const typedRuns = runs.filter((run) => run.some((line) => hasMusic(line) && !notated.has(idOf(line))));
  const list = new GroupList();

  for (const run of runs) {
    // A part that is all notes plays along with the sheet, which already has its sections.
    const playsAlong = plannedStaves.length > 1 && !typedRuns.includes(run) && run.some(hasMusic);
    run.forEach((line, at) => {
      const { scan, label } = line.content;
      if (notated.has(idOf(line))) {
        if (label && !playsAlong) list.addGroup({ style: "heading", lines: oneStretch(label.name, line) });
        list.addGroup({ style: "notes", lines: oneStretch(scan.line.text.trim(), line) });
      } else if (line.kind === "blank") {
        if (!standsOver(run[at - 1], run[at + 1])) list.addGap();
      } else if (line.kind === "heading") {
        const name = at === 0 && typedRuns.length > 1 && typedRuns.includes(run) && scan.heading?.name;
        if (name && name !== plan.options.title) list.addGroup({ style: "heading", lines: oneStretch(name, line) });
      } else if (!isHidden(line) && !inTitle.has(line) && !(playsAlong && line.kind !== "text")) {
        list.add(printedLineOf(line, plannedStaves[0]?.setup));
        if (endsPage(line)) list.addGroup({ style: "page", lines: [] });
      }
    });
  }
  list.endStanza();
  const inDoubt = plan.findsKey && guessKey(plannedStaves.flatMap(({ steps }) => steps)).inDoubt;
  return { groups: list.groups, ...(inDoubt && { keyInDoubt: true }) };
}
