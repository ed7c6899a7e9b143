// Finds a second song in a piece. Its `# Title` reads as a part, or in a plain chord sheet as a line of text.
import { instrumentMentioned } from "../../music/instruments/instruments.ts";
import { hasMusic, isInstruction, type Options, type ParsedLine } from "../../syntax/index.ts";
import { PLAYER_OPTIONS } from "../structure/outline.ts";
import { isMusicStep } from "../structure/passages.ts";
import type { PlannedStaff } from "../structure/plan-staves.ts";

/** What all the parts of a song share, so that a heading that has one means a song. */
const SONG_OPTIONS = ["artist", "composer", "lyricist", "subtitle", "time_signature", "tempo"] as const;

const hasSheet = ({ steps }: PlannedStaff): boolean =>
  steps.some((step) => step.type === "passage" && (step.words ?? (step.above && step.verses?.length)));

/** Whether a staff is another song, after one whose music stands straight under its title. */
export function isSecondSong(
  planned: PlannedStaff,
  first: PlannedStaff,
  lineOf: (staff: PlannedStaff) => ParsedLine | undefined,
): boolean {
  const { staff, steps, sharesSheet } = planned;
  if (staff.part === first.staff.part || sharesSheet || instrumentMentioned(staff.partName)) return false;
  const heading = lineOf(planned)?.content.scan.heading;
  const options: Partial<Options> = heading?.list?.options ?? {};
  if (heading?.level !== 1 || !heading.name || PLAYER_OPTIONS.some((name) => name in options)) return false;
  if (lineOf(first)?.kind === "heading" || !steps.some(isMusicStep)) return false;
  return SONG_OPTIONS.some((name) => name in options) || (hasSheet(planned) && hasSheet(first));
}

/** A few words with a capital, that are no sentence, label or advice on playing. */
const couldBeTitle = (name: string): boolean =>
  /^["'(¿¡]?[\p{Lu}\p{Lo}]/u.test(name) &&
  name.split(" ").length <= 8 &&
  !/[.,:]$|[:=|#@]|--/.test(name) &&
  !isInstruction(name);

const isHeadingAsText = ({ kind, content }: ParsedLine): boolean =>
  kind !== "heading" && content.body === "heading" && content.scan.heading?.level === 1;

/** The title that a line of a sheet would give at the top of a file. */
function titleOn(line: ParsedLine, above: ParsedLine | undefined): string | undefined {
  const { content } = line;
  const { heading } = content.scan;
  if (!heading) return content.options?.title;
  const standsApart = isHeadingAsText(line) && above?.content.scan.heading === undefined;
  return standsApart && couldBeTitle(heading.name) ? heading.name : undefined;
}

/** The titles in a chord sheet, with their lines' indexes, that have chords above them and chords and words below. */
export function titlesInSheet(lines: readonly ParsedLine[]): [index: number, title: string][] {
  const start = lines.findIndex(hasMusic);
  const found: [number, string][] = [];
  // One that has such a line under its own title uses # for other things, such as who sings.
  if (start < 0 || lines[start]?.kind === "notes" || lines.slice(0, start).some(isHeadingAsText)) return found;
  let [title, hasChords]: [[number, string] | undefined, boolean] = [undefined, false];
  for (let index = start + 1; index < lines.length; index++) {
    const line = lines[index] as ParsedLine;
    const name = titleOn(line, lines[index - 1]);
    if (name) [title, hasChords] = [[index, name], false];
    hasChords ||= line.kind === "chords";
    if (!title || !hasChords || !(line.kind === "lyrics" || line.content.music?.words)) continue;
    found.push(title);
    title = undefined;
  }
  return found;
}
