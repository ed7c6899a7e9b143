/** Counts the work of each step, so that tests can show how little an edit redoes. */
export class WorkCounts {
  /** Staves of bars that were measured from their notes. */
  staffBars = 0;
  /** Bars whose staves were lined up. */
  bars = 0;
  /** Bar lines that were tried as the end of a line. */
  lineEnds = 0;
  /** Systems whose staves were stacked. */
  systems = 0;
  /** Pages that were filled with blocks. */
  pages = 0;
}
