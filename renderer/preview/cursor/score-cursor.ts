import { rangeOf, type TextPosition, type TextRange } from "../../../shared/edit/index.ts";
import type { Block } from "../../../shared/engrave/index.ts";
import {
  neighbourNote,
  noteAt,
  notesOnLine,
  spokenNote,
  type LocatedNote,
  type NoteMove,
  type Score,
} from "../../../shared/score/index.ts";
import type { Place } from "../../../shared/syntax/index.ts";
import type { Song } from "../../song.ts";
import { addDiv } from "../view/boxes.ts";
import { minBy } from "../view/preview-layout.ts";
import { columnsOf, type Hit } from "./hit-test.ts";
import { Highlight } from "./highlight.ts";
import type { PageView } from "../view/page-view.ts";
import { noteTarget, passageTarget } from "./highlight-targets.ts";

type ChosenNote = Omit<LocatedNote, "place"> & { readonly block?: Block };

const comparePositions = (a: TextPosition, b: TextPosition): number => a.line - b.line || a.column - b.column;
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
  private readonly liveRegion: HTMLElement;
  private note: LocatedNote | undefined;
  /** One piece of text may be many notes, as in a chorus that comes again. This is the one chosen in the score. */
  private chosen: ChosenNote | undefined;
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
    const note = (this.note = this.noteAt(start));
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
