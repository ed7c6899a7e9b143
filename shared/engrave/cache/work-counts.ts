/** How much work has been done. */
export class WorkCounts {
  /** Staves of bars that were measured from their notes. */
  staffBars = 0;
  /** Bars whose staves were lined up. */
  bars = 0;
  /** Bar lines that were weighed as the end of a line. */
  lineEnds = 0;
  /** Systems whose staves were stacked. */
  systems = 0;
  /** Pages that had their blocks dealt. */
  pages = 0;
}
