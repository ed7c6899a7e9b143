// Bars under a repeat sign. Some programs write their notes out, and others leave a rest.
import { bareNote, withGraces, type NeutralNote } from "../../neutral/form.ts";

function copyTo(note: NeutralNote, bar: number): NeutralNote {
  const copy = {
    ...bareNote({ ...note, bar }),
    marks: [...note.marks],
    graces: note.graces.map((one) => copyTo(one, bar)),
  };
  copy.heads = note.heads.map((head) => ({ ...head, owner: copy }));
  return copy;
}

/** Gives a staff's bar the notes of the one `back` bars before, if it has none. `notes` end with those of `bar`. */
export function repeatBar(notes: NeutralNote[], staff: number, bar: number, back: number): NeutralNote[] {
  const recent = notes.splice(notes.findLastIndex((note) => note.bar < bar - back) + 1);
  const inBar = (index: number): NeutralNote[] => recent.filter((note) => note.staff === staff && note.bar === index);
  const [given, source] = [inBar(bar), inBar(bar - back)];
  const isEmpty = source.length > 0 && given.every(({ kind }) => kind === "rest" || kind === "silence");
  const repeated = isEmpty ? source.map((note) => copyTo(note, bar)) : given;
  for (const note of recent) if (!given.includes(note)) notes.push(note);
  for (const note of repeated) notes.push(note);
  for (const { marks, kind } of back === 1 ? withGraces(repeated) : [])
    if (kind !== "silence" && !marks.includes("simile")) marks.push("simile");
  return repeated;
}
