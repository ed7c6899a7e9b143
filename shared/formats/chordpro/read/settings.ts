// The key, meter, transposition and other settings of a song. Each waits for the music that it applies to.
import { C_MAJOR, parseKey, type Key } from "../../../music/pitch/key.ts";
import { readOption } from "../../../syntax/index.ts";
import { optionsText } from "../../nft/options.ts";
import { row, type SheetBlock } from "./blocks.ts";
import type { SongMetadata } from "./metadata.ts";
import { Transposition } from "./transposition.ts";

/** What a tune takes for granted, and what the song goes back to after one unless it has its own. */
const USUAL: Readonly<Record<string, string>> = {
  time: "4/4",
  clef: "treble",
  pitch: "0",
  swing: "false",
  letters: "chords",
};

export class SongSettings {
  readonly transposition: Transposition;
  hasMusic = false;
  private changes: Record<string, string> = {};
  private readonly current: Record<string, string> = { ...USUAL };
  /** The names of the settings that a tune has changed. */
  private disturbed: string[] = [];
  private hasTune = false;
  private typedKey: string | undefined;
  /** What the music so far was written under. */
  private written: { key: string | undefined; transpose: string; id: string };

  /** `opening` is filled with the settings that the song starts with. */
  constructor(
    lines: readonly string[],
    private readonly opening: Record<string, string>,
    private readonly metadata: SongMetadata,
    canRewriteChords: boolean,
  ) {
    this.transposition = new Transposition(lines, canRewriteChords);
    this.written = { key: undefined, transpose: "0", id: this.transposition.id };
  }

  /** The key that chords are typed in at this point. */
  get key(): Key {
    return parseKey(this.typedKey ?? "") ?? C_MAJOR;
  }

  /** False if the setting cannot have this value. */
  set(name: string, value: string): boolean {
    const keyBefore = this.transposition.printedKey(this.typedKey ?? "");
    if (name === "transpose" && this.transposition.change(value)) this.metadata.set("key_from", keyBefore);
    else if (/[,{}]/.test(value) || !readOption(name, value)) return false;
    else {
      this.changes[name] = this.current[name] = value;
      this.metadata.set(name, value);
      if (name === "key") this.typedKey = value;
    }
    if (this.typedKey) this.metadata.set("key_actual", this.transposition.printedKey(this.typedKey));
    return true;
  }

  /** Reads a directive about the paper or the diagrams. False for any other. */
  setPage(name: string, value: string): boolean {
    const isAboutDiagrams = /^(?:diagrams|n?g|grid|no_grid)$/.test(name);
    if (name === "pagetype" && /^(?:a[45]|letter)$/i.test(value)) this.opening.paper = value.toLowerCase();
    else if (!isAboutDiagrams) return false;
    else if (name.startsWith("n") || /^(?:off|none|false|0)$/i.test(value)) this.opening.diagrams = "false";
    else delete this.opening.diagrams;
    return true;
  }

  /** Call before each line of music. It gives the line that goes in front, if a setting changes in mid-song. */
  startMusic(): SheetBlock | undefined {
    const { transposition, typedKey, written, changes, hasMusic } = this;
    const { option: transpose, id } = transposition;
    const key = typedKey ? transposition.writtenKey(typedKey) : this.hasTune ? "auto" : undefined;
    for (const name of this.disturbed.splice(0)) if (this.current[name]) changes[name] ??= this.current[name];
    if (key && (changes.key || key !== written.key)) changes.key = key;
    if (transpose !== written.transpose) changes.transpose = transpose;
    [this.hasMusic, this.changes, this.written] = [true, {}, { key, transpose, id }];
    if (!hasMusic) Object.assign(this.opening, changes);
    const text = optionsText(changes);
    if (!hasMusic || (!text && id === written.id)) return undefined;
    // A chorus that is recalled takes the key and capo of its new place.
    const own = optionsText(
      Object.fromEntries(Object.entries(changes).filter(([name]) => !/^(?:key|transpose|capo)$/.test(name))),
    );
    return { ...(text ? row("options", text) : { rows: [] }), recalled: () => (own ? row("options", own) : undefined) };
  }

  /** The lines of a tune, with the settings that it needs in front. The song's own come back with its next music. */
  aroundTune(lines: readonly string[]): string[] {
    const namesIn = (text: string): string[] =>
      (text.match(/(?<=[{,] )\w+(?= = )/g) ?? []).map((name) => (name === "sig" ? "time" : name));
    const opening = lines[0]?.startsWith("{") ? namesIn(lines[0]) : [];
    const transpose = `${this.transposition.semitones}`;
    const needed = {
      letters: "notes",
      ...(!opening.includes("key") && { key: "C" }),
      ...(!opening.includes("time") && this.current.time !== USUAL.time && { time: "4/4" }),
      ...(transpose !== this.written.transpose && { transpose }),
    };
    this.disturbed = [...Object.keys(needed), ...namesIn(lines.join("\n"))].filter(
      (name) => !/^(?:key|transpose)$/.test(name),
    );
    this.hasTune = true;
    this.written = { ...this.written, key: undefined, transpose };
    return [optionsText(needed), ...lines];
  }

  /** A setting that no music follows was meant for the whole song, unless that has its own or it is a transposition. */
  finish(): void {
    if (!this.hasMusic) return void this.startMusic();
    for (const [name, value] of Object.entries(this.changes)) if (name !== "transpose") this.opening[name] ??= value;
    // Only a text with no notes finds its own key unasked.
    if (this.hasTune) this.opening.key ??= "auto";
  }
}
