import { type Position, rangeOf, type TextRange } from "../../shared/edit/edits.ts";
import type { Block } from "../../shared/engrave/pages.ts";
import { type LocatedNote, noteAt, notesOnLine } from "../../shared/score/query/locate.ts";
import type { Score } from "../../shared/score/model.ts";
import { spokenNote } from "../../shared/score/query/spoken.ts";
import { type NoteMove, neighbourNote } from "../../shared/score/query/neighbour-note.ts";
import type { Place } from "../../shared/syntax/diagnostic.ts";
import type { Song } from "../song.ts";
import { addDiv } from "./boxes.ts";
import { least } from "./desk.ts";
import { columnsOf, type Hit } from "./hit.ts";
import { Marker } from "./marker.ts";
import type { PageView } from "./page-view.ts";
import { noteTarget, passageTarget } from "./targets.ts";

type Stand = Omit<LocatedNote, "place"> & { readonly block?: Block };

const order = (a: Position, b: Position): number => a.line - b.line || a.column - b.column;
const lineOf = ({ lineIds }: Score, { line }: Place): number => (lineIds ? lineIds.indexOf(line) + 1 : line);

function within({ lineIds }: Score, { start, end }: TextRange): (place: Place) => boolean {
  const lines = lineIds && new Map(lineIds.slice(start.line - 1, end.line).map((id, at) => [id, start.line + at]));
  return ({ line: id, from, to }) => {
    const line = lines ? (lines.get(id) ?? 0) : id;
    return order({ line, column: to }, start) > 0 && order({ line, column: from }, end) < 0;
  };
}

/** The text's selection, as the score shows it, moves it and speaks it. */
export class Cursor {
  readonly #song: Song;
  readonly #marker: Marker;
  readonly #voice: HTMLElement;
  #note: LocatedNote | undefined;
  /** One piece of text may be many notes, as in a chorus that comes again. This is the one chosen in the score. */
  #chosen: Stand | undefined;
  #selection: TextRange;
  #said = "";
  /** What happened in this task. An edit and the move that it causes are dealt with together. */
  #news: Set<"edited" | "moved" | "clicked"> | undefined;

  constructor(song: Song, view: PageView) {
    this.#song = song;
    this.#selection = song.selection;
    this.#marker = new Marker(view, "selection");
    this.#voice = Object.assign(addDiv(view.surface, "spoken"), { ariaLive: "polite", ariaAtomic: "true" });
    song.on("opened", () => (this.#chosen = this.#note = undefined));
    song.on("read", () => this.#hear("edited"));
    song.on("selected", () => this.#hear("moved"));
  }

  step(step: NoteMove): void {
    const { score } = this.#song.reading;
    const next = neighbourNote(score, this.#note, step) ?? this.#note;
    if (!next) return;
    this.#select(next, lineOf(score, next.place), next.place);
    this.#song.markPicked({ located: next, clicked: false });
  }

  click(hit: Hit): void {
    const { placed, spot, place } = hit;
    const line = lineOf(this.#song.reading.score, place);
    if (line < 1) return;
    const stand = spot && { ...spot, bar: placed.firstBar + spot.bar, block: placed.block };
    this.#hear("clicked");
    this.#select(stand, line, columnsOf(hit, this.#song.text.split("\n", line).at(-1) ?? ""));
    const located = stand ? { ...stand, place } : this.#noteAt({ line, column: place.from });
    if (located?.place === place) this.#song.markPicked({ located, clicked: true });
  }

  /** Brings the note back into view. */
  recall(): void {
    this.#hear("moved");
  }

  #select(stand: Stand | undefined, line: number, { from, to }: Pick<Place, "from" | "to">): void {
    this.#chosen = stand;
    this.#hear("moved");
    this.#song.editing?.select(rangeOf({ line, from, to }));
  }

  #hear(news: "edited" | "moved" | "clicked"): void {
    if (!this.#news) queueMicrotask(() => this.#update());
    (this.#news ??= new Set()).add(news);
  }

  #update(): void {
    const news = this.#news;
    const [was, before] = [this.#selection, this.#note];
    const {
      selection,
      reading: { score },
    } = this.#song;
    const { start, end } = selection;
    this.#news = undefined;
    this.#selection = selection;
    // What was clicked is in view already, and must not move from under the pointer.
    const scroll = news?.has("clicked") ? "stay" : news?.has("edited") ? "follow" : "insist";
    const note = (this.#note = this.#noteAt(start));
    if (
      order(start, end) === 0 ||
      (start.line === end.line && note && end.column <= note.place.to) ||
      scroll === "stay"
    ) {
      this.#marker.point(note && noteTarget(note, this.#chosen?.block), scroll);
    } else {
      // The view follows the end that is being dragged, and stays for Select All.
      const all = start.line === 1 && start.column === 0 && end.line === score.lineIds?.length;
      const moving = order(start, was.start) === 0 ? noteAt(score, end.line, end.column - 1) : note;
      this.#marker.point(passageTarget(within(score, selection), moving), all ? "stay" : scroll);
    }
    this.#speak(note, before);
  }

  #noteAt({ line, column }: Position): LocatedNote | undefined {
    const { score } = this.#song.reading;
    const first = noteAt(score, line, column);
    const chosen = this.#chosen;
    if (!first || !chosen) return first;
    const copies = notesOnLine(score, line).filter(({ place }) => place.from === first.place.from);
    const apart = ({ bar, staff, voice, note }: LocatedNote): number =>
      Math.abs(bar - chosen.bar) * 1000 +
      Math.abs(staff - chosen.staff) * 10 +
      Math.abs(voice - chosen.voice) +
      (note === chosen.note ? 0 : 0.5);
    return least(copies, apart);
  }

  #speak(note: LocatedNote | undefined, before: LocatedNote | undefined): void {
    const { score } = this.#song.reading;
    const plain = note ? `${note.staff} ${note.voice} ${spokenNote(score, note)}` : "";
    if (plain === this.#said) return;
    this.#said = plain;
    this.#voice.textContent = note ? spokenNote(score, note, before) : "";
  }
}
