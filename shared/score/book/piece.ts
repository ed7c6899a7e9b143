// One piece of a book. It is read when something of it is first asked for, so a long book opens at once.
import {
  classifyLine,
  dialectOf,
  findConventions,
  parsedLineOf,
  scanLine,
  type Diagnostic,
  type Options,
  type ParsedLine,
} from "../../syntax/index.ts";
import { finish, type Steps } from "../../util/steps.ts";
import type { Score } from "../model.ts";
import { ScoreReader, type Overrides, type Reading } from "../reader.ts";
import { countLineBreaks } from "./split-book.ts";

/** What a piece is told from outside its own text. */
export interface PieceSetting {
  readonly overrides: Overrides;
  readonly defaults: Partial<Options>;
}

/** A piece as if it were a file of its own. It stays the same object while other pieces are edited or moved. */
export class PieceSource {
  #lineBreaks: number | undefined;
  #reading: Reading | undefined;
  #underWay: Steps<Reading> | undefined;

  /** `reader` is handed on from edit to edit, and so is the piece's identity. */
  constructor(
    readonly text: string,
    readonly setting: PieceSetting,
    readonly reader: ScoreReader,
  ) {}

  /** A piece that was not read from a text. */
  static of(reading: Reading): PieceSource {
    const source = new PieceSource("", { overrides: [], defaults: {} }, new ScoreReader());
    source.#reading = reading;
    return source;
  }

  get lineBreaks(): number {
    return (this.#lineBreaks ??= countLineBreaks(this.text));
  }

  get isRead(): boolean {
    return this.#reading !== undefined;
  }

  /** Its lines count from the piece's own first. */
  get reading(): Reading {
    return this.#reading ?? finish(this.readInSteps());
  }

  /** Gives `reading`, and goes on from wherever an earlier call has got to. */
  *readInSteps(): Steps<Reading> {
    while (!this.#reading) {
      this.#underWay ??= this.reader.readInSteps(this.text, this.setting.overrides, this.setting.defaults);
      const step = this.#underWay.next();
      if (step.done) [this.#reading, this.#underWay] = [step.value, undefined];
      else yield;
    }
    return this.#reading;
  }
}

const BLANK = parsedLineOf(classifyLine(scanLine("", 0), dialectOf(finish(findConventions([])), {}, false)), undefined);

/** Only the piece that is being worked on needs its lines in their places, and each such list is as long as the file. */
let placed: { readonly piece: Piece; readonly lines: readonly ParsedLine[] } | undefined;

/** A piece in its place: its lines count from the top of the file, and those above it read as blank. */
export class Piece implements Reading {
  #score: Score | undefined;
  #diagnostics: readonly Diagnostic[] | undefined;

  constructor(
    readonly source: PieceSource,
    /** The line, from 1, of its `!piece`, or of a `!page` before that. */
    readonly firstLine: number,
    /** How many lines of the file come before its own text. */
    readonly linesAbove: number,
    readonly startsPage: boolean,
  ) {}

  /** The same for a piece through edits and moves. */
  get id(): object {
    return this.source.reader;
  }

  get score(): Score {
    const { linesAbove, source } = this;
    return (this.#score ??= linesAbove ? { ...source.reading.score, linesAbove } : source.reading.score);
  }

  get diagnostics(): readonly Diagnostic[] {
    const { linesAbove, source } = this;
    return (this.#diagnostics ??= linesAbove
      ? source.reading.diagnostics.map((one) => ({ ...one, line: one.line + linesAbove }))
      : source.reading.diagnostics);
  }

  get lines(): readonly ParsedLine[] {
    const { lines } = this.source.reading;
    if (this.linesAbove === 0) return lines;
    if (placed?.piece !== this)
      placed = { piece: this, lines: new Array<ParsedLine>(this.linesAbove).fill(BLANK).concat(lines) };
    return placed.lines;
  }

  get plannedStaves(): Reading["plannedStaves"] {
    return this.source.reading.plannedStaves;
  }

  get creditLines(): Reading["creditLines"] {
    return this.source.reading.creditLines;
  }
}
