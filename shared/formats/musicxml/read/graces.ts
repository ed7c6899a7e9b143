// Gives each grace note of a part to the note that it leads to, or follows.
import type { Losses } from "../../losses.ts";
import type { NeutralNote } from "../../neutral/form.ts";

export class GraceNotes {
  /** By voice: grace notes that wait for their note, and its latest note. */
  private readonly graces = new Map<string, NeutralNote[]>();
  private readonly latest = new Map<string, NeutralNote>();

  /** Show it every note, grace or not, in the order of the file. */
  add(note: NeutralNote): void {
    const waiting = this.graces.get(note.voiceId) ?? [];
    if (note.grace) {
      waiting.push(note);
      this.graces.set(note.voiceId, waiting);
      return;
    }
    note.graces = waiting;
    this.graces.delete(note.voiceId);
    this.latest.set(note.voiceId, note);
  }

  /** Grace notes that end a voice's bar follow its last note. */
  endBar(bar: number): void {
    for (const [voice, graces] of this.graces) {
      const host = this.latest.get(voice);
      if (host?.bar !== bar || host.kind !== "note") continue;
      host.gracesAfter = graces;
      this.graces.delete(voice);
    }
  }

  /** Grace notes that lead to nothing go before the note that they follow. */
  endPart(losses: Losses): void {
    for (const [voice, graces] of this.graces) {
      const host = this.latest.get(voice);
      if (host) host.graces = host.graces.concat(graces);
      const fate = host ? "put before its last note" : "left out";
      losses.add(`grace notes that end a voice were ${fate}`, graces.length);
    }
  }
}
