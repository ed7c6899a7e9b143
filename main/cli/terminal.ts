import { splitLines } from "../../shared/edit/index.ts";
import type { Diagnostic, Severity } from "../../shared/syntax/index.ts";
import { cellWidth } from "../../shared/engrave/index.ts";
import { describeProgress, type Progress } from "../../shared/formats/index.ts";
import { formatDiagnostic, terminalSafe } from "./format-diagnostic.ts";

const COLOURS: Readonly<Record<Severity, number>> = { error: 31, warning: 33, info: 36 };
const CLEAR_LINE = "\r\x1b[K";
/** Work that is over sooner than this shows no progress. */
const PROGRESS_DELAY_MS = 300;
const PROGRESS_INTERVAL_MS = 50;

/** Everything that the command tells its user. It all goes to standard error. */
export class Terminal {
  private readonly live = process.stderr.isTTY && process.env.TERM !== "dumb";
  private progressDue = Date.now() + PROGRESS_DELAY_MS;
  private task = "";
  private progressShown = false;

  constructor(private readonly flags = { quiet: false, watch: false }) {
    // With nobody reading the messages, the files are still worth writing.
    process.stderr.on("error", () => undefined);
  }

  /** Prints diagnostics, each with its line of `text`. */
  report(name: string, text: string, diagnostics: readonly Diagnostic[]): void {
    const shown = diagnostics.filter(({ severity }) => !this.flags.quiet || severity === "error");
    if (shown.length === 0) return;
    const lines = text === "" ? [] : splitLines(text);
    const described = shown.map((each) =>
      formatDiagnostic(name, lines[each.line - 1], each, (words) => this.colour(words, each.severity)),
    );
    this.write(described.join(""));
  }

  error(message: string, advice?: string): void {
    this.write(`nft: ${this.colour("error", "error")}: ${terminalSafe(message)}\n${advice ? `${advice}\n` : ""}`);
  }

  /** Tells of a fault in Nifty itself, with the stack that a report of it needs. */
  internalError(name: string, error: unknown): void {
    const details = error instanceof Error ? (error.stack ?? error.message) : String(error);
    const message = `Nifty failed on ${name}. This is not your mistake; please report it, with these lines:`;
    this.error(message, details.split("\n").map(terminalSafe).join("\n"));
  }

  note(message: string): void {
    if (!this.flags.quiet) this.write(`nft: ${terminalSafe(message)}\n`);
  }

  /** For a person at a terminal. In a script, success is silent. */
  success(message: string): void {
    if (this.live || this.flags.watch) this.note(message);
  }

  startFile(name: string, index: number, count: number): void {
    this.task = count > 1 ? `[${index + 1}/${count}] ${name}` : name;
    this.showProgress();
  }

  /** Shows one line that the next replaces. */
  showProgress(progress?: Progress): void {
    if (!this.live || this.flags.quiet || Date.now() < this.progressDue) return;
    this.progressDue = Date.now() + PROGRESS_INTERVAL_MS;
    let cellsLeft = (process.stderr.columns || 80) - 1;
    const line = [...terminalSafe(progress ? `${this.task}: ${describeProgress(progress)}` : this.task)];
    // A line that wrapped could not be cleared, so a long one loses its start.
    const cut = line.findLastIndex((character) => (cellsLeft -= cellWidth(character)) < 0);
    process.stderr.write(CLEAR_LINE + line.slice(cut + 1).join(""));
    this.progressShown = true;
  }

  clearProgress(): void {
    if (this.progressShown) process.stderr.write(CLEAR_LINE);
    this.progressShown = false;
  }

  private write(text: string): void {
    this.clearProgress();
    process.stderr.write(text);
  }

  private colour(text: string, severity: Severity): string {
    return this.live && !process.env.NO_COLOR ? `\x1b[1;${COLOURS[severity]}m${text}\x1b[0m` : text;
  }
}
