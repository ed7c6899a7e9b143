// Writes ABC 2.1: a tune for each piece, and a `V:` for each voice of each staff.
import { DRUM_CHANNEL } from "../../music/instruments/midi-channels.ts";
import { capoOf, type BookScores, type Score, type TextLine } from "../../score/index.ts";
import { groupBy, maxOf, range } from "../../util/lists.ts";
import { Losses, type WrittenText } from "../losses.ts";
import { HEADER_NOTES } from "./header-notes.ts";
import { framesOf, type BarFrame } from "./write/bar-lines.ts";
import { ChordSymbols } from "./write/chords.ts";
import { lineStarts } from "./write/lines.ts";
import { fieldText, quotedText } from "./write/text.ts";
import { keyText, tempoText, VoiceWriter } from "./write/voice-writer.ts";

/** The MIDI channels that are not the drums', less two that a player takes for chord symbols. */
const CHANNELS = range(1, 15).filter((channel) => channel !== DRUM_CHANNEL);

const field = (name: string, value: string | undefined): string[] =>
  // `W:|` would be a repeat sign.
  value ? [`${name}${fieldText(value).replace(/^[|:]/, " $&")}`] : [];
const printed = (lines: readonly TextLine[] = []): string[] => lines.flatMap(({ text }) => field("%%text ", text));

/** As a field, this would make a player change the rhythm of the notes. */
const HORNPIPE = /^Rhythm: hornpipe/i;

/** Which voices share a staff, and which staves a brace. */
function scoreDirective({ staves }: Score, voices: readonly VoiceWriter[]): string {
  const parts = [...groupBy(voices, ({ place }) => staves[place.staff]?.part).values()].map((part) => {
    const own = [...groupBy(part, ({ place }) => place.staff).values()].map((staff) => {
      const names = staff.map((voice) => voices.indexOf(voice) + 1).join(" ");
      return staff.length > 1 ? `(${names})` : names;
    });
    return own.length > 1 ? `{${own.join(" | ")}}` : own.join("");
  });
  return `%%score ${parts.join(" ")}`;
}

/** A player gives each voice a channel, and runs out of them. So in a large score, like instruments share one. */
function soundOf({ place: { setting } }: VoiceWriter, voices: readonly VoiceWriter[]): string[] {
  if (setting.clef === "percussion") return ["%%MIDI channel 10"];
  const programs = [...new Set(voices.map(({ place }) => place.setting.program))];
  const channel = CHANNELS[programs.indexOf(setting.program) % CHANNELS.length];
  return [
    ...(voices.length > CHANNELS.length ? [`%%MIDI channel ${channel}`] : []),
    ...(setting.program === 0 ? [] : [`%%MIDI program ${setting.program}`]),
  ];
}

/** Left to itself, a player may give grace notes more time than their note has. */
const gracesOf = ({ place: { bars, voice } }: VoiceWriter): string[] =>
  bars.some(({ voices }) => voices[voice]?.some(({ grace }) => grace)) ? ["%%MIDI grace 1/4"] : [];

function musicLines(score: Score, frames: readonly BarFrame[], voices: readonly VoiceWriter[], key: string): string[] {
  const starts = lineStarts(frames);
  const written = voices.map((voice) => voice.linesFrom(starts));
  return starts.flatMap((from, line) => [
    ...printed(frames[from]?.bar.textBefore),
    ...voices.flatMap((voice, at) => {
      const { staff, voice: index, setting } = voice.place;
      const lines = written[at]?.get(from);
      if (!lines) return [];
      const name = index === 0 ? score.staves[staff]?.name : "";
      const about = `${name ? ` name="${quotedText(name)}"` : ""}${voice.properties}`;
      const ownKey = keyText(setting) === key ? [] : [`K:${keyText(setting)}`];
      return [
        ...(voices.length > 1 ? [`V:${at + 1}${line === 0 ? about : ""}`] : []),
        ...(line === 0 ? [...ownKey, ...soundOf(voice, voices), ...gracesOf(voice)] : []),
        ...lines,
      ];
    }),
  ]);
}

function tuneLines(score: Score, number: number, losses: Losses): string[] {
  const { options, bars, staves, textAfter, shapes } = score;
  const chords = new ChordSymbols();
  const frames = framesOf(bars, losses);
  const voices = staves.flatMap((one, staff) => {
    const capo = capoOf(one);
    const own = bars.flatMap((bar) => bar.staves[staff] ?? []);
    const setting = own[0]?.setting;
    if (own.some(({ tuning }) => tuning)) losses.add("staves of tab became plain notes");
    const count = maxOf(own, (bar) => bar.voices.length);
    return setting
      ? range(0, count).map(
          (voice) => new VoiceWriter({ staff, voice, frames, bars: own, setting, capo }, chords, losses),
        )
      : [];
  });
  losses.add("chord diagrams were left out", shapes.length);
  const [top] = voices;
  const key = top ? keyText(top.place.setting) : "C";
  const music = musicLines(score, frames, voices, key);
  const tempo = bars[0]?.tempos?.find(({ start }) => start.n === 0)?.tempo;
  const noteOf = ({ text }: TextLine): string[] =>
    Object.entries(HEADER_NOTES).flatMap(([letter, label]) =>
      text.startsWith(label) && !HORNPIPE.test(text) ? field(`${letter}:`, text.slice(label.length)) : [],
    );
  const verses = textAfter.filter((line) => noteOf(line).length === 0);
  return [
    `X:${number}`,
    `T:${fieldText(options.title ?? "")}`,
    ...field("T:", options.subtitle),
    ...[options.composer, options.artist, options.lyricist && `Words: ${options.lyricist}`].flatMap((name) =>
      field("C:", name),
    ),
    ...textAfter.flatMap(noteOf),
    ...field("%%abc-copyright ", options.copyright),
    `M:${frames[0]?.meter ?? "4/4"}`,
    "L:1/8",
    ...(tempo ? [`Q:${tempoText(tempo)}`] : []),
    // A printer breaks the lines itself, and early enough to have room for long words.
    "%%continueall 1",
    "%%breaklimit 0.5",
    ...chords.definitions,
    ...(voices.length > 1 ? [scoreDirective(score, voices)] : []),
    `K:${key}${voices.length === 1 ? top?.properties : ""}`,
    ...music,
    ...verses.flatMap(({ text, gap }, at) => [...(gap && at > 0 ? ["W:"] : []), ...field("W:", text)]),
  ];
}

/** A song or a book, with a warning for each kind of thing that ABC cannot hold. */
export function writeAbc({ head, pieces }: BookScores): WrittenText {
  const losses = new Losses();
  const front = ["%abc-2.1", ...field("%%center ", head?.score.options.title), ...printed(head?.score.textAfter)];
  const tunes = pieces.map(({ score }, at) => tuneLines(score, at + 1, losses));
  return { text: `${[front, ...tunes].map((lines) => lines.join("\n")).join("\n\n")}\n`, warnings: losses.warnings };
}
