// Writes chord symbols, and tells players the notes of those that they may not know.
import type { Chord } from "../../../music/chords/chord.ts";
import { modulo, pitchClass, spellingName } from "../../../music/pitch/pitch.ts";
import { annotation } from "./text.ts";

const WELL_KNOWN = new Set(["", ..."m 7 m7 maj7 M7 6 m6 aug + aug7 dim dim7 9 m9 maj9 11 sus sus4 7sus4 5".split(" ")]);

export class ChordSymbols {
  readonly #definitions = new Map<string, string>();

  /** The lines that go in the header. */
  get definitions(): string[] {
    return [...this.#definitions].map(([quality, notes]) => `%%MIDI chordname ${quality} ${notes}`);
  }

  textOf({ name, quality: typed, tones, bass }: Chord): string {
    const [root] = tones;
    // In ABC, brackets hold a second chord, and a slash leads to the bass.
    const quality = typed
      .replaceAll("♭", "b")
      .replaceAll("♯", "#")
      .replace(/[(),/ ]/g, "");
    if (!root || !/^(?![b#])[\w#+-]{0,7}$/.test(quality)) return annotation(name);
    const notes = tones.slice(0, 6).map((tone) => modulo(pitchClass(tone) - pitchClass(root), 12));
    if (!WELL_KNOWN.has(quality)) this.#definitions.set(quality, notes.join(" "));
    return `"${spellingName(root)}${quality}${bass ? `/${spellingName(bass)}` : ""}"`;
  }
}
