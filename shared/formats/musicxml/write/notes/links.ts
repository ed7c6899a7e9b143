// What joins one printed note of a voice to another. MusicXML marks both ends, so this looks along the whole staff.
import { isPlayedWith, type WrittenNote } from "../../../../engrave/index.ts";
import type { Mark } from "../../../../music/marks.ts";
import { hasSpan, slursBetweenStaves, slursOf, type Head, type SlurEnd } from "../../../../score/index.ts";
import { getOrAdd } from "../../../../util/get-or-add.ts";
import { maxOf } from "../../../../util/lists.ts";
import { MARK_ELEMENTS, marksOn } from "../../marks.ts";
import type { PrintedBar, XmlPart } from "../parts.ts";

const LINK_MARKS = marksOn("link");

export interface LinkEnd {
  /** A `legato` is the slur over hammer-ons and pull-offs. */
  readonly what: "tie" | "slur" | "legato" | Mark;
  readonly type: "start" | "stop";
  /** The index of its head. A slur has none. */
  readonly head?: number;
  /** The same object at both ends. */
  readonly link: object;
}

/** The head that a hammer-on, pull-off or slide leaves: the one on the same string, else the nearest. */
function headBefore(heads: readonly Head[], reached: Head): number {
  const far = ({ string, midi }: Head): number =>
    string !== undefined && string === reached.string ? -1 : Math.abs(midi - reached.midi);
  const distances = heads.map(far);
  return distances.indexOf(Math.min(...distances));
}

/** The ends of the slurs that lead from one staff of a part to another. */
export function linksBetweenStaves(part: XmlPart): Map<WrittenNote, LinkEnd[]> {
  const staves = part.staves.filter(({ kind }) => kind !== "alternate").map(({ bars }) => bars);
  const bars = (staves[0] ?? []).map((_, bar) => ({ staves: staves.flatMap((own) => own[bar]?.source ?? []) }));
  const valueOf = (end: SlurEnd | undefined, value: "first" | "last"): WrittenNote | undefined =>
    end && staves[end.staff]?.[end.bar]?.values.find((written) => written.note === end.note && written[value]);
  const ends = new Map<WrittenNote, LinkEnd[]>();
  for (const link of slursBetweenStaves(
    bars,
    staves.map(() => 0),
  )) {
    const [from, to] = [valueOf(link.from, "first"), valueOf(link.to, "last")];
    if (!from || !to) continue;
    getOrAdd(ends, from, (): LinkEnd[] => []).push({ what: "slur", type: "start", link });
    getOrAdd(ends, to, (): LinkEnd[] => []).push({ what: "slur", type: "stop", link });
  }
  return ends;
}

export class NoteLinks {
  /** Techniques with no note to come from. */
  withoutStart = 0;
  private readonly ends: Map<WrittenNote, LinkEnd[]>;

  constructor(bars: readonly PrintedBar[], betweenStaves: ReadonlyMap<WrittenNote, LinkEnd[]>) {
    this.ends = new Map(betweenStaves);
    const count = maxOf(bars, ({ voices }) => voices.length);
    this.addSlurs(bars);

    for (let voice = 0; voice < count; voice++) {
      // A bar without this voice comes between the notes on either side of it.
      const values = bars.flatMap((bar): readonly (WrittenNote | undefined)[] => bar.voices[voice] ?? [undefined]);
      let legato: [from: WrittenNote, to: WrittenNote] | undefined;
      let sounding: WrittenNote | undefined;
      values.forEach((written, index) => {
        const before = values[index - 1];
        const isTied = written && before && this.addTies(before, written);
        if (written && sounding && sounding !== before && !isTied) this.addTies(sounding, written);
        if (!written?.note.grace) sounding = written;
        if (!written?.first || !this.addLinkMarks(before, written) || !before) return;
        if (legato && legato[1] !== before) this.join("legato", ...legato);
        legato = [legato?.[1] === before ? legato[0] : before, written];
      });
      if (legato) this.join("legato", ...legato);
    }
    this.addOpenTies(bars);
  }

  /** Those that stop come first. */
  at(written: WrittenNote): LinkEnd[] {
    return (this.ends.get(written) ?? []).toSorted((a, b) => Number(a.type === "start") - Number(b.type === "start"));
  }

  private join(what: LinkEnd["what"], from: WrittenNote, to: WrittenNote, fromHead?: number, toHead?: number): void {
    const link = {};
    this.ends.set(from, [...(this.ends.get(from) ?? []), { what, type: "start", head: fromHead, link }]);
    this.ends.set(to, [...(this.ends.get(to) ?? []), { what, type: "stop", head: toHead, link }]);
  }

  private addTies(before: WrittenNote, written: WrittenNote): boolean {
    const taken = new Set<number>();
    written.note.heads.forEach((head, index) => {
      if (written.first && !head.tiedFrom) return;
      const from = written.first
        ? before.note.heads.findIndex(({ tie, midi }, at) => tie && midi === head.midi && !taken.has(at))
        : index;
      if (from < 0) return;
      taken.add(from);
      this.join("tie", before, written, from, index);
    });
    return taken.size > 0;
  }

  /** Gives whether a hammer-on or pull-off reaches the note. */
  private addLinkMarks(before: WrittenNote | undefined, written: WrittenNote): boolean {
    const { note } = written;
    let isLegato = false;
    note.heads.forEach((head, index) => {
      for (const what of LINK_MARKS) {
        if (!isPlayedWith(note, head, what)) continue;
        const from = headBefore(before?.note.heads ?? [], head);
        if (!before || from < 0) this.withoutStart++;
        else {
          this.join(what, before, written, from, index);
          isLegato ||= MARK_ELEMENTS[what].letter !== undefined;
        }
      }
    });
    return isLegato;
  }

  /** Ties over a repeat sign or into an ending, whose other end is not in the next or the last bar. */
  private addOpenTies(bars: readonly PrintedBar[]): void {
    for (const { voices, endsRepeat } of bars)
      for (const voice of voices)
        for (const written of new Set([voice.find(({ note }) => !note.grace), voice.at(-1)])) {
          written?.note.heads.forEach(({ tie, tiedFrom }, head) => {
            const add = (type: LinkEnd["type"]): void => {
              if (!this.at(written).some((end) => end.what === "tie" && end.type === type && end.head === head))
                getOrAdd(this.ends, written, (): LinkEnd[] => []).push({ what: "tie", type, head, link: {} });
            };
            if (tiedFrom && written.first && written.start.n === 0) add("stop");
            if (tie && endsRepeat && written === voice.at(-1)) add("start");
          });
        }
  }

  private addSlurs(bars: readonly PrintedBar[]): void {
    const starts = new Map<number, { from: WrittenNote; voice: number }>();
    /** By voice. */
    const latest: WrittenNote[] = [];
    const close = (id: number, endVoice?: number): void => {
      const { from, voice = 0 } = starts.get(id) ?? {};
      const to = latest[endVoice ?? voice];
      if (from && to && from !== to) this.join("slur", from, to);
      starts.delete(id);
    };
    for (const { source, voices, values } of bars) {
      for (const id of starts.keys()) if (!hasSpan(source.openSpans, { id })) close(id);
      const voiceOf = new Map(voices.flatMap((notes, voice) => notes.map((written) => [written, voice] as const)));
      for (const written of values) {
        const { kind, opens, closes } = written.note;
        const voice = voiceOf.get(written) ?? 0;
        if (kind !== "silence") latest[voice] = written;
        for (const slur of written.last ? slursOf(closes) : []) if (!hasSpan(opens, slur)) close(slur.id, voice);
        for (const { id } of written.first ? slursOf(opens) : []) {
          close(id, voice);
          starts.set(id, { from: written, voice });
        }
      }
    }
    for (const id of starts.keys()) close(id);
  }
}
