import type { Cue, Report } from "../../shared/perform/cues.ts";

/** The built-in synth. `loading` says when it is getting ready. */
export function builtInBand(
  report: (report: Report) => void,
  loading: (busy: boolean) => void,
): { cue(cue: Cue): void } {
  return {
    cue({ kind }) {
      if (kind !== "play") return;
      loading(false);
      report({ kind: "failed", message: "This build has no built-in sound." });
    },
  };
}
