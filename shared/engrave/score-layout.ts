// The score layout: a title, systems of staves, and the text between them.
import { NOTE_NAMINGS, type NoteNaming } from "../music/chords/chord.ts";
import type { Bar, Score } from "../score/index.ts";
import type { Options } from "../syntax/index.ts";
import { Memo } from "../util/memo.ts";
import { eachInSteps, type Steps } from "../util/steps.ts";
import { BarMeasurer } from "./bar/bar-measurer.ts";
import { sectionLeadsText } from "./bar/bar-signs.ts";
import { memoize } from "./cache/memoize.ts";
import type { WorkCounts } from "./cache/work-counts.ts";
import { diagramsOf } from "./chart/diagrams.ts";
import type { ScoreFonts } from "./ink/score-fonts.ts";
import { JumpTarget } from "./notation/jump-target.ts";
import type { PageItem, ScoreBlocks } from "./page/page-breaks.ts";
import type { Paper } from "./page/paper.ts";
import { TextBlocks } from "./page/text-blocks.ts";
import { staffNames } from "./system/staff-names.ts";
import { SystemBlocks, type SystemItem } from "./system/system-blocks.ts";
import { staffStyle, type StaffStyle } from "./system/system-plan.ts";

/** The widest that the words of one bar may be. It moves in steps, so that resizing a window rarely measures anew. */
const roomForWords = (room: number): number => Math.max(120, Math.min(760, Math.floor((room - 140) / 80) * 80));

/** The text before a bar, with the section's name where the text belongs under it. */
function textBefore(bar: Bar, textBlocks: TextBlocks): PageItem[] {
  const lines = bar.textBefore ?? [];
  const named = sectionLeadsText(bar) ? lines.findIndex((line) => line.inSection) : -1;
  return lines.flatMap((line, index) => [
    ...(index === named && bar.section ? [textBlocks.heading(bar.section)] : []),
    ...textBlocks.text(line),
  ]);
}

/** Makes the blocks of one piece on staves, and remembers its work from one edit to the next. */
export class ScoreLayout {
  private readonly jumpTarget = new JumpTarget();
  private readonly textsBefore = new Memo<readonly PageItem[]>();
  private readonly textBlocksFor = memoize(1, (paper: Paper) => new TextBlocks(this.fonts, paper));
  /** The opening of a score may have another `jumpTarget` than the whole, and they are engraved by turns. */
  private readonly measurerFor = memoize(
    2,
    (room: number, jumpTarget: string, noteNames: readonly (NoteNaming | undefined)[], parts: readonly number[]) =>
      new BarMeasurer({ fonts: this.fonts, room, jumpTarget }, noteNames, parts, this.work),
  );
  private readonly systemsFor = memoize(
    1,
    (paper: Paper, staves: readonly StaffStyle[], numbers: Options["bar_numbers"], barsPerLine: number | undefined) => {
      const { fonts } = this;
      const [firstNames, names] = [staffNames(fonts, staves, true), staffNames(fonts, staves, false)];
      return new SystemBlocks({ fonts, staves, numbers, firstNames, names }, paper, this.work, barsPerLine);
    },
  );

  constructor(
    private readonly fonts: ScoreFonts,
    private readonly work: WorkCounts,
  ) {}

  /** All that the piece prints, from top to bottom. */
  *blocks(score: Score, paper: Paper): Steps<ScoreBlocks> {
    const textBlocks = this.textBlocksFor(paper);
    const items = [...textBlocks.title(score), ...textBlocks.diagrams(yield* diagramsOf(score, "score"))];
    yield* eachInSteps(yield* this.systems(score, paper), (system) => {
      const bar = system.afterText;
      if (bar) for (const row of this.textsBefore.get(system, [], () => textBefore(bar, textBlocks))) items.push(row);
      items.push(system);
    });
    yield* eachInSteps(score.textAfter, (line) => {
      for (const row of textBlocks.text(line)) items.push(row);
    });
    return { layout: "score", items };
  }

  /** The music alone: its bars are measured, and then broken into systems. */
  *systems({ options, staves, bars }: Score, paper: Paper): Steps<readonly SystemItem[]> {
    const styles = staves.map(staffStyle);
    const systems = this.systemsFor(paper, styles, options.bar_numbers, options.bars_per_line);
    const naming = NOTE_NAMINGS.find((one) => one === options.show_chords) ?? "english";
    const noteNames = staves.map((staff) => (staff.options.note_names ? naming : undefined));
    const parts = styles.map(({ part }) => part);
    const room = roomForWords(paper.room - systems.setup.names.indent);
    const joinRests = options.hide_rests && styles.every(({ hideRests }) => hideRests);
    const measurer = this.measurerFor(room, this.jumpTarget.of(bars), noteNames, parts);
    return yield* systems.itemsFor(yield* measurer.measure(bars, joinRests));
  }
}
