// The words of chord sheets in each language: sections, options and counts.
import type { OptionName } from "../options/option-table.ts";

interface LanguageWords {
  /** Sheets in this language write a major seventh as `7+`. */
  readonly romance?: true;
  readonly sections: string;
  /** Short forms, which are section words only with a colon or a full stop. */
  readonly short?: string;
  readonly options: Partial<Record<OptionName, string>>;
  /** What follows a number to make a count. */
  readonly times: string;
  /** Two, three and four, spelled out in front of those words. */
  readonly numbers: string;
  /** What stands before a section's name to call for it again. */
  readonly again: string;
}

/** The words that websites use, by language. Accents and letter case are ignored. */
const LANGUAGES: Readonly<Record<string, LanguageWords>> = {
  english: {
    sections:
      "intro,introduction,verse,verses,chorus,refrain,bridge,solo,outro,interlude,instrumental,break,breakdown,ending,end,coda,riff,tag,hook,vamp,turnaround,middle eight,middle 8,link,prelude,fill,lick,reprise,postlude",
    short: "v,pc,ch,chor,ref,instr",
    options: {
      title: "title,song",
      subtitle: "subtitle",
      artist: "artist,band",
      composer: "composer,music,music by",
      lyricist: "lyricist,words by,lyrics by",
      copyright: "copyright",
      key: "key",
      tempo: "tempo,bpm",
      time_signature: "time,time signature,meter",
      capo: "capo",
      tuning: "tuning",
    },
    times: "times,time",
    numbers: "two,three,four",
    again: "repeat,repeat the,back to,go to,play",
  },
  spanish: {
    romance: true,
    sections:
      "introducción,verso,estrofa,coro,estribillo,puente,interludio,intermedio,final,precoro,preestribillo,punteo",
    options: {
      title: "título,canción",
      artist: "artista,intérprete",
      composer: "autor,compositor",
      key: "tono,tonalidad",
      time_signature: "compás",
      capo: "cejilla,capotraste",
      tuning: "afinación",
    },
    times: "veces",
    numbers: "dos,tres,cuatro",
    again: "repetir,repetir el,repite,se repite,se repite el,al",
  },
  portuguese: {
    romance: true,
    sections:
      "introdução,interlúdio,dedilhado,estrofe,refrão,estribilho,ponte,primeira parte,segunda parte,terceira parte,parte,passagem",
    options: { key: "tom,tonalidade", tempo: "andamento", time_signature: "compasso", tuning: "afinação" },
    times: "vezes",
    numbers: "duas,três,quatro",
    again: "repete,repete o,repetir o,volta ao",
    short: "int,introd,refr",
  },
  italian: {
    romance: true,
    sections: "introduzione,strofa,ritornello,assolo,strumentale,intermezzo,finale,inciso",
    short: "rit",
    options: { title: "titolo", composer: "autore", key: "tonalità", capo: "capotasto", tuning: "accordatura" },
    times: "volte,v.,v",
    numbers: "due,tre,quattro",
    again: "ripeti,ripetere",
  },
  french: {
    sections: "couplet,pont,prérefrain",
    options: {
      title: "titre",
      artist: "artiste",
      composer: "compositeur",
      key: "tonalité",
      capo: "capodastre",
      tuning: "accordage",
    },
    times: "fois",
    numbers: "deux,trois,quatre",
    again: "au",
    short: "fin",
  },
  german: {
    sections: "vorspiel,einleitung,strophe,vers,kehrvers,brücke,zwischenspiel,nachspiel,schluss",
    options: {
      title: "titel",
      artist: "interpret,künstler",
      composer: "komponist",
      key: "tonart",
      time_signature: "takt,taktart",
      capo: "kapo,kapodaster",
      tuning: "stimmung",
    },
    times: "mal",
    numbers: "zwei,drei,vier",
    again: "wiederhole",
  },
  czech: {
    sections: "předehra,sloka,refrén,mezihra,dohra,závěr",
    short: "r,rf",
    options: { title: "název", key: "tónina", capo: "kapodastr", tuning: "ladění" },
    times: "krát",
    numbers: "dva,tři,čtyři",
    again: "opakovat",
  },
  russian: {
    sections:
      "вступление,аутро,финал,интро,куплет,припев,предприпев,бридж,переход,проигрыш,соло,кода,концовка,окончание",
    short: "пр,прв,вступ",
    options: {
      title: "название",
      artist: "исполнитель",
      composer: "автор",
      key: "тональность",
      tempo: "темп",
      time_signature: "размер",
      capo: "капо,каподастр",
      tuning: "строй",
    },
    times: "раза,раз,р.,р",
    numbers: "два,три,четыре",
    again: "повтор",
  },
};

/** Lower case, without accents. */
export const foldCaseAndAccents = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

const all = Object.values(LANGUAGES);
const list = (words = ""): string[] => words.split(",").filter(Boolean).map(foldCaseAndAccents);

export const SECTION_WORDS: ReadonlySet<string> = new Set(all.flatMap((words) => list(words.sections)));
export const SHORT_SECTION_WORDS: ReadonlySet<string> = new Set(all.flatMap((words) => list(words.short)));
/** "Final" and "finale" are English words too, so they say nothing of a sheet's language. */
export const ROMANCE_SECTION_WORDS: ReadonlySet<string> = new Set(
  all.flatMap((words) => (words.romance ? list(words.sections) : [])).filter((word) => !word.startsWith("final")),
);
/** What follows the number of a count: `times`, `veces`. */
export const TIMES_WORDS: readonly string[] = all.flatMap((words) => words.times.split(","));
export const NUMBER_WORDS: ReadonlyMap<string, number> = new Map(
  all.flatMap((words) => words.numbers.split(",").map((word, index) => [word, index + 2] as const)),
);

const repeatWords = all.flatMap((words) => words.again.split(",")).sort((a, b) => b.length - a.length);
const REPEAT_WORDS = new RegExp(`^(?:${repeatWords.join("|")}) `, "i");

/** "Repeat chorus" and "au refrain" call for the chorus. */
export const withoutRepeatWords = (name: string): string => name.replace(REPEAT_WORDS, "");

/** Each word for an option, folded, with the option's own name. */
export const WEBSITE_OPTIONS: ReadonlyMap<string, string> = new Map(
  all.flatMap((words) =>
    Object.entries(words.options).flatMap(([name, typed]) => list(typed).map((word) => [word, name] as const)),
  ),
);
