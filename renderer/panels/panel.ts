/** One tab of the panel. A tab that is not showing is told nothing, and so costs nothing. */
export interface Panel {
  /** Catches up with the song and the cursor. */
  refresh(): void;
  focus(): void;
}
