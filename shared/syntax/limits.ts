import type { Place } from "./diagnostic.ts";

/** The most that Nifty reads. Input past any of these is refused with one error. */
export const LIMITS = {
  textBytes: 16 * 1024 * 1024,
  unpackedBytes: 64 * 1024 * 1024,
  /** Lines that are not blank. Each takes memory, whatever is on it. */
  lines: 500_000,
  pieces: 5_000,
  /** The bars of all the pieces of a book. */
  bookBars: 250_000,
  staves: 100,
  bars: 50_000,
  notes: 2_000_000,
  groupDepth: 32,
} as const;

export type Limit = keyof typeof LIMITS;

/** What to tell the user about each limit: the message, and the hint. */
export const LIMIT_MESSAGES: Readonly<Record<Limit, readonly [message: string, hint: string]>> = {
  textBytes: ["the text is over the limit of 16 MB", "split it into several files"],
  unpackedBytes: ["the file unpacks to more than the limit of 64 MB", "export a part of the score instead"],
  lines: ["the text is over the limit of 500,000 lines", "split it into several files"],
  pieces: ["the book is over the limit of 5,000 pieces", "split it into several files"],
  bookBars: ["the book is over the limit of 250,000 bars", "split it into several files"],
  staves: ["the score is over the limit of 100 staves", "put some parts in another file"],
  bars: ["the score is over the limit of 50,000 bars", "look for a very large number after *, or split the file"],
  notes: [
    "the score is over the limit of 2,000,000 notes",
    "look for a very large number after * or x, or split the file",
  ],
  groupDepth: ["groups are nested past the limit of 32 deep", "take out some of the round brackets"],
};

/** Ends a reading at once. It never leaves the reader, which turns it into the file's one error. */
export class LimitReached extends Error {
  constructor(
    readonly limit: Limit,
    readonly place?: Place,
  ) {
    super(LIMIT_MESSAGES[limit][0]);
  }
}
