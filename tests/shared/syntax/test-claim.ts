import { expect, test } from "vitest";
import { toJson } from "../../../shared/formats/json/write.ts";
import { writeMidi } from "../../../shared/formats/midi/write.ts";
import { readScore } from "../../../shared/score/reader.ts";
import { beats, noteName, tracksOf } from "../../support/midi.ts";

/** The notes of a MIDI file, with those that start and end together as one sound. */
function soundsOf(events) {
  const sounds = new Map();
  events.forEach(({ type, tick, channel, noteNumber }, index) => {
    if (type !== "noteOn") return;
    const stops = (later) => later.type === "noteOff" && later.channel === channel && later.noteNumber === noteNumber;
    const end = events.slice(index).find(stops).tick;
    sounds.set(`${tick} ${end}`, {
      tick,
      end,
      pitches: [...(sounds.get(`${tick} ${end}`)?.pitches ?? []), noteNumber],
    });
  });
  for (const sound of sounds.values())
    sound.name = sound.pitches
      .sort((a, b) => a - b)
      .map(noteName)
      .join("+");
  return [...sounds.values()].sort((a, b) => a.tick - b.tick || a.pitches[0] - b.pitches[0]);
}

function showSounds(sounds) {
  return sounds.map(({ tick, end, name }, index) => {
    const from = tick === (sounds[index - 1]?.end ?? 0) ? "" : `${beats(tick)}@`;
    return `${from}${name}${beats(end - tick) === 1 ? "" : `:${beats(end - tick)}`}`;
  });
}

const typed = (staff) => staff.comp.filter(({ filler }) => !filler);
const only = (events, type) => events.filter((event) => event.type === type);
const words = (json, verse) => json.staves[0].comp.flatMap(({ lyrics }) => lyrics[verse] || []).join("|");
const marksOf = ({ marks = [], opens = [], closes = [], heads = [] }) => [
  ...marks,
  ...heads.flatMap((head) => head.marks ?? []),
  ...closes.map((span) => `/${span}`),
  ...opens,
];

/** Ways to look at a result. A list of words is compared as one string, with spaces between. */
const VIEWS = {
  /** From the MIDI file: `start@pitches:length` in quarters. A start that follows on, and a length of 1, are left out. */
  plays: ({ events }) => showSounds(soundsOf(events)),
  order: ({ events }) => soundsOf(events).map(({ name }) => name),
  lowest: ({ events }) => soundsOf(events).map(({ pitches }) => noteName(pitches[0]).slice(0, -1)),
  /** The pitch classes of each sound, from C up. */
  harmony: ({ events }) =>
    soundsOf(events).map(({ pitches }) =>
      [...new Set(pitches.map((pitch) => pitch % 12))]
        .sort((a, b) => a - b)
        .map((pitch) => noteName(pitch + 60).slice(0, -1))
        .join(),
    ),
  keys: ({ events }) => only(events, "noteOn").map(({ noteNumber }) => noteNumber),
  channels: ({ events }) => [...new Set(only(events, "noteOn").map(({ channel }) => channel + 1))],
  programs: ({ events }) => only(events, "programChange").map(({ programNumber }) => programNumber + 1),
  controls: ({ events }) => only(events, "controller").map(({ controllerType, value }) => `${controllerType}=${value}`),
  tempos: ({ events }) =>
    only(events, "setTempo").map((one) => `${beats(one.tick)}@${Math.round(6e7 / one.microsecondsPerBeat)}`),
  /** Whether each note is louder (+) or softer (-) than the one before. */
  loudness: ({ events }) =>
    only(events, "noteOn").flatMap(({ velocity }, index, all) =>
      index ? "-=+"[Math.sign(velocity - all[index - 1].velocity) + 1] : [],
    ),

  // From the JSON form, and from its first staff unless the name says otherwise.
  lengths: ({ json }) => typed(json.staves[0]).map(({ length }) => length),
  kinds: ({ json }) => typed(json.staves[0]).map(({ kind }) => kind),
  spells: ({ json }) => typed(json.staves[0]).map(({ notes }) => notes.join() || "-"),
  printed: ({ json }) => json.staves[0].comp.flatMap(({ heads = [] }) => heads.map(({ pitch }) => pitch)),
  frets: ({ json }) =>
    json.staves[0].comp.flatMap(({ heads = [] }) => heads.map(({ string, fret }) => `${string}/${fret}`)),
  marks: ({ json }) => typed(json.staves[0]).map((entry) => marksOf(entry).join() || "-"),
  chords: ({ json }) => json.staves[0].comp.flatMap(({ chord_name }) => chord_name ?? []),
  lastChords: ({ json }) => json.staves.at(-1).comp.flatMap(({ chord_name }) => chord_name ?? []),
  symbols: ({ json }) =>
    (json.staves[0].symbols ?? []).map(({ chord_name, bar, start }) => `${chord_name}@${bar}:${start}`),
  symbolCounts: ({ json }) => json.staves.map(({ symbols = [] }) => symbols.length),
  remarks: ({ json }) => (json.staves[0].remarks ?? []).map(({ text }) => text),
  lyrics: ({ json }) => words(json, 0),
  verse2: ({ json }) => words(json, 1),
  sungAt: ({ json }) => json.staves[0].comp.flatMap(({ lyrics, bar, start }) => (lyrics[0] ? `${bar}:${start}` : [])),
  text: ({ json }) => [...json.bars, json].flatMap(({ text = [] }) => text.map((line) => line.text)).join("|"),
  bars: ({ json }) => json.bars.map(({ length }) => length),
  sections: ({ json }) => json.bars.flatMap(({ section }, index) => (section ? `${index + 1}:${section}` : [])),
  staves: ({ json }) => json.staves.map(({ part, meta }) => `${part}:${meta.name ?? ""}:${meta.clef}`),
  roles: ({ json }) => json.staves.map(({ meta }) => meta.role),
  problems: ({ json }) => json.diagnostics.map(({ severity, code, line }) => `${severity}:${code}@${line}`),
};

/** Parts of the JSON form, which must have at least the fields that a claim gives. */
const PARTS = {
  json: (json) => json,
  meta: (json) => json.meta,
  lastMeta: (json) => json.staves.at(-1).meta,
  entries: (json) => typed(json.staves[0]),
};

/** Tests one claim about a text. Unless it names `problems`, there must be none. */
export function testClaim(claim, text, expected) {
  test(claim, () => {
    const { score, diagnostics } = readScore(text);
    const result = { json: toJson(score, diagnostics), events: tracksOf(writeMidi(score)).flat() };
    const wanted = { problems: "", ...expected };
    const see = (name) => (name in PARTS ? PARTS[name](result.json) : [VIEWS[name](result)].flat().join(" "));
    expect(Object.fromEntries(Object.keys(wanted).map((name) => [name, see(name)]))).toMatchObject(wanted);
  });
}
