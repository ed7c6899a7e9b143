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
  lastLineOf,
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

type Change = "edited" | "moved" | "clicked" | "piece";
type ChosenNote = Omit<LocatedNote, "place"> & { readonly block?: Block };

/** The number of a place's line, or 0 if that line is gone. */
function lineOf({ lineIds, linesAbove = 0 }: Score, { line }: Place): number {
  const index = lineIds?.indexOf(line) ?? -1;
  return index < 0 ? 0 : linesAbove + index + 1;
}

function within({ lineIds = [], linesAbove = 0 }: Score, { start, end }: TextRange): (place: Place) => boolean {
  const first = Math.max(start.line, linesAbove + 1);
  const selected = lineIds.slice(first - linesAbove - 1, Math.max(0, end.line - linesAbove));
  const lines = new Map(selected.map((id, at) => [id, first + at]));
  return ({ line: id, from, to }) => {
    const line = lines.get(id) ?? 0;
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
  private changes: Set<Change> | undefined;

  constructor(
    private readonly song: Song,
    private readonly view: PageView,
  ) {
    this.selection = song.selection;
    this.highlight = new Highlight(view, "selection", () => this.piece);
    this.barsHighlight = new Highlight(view, "bars", () => this.piece);
    this.liveRegion = Object.assign(addDiv(view.surface, "spoken"), { ariaLive: "polite", ariaAtomic: "true" });
    song.on("opened", () => (this.chosen = this.note = undefined));
    song.on("opening", () => {
      for (const highlight of [this.highlight, this.barsHighlight]) highlight.show(undefined, "stay");
    });
    song.on("read", () => this.scheduleUpdate("edited"));
    song.on("piece", () => this.scheduleUpdate("piece"));
    song.on("selected", () => this.scheduleUpdate("moved"));
  }

  /** The index of the piece that the cursor is in. */
  get piece(): number {
    const { book, reading } = this.song.latest;
    return book.pieces.indexOf(reading);
  }

  /** Puts the cursor at the start of a piece, and shows that. */
  goToPiece(index: number): void {
    const piece = this.song.book.pieces[index];
    if (piece) this.select(undefined, piece.linesAbove + 1, { from: 0, to: 0 });
    this.view.revealPiece(index);
  }

  /** Past its first or last note, a step leads to the next piece of a book. */
  step(step: NoteMove): void {
    const own = neighbourNote(this.song.reading.score, this.note, step);
    const way = step === "next" ? 1 : step === "previous" ? -1 : 0;
    const beyond = own || !way ? undefined : this.song.book.pieces[this.piece + way];
    const other = beyond && neighbourNote(beyond.score, undefined, way > 0 ? "first" : "last");
    const { score } = other ? beyond : this.song.reading;
    const next = own ?? other ?? this.note;
    if (!next) return;
    this.select(next, lineOf(score, next.place), next.place);
    this.song.markPicked({ located: next, clicked: false });
  }

  click(hit: Hit): void {
    const { placed, spot, place } = hit;
    const { head, pieces } = this.song.book;
    const line = lineOf((pieces[placed.piece ?? 0] ?? head ?? pieces[0]).score, place);
    if (line < 1) return;
    const chosen = spot && { ...spot, bar: placed.firstBar + spot.bar, block: placed.block };
    this.scheduleUpdate("clicked");
    this.select(chosen, line, columnsOf(hit, this.song.text.split("\n", line).at(-1) ?? ""));
    const located = chosen ? { ...chosen, place } : this.noteAt({ line, column: place.from });
    if (located?.place === place) this.song.markPicked({ located, clicked: true });
  }

  /** Selects whole bars, from `anchor` or else from where the selection began. `stay` keeps the score from scrolling. */
  selectBars(
    end: number,
    stay: boolean,
    anchor: BarHit = this.bars?.anchor ?? this.note ?? { bar: end, staff: 0 },
  ): void {
    const bars = { from: Math.min(anchor.bar, end), to: Math.max(anchor.bar, end), staff: anchor.staff };
    const { score } = this.song.book.pieces[anchor.piece ?? this.piece] ?? this.song.reading;
    const range = rangeOfBars(score, bars, anchor.staff);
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

  private scheduleUpdate(change: Change): void {
    if (!this.changes) queueMicrotask(() => this.song.whenRead(() => this.update()));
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
      const all = start.line === 1 && start.column === 0 && end.line >= lastLineOf(score);
      const moving = comparePositions(start, was.start) === 0 ? noteAt(score, end.line, end.column - 1) : note;
      this.highlight.show(passageTarget(within(score, selection), moving), all ? "stay" : scroll);
    }
    if (!note && scroll === "always" && changes?.has("piece") && start.line >= this.song.reading.firstLine)
      this.view.revealPiece(this.piece);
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
