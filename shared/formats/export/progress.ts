/** How far a long export has come. */
export interface Progress {
  /** Reading and engraving count a book's pieces, and sound counts to a hundred. */
  readonly step: "reading" | "engraving" | "pages" | "sound";
  readonly done: number;
  readonly total: number;
  /** The part or voice whose file is being made. */
  readonly part?: string;
}

export type OnProgress = (progress: Progress) => void;

const COUNTED = { reading: "reading piece", engraving: "laying out piece", pages: "page" };

/** Such as "Viola, page 3 of 12". */
export function describeProgress({ step, done, total, part }: Progress): string {
  const words = step === "sound" ? `${done}%` : `${COUNTED[step]} ${done} of ${total}`;
  return part ? `${part}, ${words}` : words;
}
