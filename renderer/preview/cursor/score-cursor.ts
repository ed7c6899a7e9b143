import {
  comparePositions,
  rangeOf,
  rangeOfBars,
  type TextPosition,
  type TextRange,
} from "../../../shared/edit/index.ts";
import type { Block } from "../../../shared/engrave/index.ts";
import { ZERO } from "../../../shared/music/fraction.ts";
import {
  barNumber,
  lineNumber,
  neighbourNote,
  noteAt,
  notesOnLine,
  spokenNote,
  type LocatedNote,
  type NoteMove,
  type Score,
} from "../../../shared/score/index.ts";
import type { Place } from "../../../shared/syntax/index.ts";
import type { PickedBars, Song } from "../../song.ts";
import { addDiv } from "../view/boxes.ts";
import { minBy } from "../view/preview-layout.ts";
import { columnsOf, type BarHit, type Hit } from "./hit-test.ts";
import { Highlight, type Scroll } from "./highlight.ts";
import type { PageView } from "../view/page-view.ts";
import { barsTarget, momentTarget, noteTarget, passageTarget } from "./highlight-targets.ts";

type ChosenNote = Omit<LocatedNote, "place"> & { readonly block?: Block };

const lineOf = ({ lineIds }: Score, { line }: Place): number => (lineIds ? lineIds.indexOf(line) + 1 : line);

function within({ lineIds }: Score, { start, end }: TextRange): (place: Place) => boolean {
  const lines = lineIds && new Map(lineIds.slice(start.line - 1, end.line).map((id, at) => [id, start.line + at]));
  return ({ line: id, from, to }) => {
    const line = lines ? (lines.get(id) ?? 0) : id;
    return comparePositions({ line, column: to }, start) > 0 && comparePositions({ line, column: from }, end) < 0;
  };
}

/** The text's selection, as the score shows it, moves it and speaks it. */
export class ScoreCursor {
  private readonly highlight: Highlight;
  private readonly barsHighlight: Highlight;
  private readonly liveRegion: HTMLElement;
  private note: LocatedNote | undefined;
  /** One piece of text may be many notes, as in a chorus that comes again. This is the one chosen in the score. */
  private chosen: ChosenNote | undefined;
  /** While whole bars are selected: the one that the selection began in, and the one that it has been taken to. */
  private bars: { readonly anchor: BarHit; readonly end: number } | undefined;
  private selection: TextRange;
  private lastSpoken = "";
  /** What happened in this task. An edit and the move that it causes are dealt with together. */
  private changes: Set<"edited" | "moved" | "clicked"> | undefined;

  constructor(
    private readonly song: Song,
    view: PageView,
  ) {
    this.selection = song.selection;
    this.highlight = new Highlight(view, "selection");
    this.barsHighlight = new Highlight(view, "bars");
    this.liveRegion = Object.assign(addDiv(view.surface, "spoken"), { ariaLive: "polite", ariaAtomic: "true" });
    song.on("opened", () => (this.chosen = this.note = undefined));
    song.on("read", () => this.scheduleUpdate("edited"));
    song.on("selected", () => this.scheduleUpdate("moved"));
  }

  step(step: NoteMove): void {
    const { score } = this.song.reading;
    const next = neighbourNote(score, this.note, step) ?? this.note;
    if (!next) return;
    this.select(next, lineOf(score, next.place), next.place);
    this.song.markPicked({ located: next, clicked: false });
  }

  click(hit: Hit): void {
    const { placed, spot, place } = hit;
    const line = lineOf(this.song.reading.score, place);
    if (line < 1) return;
    const chosen = spot && { ...spot, bar: placed.firstBar + spot.bar, block: placed.block };
    this.scheduleUpdate("clicked");
    this.select(chosen, line, columnsOf(hit, this.song.text.split("\n", line).at(-1) ?? ""));
    const located = chosen ? { ...chosen, place } : this.noteAt({ line, column: place.from });
    if (located?.place === place) this.song.markPicked({ located, clicked: true });
  }

  /** Selects whole bars, from `anchor` or else from where the selection began. `stay` keeps the score from scrolling. */
  selectBars(end: number, stay: boolean, anchor = this.bars?.anchor ?? this.note ?? { bar: end, staff: 0 }): void {
    const bars = { from: Math.min(anchor.bar, end), to: Math.max(anchor.bar, end), staff: anchor.staff };
    const range = rangeOfBars(this.song.reading.score, bars, anchor.staff);
    if (!range) return;
    this.bars = { anchor, end };
    this.scheduleUpdate(stay ? "clicked" : "moved");
    this.song.editing?.select(range);
    this.song.markPickedBars(bars);
  }

  /** Takes the selection a bar further, or to an end of the piece. The first step selects the cursor's own bar. */
  extend(step: NoteMove): void {
    const last = this.song.reading.score.bars.length - 1;
    const [end, by] = this.bars ? [this.bars.end, 1] : [this.note?.bar ?? 0, 0];
    const ends: Partial<Record<NoteMove, number>> = { next: end + by, previous: end - by, first: 0, last };
    const to = ends[step];
    if (to !== undefined) this.selectBars(Math.max(0, Math.min(last, to)), false);
  }

  /** Brings the note back into view. */
  reveal(): void {
    this.scheduleUpdate("moved");
  }

  private select(chosen: ChosenNote | undefined, line: number, { from, to }: Pick<Place, "from" | "to">): void {
    this.chosen = chosen;
    this.scheduleUpdate("moved");
    this.song.editing?.select(rangeOf({ line, from, to }));
  }

  private scheduleUpdate(change: "edited" | "moved" | "clicked"): void {
    if (!this.changes) queueMicrotask(() => this.update());
    (this.changes ??= new Set()).add(change);
  }

  private update(): void {
    const changes = this.changes;
    const [was, before] = [this.selection, this.note];
    const { selection } = this.song;
    const { score } = this.song.reading;
    const { start, end } = selection;
    this.changes = undefined;
    this.selection = selection;
    // What was clicked is in view already, and must not move from under the pointer.
    const scroll = changes?.has("clicked") ? "stay" : changes?.has("edited") ? "follow" : "always";
    const { pickedBars } = this.song;
    if (!pickedBars) this.bars = undefined;
    this.barsHighlight.show(pickedBars && barsTarget(pickedBars), "stay");
    const note = (this.note = this.noteAt(start));
    if (pickedBars) return this.showBars(pickedBars, scroll);
    const inOneNote = start.line === end.line && note && end.column <= note.place.to;
    if (comparePositions(start, end) === 0 || inOneNote || scroll === "stay") {
      this.highlight.show(note && noteTarget(note, this.chosen?.block), scroll);
    } else {
      // The view follows the end that is being dragged, and stays for Select All.
      const all = start.line === 1 && start.column === 0 && end.line === score.lineIds?.length;
      const moving = comparePositions(start, was.start) === 0 ? noteAt(score, end.line, end.column - 1) : note;
      this.highlight.show(passageTarget(within(score, selection), moving), all ? "stay" : scroll);
    }
    this.speak(note, before);
  }

  /** Marks the notes whose text was selected with some bars, and scrolls to the end that moves. */
  private showBars(bars: PickedBars, scroll: Scroll): void {
    const { score, lines } = this.song.reading;
    const isSelected = within(score, this.song.selection);
    // A line of words may lie in the selection and still belong to other bars.
    const notes = passageTarget(
      (place) => isSelected(place) && lines[lineNumber(score, place.line) - 1]?.kind !== "lyrics",
      undefined,
    );
    const end = momentTarget(this.bars?.end ?? bars.to, ZERO);
    this.highlight.show({ ...notes, mainBlock: (layout) => end.mainBlock(layout) }, scroll);
    const [from, to] = [barNumber(score, bars.from), barNumber(score, bars.to)];
    this.lastSpoken = from === to ? `bar ${from} selected` : `bars ${from} to ${to} selected`;
    this.liveRegion.textContent = this.lastSpoken;
  }

  private noteAt({ line, column }: TextPosition): LocatedNote | undefined {
    const { score } = this.song.reading;
    const first = noteAt(score, line, column);
    const chosen = this.chosen;
    if (!first || !chosen) return first;
    const copies = notesOnLine(score, line).filter(({ place }) => place.from === first.place.from);
    const distance = ({ bar, staff, voice, note }: LocatedNote): number =>
      Math.abs(bar - chosen.bar) * 1000 +
      Math.abs(staff - chosen.staff) * 10 +
      Math.abs(voice - chosen.voice) +
      (note === chosen.note ? 0 : 0.5);
    return minBy(copies, distance);
  }

  private speak(note: LocatedNote | undefined, before: LocatedNote | undefined): void {
    const { score } = this.song.reading;
    const plain = note ? `${note.staff} ${note.voice} ${spokenNote(score, note)}` : "";
    if (plain === this.lastSpoken) return;
    this.lastSpoken = plain;
    this.liveRegion.textContent = note ? spokenNote(score, note, before) : "";
  }
}
