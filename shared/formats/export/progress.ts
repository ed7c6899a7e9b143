/** How far a long export has come. */
export interface Progress {
  /** Reading and engraving count pieces, `bars` those that a single song has laid out, and sound counts to a hundred. */
  readonly step: "reading" | "engraving" | "bars" | "pages" | "sound";
  readonly done: number;
  readonly total: number;
  /** The part or voice whose file is being made. */
  readonly part?: string;
}

export type OnProgress = (progress: Progress) => void;

const COUNTED = { reading: "reading piece", engraving: "laying out piece", bars: "laying out bar", pages: "page" };

function describeStep({ step, done, total }: Progress): string {
  if (step === "sound") return `${done}%`;
  if (step === "reading" && total === 1) return "reading";
  if (step === "engraving" && total === 1) return "laying out";
  return `${COUNTED[step]} ${done} of ${total}`;
}

/** Such as "Viola, page 3 of 12". */
export const describeProgress = (progress: Progress): string =>
  progress.part ? `${progress.part}, ${describeStep(progress)}` : describeStep(progress);
