// The words of chord sheets in each language: sections, options and counts.
import type { OptionName } from "../options/option-table.ts";

interface LanguageWords {
  /** Sheets in this language write a major seventh as `7+`. */
  readonly romance?: true;
  readonly sections: string;
  /** Short forms, which are section words only with a colon or a full stop, or alone over music. */
  readonly short?: string;
  readonly options: Partial<Record<OptionName, string>>;
  /** What follows a number to make a count. */
  readonly times: string;
  /** Two, three and four, spelled out in front of those words. */
  readonly numbers: string;
  /** What stands before a section's name to call for it again. */
  readonly again: string;
  /** Words that tell how to play, and so make a line in brackets a remark. */
  readonly advice: string;
  /** What a strumming pattern is called. */
  readonly strum: string;
  /** Words of the trade, which songs hardly ever have. */
  readonly terms: string;
  /** Words that are common in talk about a song, but are also sung. */
  readonly talk: string;
  /** What opens a credit, before a name. */
  readonly credits: string;
  /** What a sheet calls itself, after its title. */
  readonly sheet: string;
  /** What a list of single notes is called. */
  readonly notes?: string;
  /** Instruments and parts that play one note at a time, and those that also play chords. */
  readonly notePlayers: string;
  readonly chordPlayers: string;
  /** Major and minor, as they follow a key's note. */
  readonly modes: string;
}

/** The words that websites use, by language. Accents and letter case are ignored. */
const LANGUAGES: Readonly<Record<string, LanguageWords>> = {
  english: {
    sections:
      "intro,introduction,verse,verses,chorus,refrain,bridge,solo,outro,interlude,instrumental,break,breakdown,ending,end,coda,riff,tag,hook,vamp,turnaround,middle eight,middle 8,link,prelude,fill,lick,reprise,postlude",
    short: "v,pc,ch,chor,cho,ref,instr,inst,out,pre,br,vs",
    options: {
      title: "title,song,song title,song name",
      subtitle: "subtitle",
      artist: "artist,band,performed by,artist name,group,performer",
      composer: "composer,music,music by,written by,words and music,words and music by",
      lyricist: "lyricist,words by,lyrics by",
      copyright: "copyright",
      key: "key",
      tempo: "tempo,bpm",
      time_signature: "time,time signature,meter",
      capo: "capo,cappo",
      tuning: "tuning",
    },
    times: "times,time",
    numbers: "two,three,four",
    again: "repeat,repeat the,back to,go to,play",
    advice:
      "chord,chords,verse,chorus,intro,outro,riff,solo,bridge,interlude,strum,strumming,repeat,capo,tacet,instrumental,lyrics,gtr,guitar,bass,drums,piano,bars,softly,gently,slowly,slower,faster,quietly,louder,spoken,cappella,capella,pause,muted,picking,fingerpicking,arpeggio,tempo,rit,ritardando,modulation",
    strum: "strum,strumming,strumming pattern,strum pattern,pattern,rhythm,picking",
    terms:
      "chord,chords,capo,fret,frets,tab,tabs,tabbed,tablature,tuning,riff,riffs,intro,outro,verse,verses,chorus,interlude,strum,strumming,barre,arpeggio,bpm,transcribed,transcription,corrections,lyrics,album,progression,fingering,fingerpicking,octave,instrumental,modulation,modulate,transpose",
    talk: "song,play,played,playing,guitar,bass,solo,solos,bridge,version,string,strings,note,notes,key,bar,bars,measure,measures,repeat,enjoy,thanks,comments,email,etc",
    credits:
      "words by,music by,lyrics by,written by,composed by,arranged by,performed by,recorded by,sung by,played by,transcribed by,tabbed by,submitted by,chords by,words and music,music and lyrics,words & music,music & lyrics,all rights reserved",
    notePlayers: "bass,bassline,melody,flute,violin,fiddle,cello,sax,trumpet,whistle,harmonica",
    chordPlayers: "guitar,gtr,piano,keyboard,ukulele",
    modes: "major,minor,maj",
    sheet: "chords,tab,tabs,lyrics,ukulele,version,ver,acoustic,unplugged,cover,arrangement",
    notes: "note,notes",
  },
  spanish: {
    romance: true,
    sections:
      "introducción,verso,estrofa,coro,estribillo,puente,interludio,intermedio,final,precoro,preestribillo,punteo",
    options: {
      title: "título,canción",
      artist: "artista,intérprete,grupo",
      composer: "autor,compositor,música,letra y música",
      key: "tono,tonalidad",
      time_signature: "compás",
      capo: "cejilla,capotraste",
      tuning: "afinación",
    },
    times: "veces",
    numbers: "dos,tres,cuatro",
    again: "repetir,repetir el,repite,se repite,se repite el,al",
    advice:
      "acordes,coro,estribillo,estrofa,verso,puente,repite,repetir,rasgueo,arpegio,punteo,guitarra,hablado,lento,tono",
    strum: "rasgueo,ritmo",
    terms:
      "acorde,acordes,cejilla,traste,trastes,tablatura,afinación,estribillo,estrofa,rasgueo,arpegio,punteo,transcripción,semitono",
    talk: "canción,tocar,toca,guitarra,coro,tono,cuerda,versión,repite,saludos",
    credits: "letra y música,letra de,música de,transcrito por,transcripción de,interpretado por",
    notePlayers: "bajo,melodía,flauta,trompeta,saxo,armónica",
    chordPlayers: "guitarra,teclado",
    modes: "mayor,menor",
    sheet: "acordes,letra,versión,acústica,acústico",
    notes: "nota,notas",
  },
  portuguese: {
    romance: true,
    sections:
      "introdução,interlúdio,dedilhado,estrofe,refrão,estribilho,ponte,primeira parte,segunda parte,terceira parte,parte,passagem",
    options: {
      composer: "composição,composição de,letra e música",
      key: "tom,tonalidade",
      tempo: "andamento",
      time_signature: "compasso",
      tuning: "afinação",
    },
    times: "vezes",
    numbers: "duas,três,quatro",
    again: "repete,repete o,repetir o,volta ao",
    advice: "refrão,repete,início,batida,dedilhado,violão,falado,pausa",
    strum: "batida,levada",
    terms: "cifra,cifras,capotraste,pestana,afinação,refrão,introdução,dedilhado",
    talk: "música,violão,tom,corda,vezes,base",
    credits: "letra e música,cifrado por,enviado por,composição de",
    notePlayers: "baixo,gaita,violino",
    chordPlayers: "violão",
    modes: "maior",
    sheet: "cifra,versão,simplificada",
    short: "int,introd,refr",
  },
  italian: {
    romance: true,
    sections: "introduzione,strofa,ritornello,assolo,strumentale,intermezzo,finale,inciso",
    short: "rit",
    options: { title: "titolo,canzone", composer: "autore", key: "tonalità", capo: "capotasto", tuning: "accordatura" },
    times: "volte,v.,v",
    numbers: "due,tre,quattro",
    again: "ripeti,ripetere",
    advice: "accordi,ritornello,strofa,ripeti,chitarra,parlato,strumentale",
    strum: "pennata,ritmica",
    terms: "accordi,capotasto,accordatura,ritornello,strofa,trascrizione",
    talk: "canzone,chitarra,suonare,versione",
    credits: "testo e musica,testo di,musica di,trascritto da",
    notePlayers: "basso,flauto,tromba",
    chordPlayers: "chitarra,tastiera",
    modes: "maggiore,minore",
    sheet: "accordi,testo,versione",
  },
  french: {
    sections: "couplet,pont,prérefrain",
    options: {
      title: "titre,chanson",
      artist: "artiste,groupe",
      composer: "compositeur,musique,paroles et musique",
      lyricist: "paroles",
      key: "tonalité",
      capo: "capodastre",
      tuning: "accordage",
    },
    times: "fois",
    numbers: "deux,trois,quatre",
    again: "au",
    advice: "accords,refrain,couplet,guitare,parlé,arpèges,lentement",
    strum: "rythmique,rythme",
    terms: "accords,capodastre,accordage,couplet,couplets,arpège,arpèges",
    talk: "chanson,guitare,jouer,refrain",
    credits: "paroles et musique,paroles de,musique de,transcrit par",
    notePlayers: "basse,mélodie,violon,trompette",
    chordPlayers: "guitare,clavier",
    modes: "majeur,mineur",
    sheet: "accords,paroles,tablature",
    short: "fin",
  },
  german: {
    sections: "vorspiel,einleitung,strophe,vers,kehrvers,brücke,zwischenspiel,nachspiel,schluss",
    options: {
      title: "titel",
      artist: "interpret,künstler",
      composer: "komponist,musik,melodie,text und musik",
      key: "tonart",
      time_signature: "takt,taktart",
      capo: "kapo,kapodaster",
      tuning: "stimmung",
    },
    times: "mal",
    numbers: "zwei,drei,vier",
    again: "wiederhole",
    advice: "akkorde,strophe,wiederholen,gitarre,gesprochen,gezupft,langsamer",
    strum: "schlagmuster,anschlag,rhythmus",
    terms: "akkord,akkorde,kapo,strophe,strophen,zwischenspiel,schlagmuster",
    talk: "lied,gitarre,spielen,gespielt,bund,takt",
    credits: "text und musik,text von,musik von,melodie von",
    notePlayers: "flöte,geige",
    chordPlayers: "gitarre,klavier",
    modes: "dur,moll",
    sheet: "akkorde,fassung",
    notes: "noten,töne",
  },
  czech: {
    sections: "předehra,sloka,refrén,mezihra,dohra,závěr,predohra,sloha,medzihra",
    short: "r,rf,rec",
    options: {
      title: "název,píseň",
      composer: "hudba,hudba a text",
      lyricist: "slova",
      key: "tónina",
      capo: "kapodastr",
      tuning: "ladění",
    },
    times: "krát",
    numbers: "dva,tři,čtyři",
    again: "opakovat",
    advice: "akordy,refrén,sloka,mezihra,opakovat,kytara,recitál",
    strum: "rytmus",
    terms: "akord,akordy,kapodastr,pražec,pražci,refrén,sloka,sloky,mezihra",
    talk: "píseň,kytara,hraje",
    credits: "hudba a text,slova a hudba",
    notePlayers: "basa,flétna,housle",
    chordPlayers: "kytara",
    modes: "mol",
    sheet: "akordy,verze",
    notes: "noty,tóny",
  },
  russian: {
    sections:
      "вступление,аутро,финал,интро,куплет,припев,предприпев,бридж,переход,проигрыш,соло,кода,концовка,окончание",
    short: "пр,прв,вступ",
    options: {
      title: "название,песня",
      artist: "исполнитель,группа",
      composer: "автор,музыка,слова и музыка",
      lyricist: "слова,стихи",
      key: "тональность",
      tempo: "темп",
      time_signature: "размер",
      capo: "капо,каподастр",
      tuning: "строй",
    },
    times: "раза,раз,р.,р",
    numbers: "два,три,четыре",
    again: "повтор",
    advice: "аккорды,припев,куплет,проигрыш,повтор,перебор,перебором,боем,модуляция",
    strum: "бой,перебор",
    terms: "аккорд,аккорды,каподастр,табы,куплет,куплета,припев,припева,проигрыш,баррэ",
    talk: "песня,песни,гитара,играть,играется,ладу",
    credits: "слова и музыка,автор подбора",
    notePlayers: "бас,мелодия,флейта,скрипка",
    chordPlayers: "гитара",
    modes: "мажор,минор",
    sheet: "аккорды,табы,текст,версия,вариант",
    notes: "ноты",
  },
  ukrainian: {
    sections: "вступ,приспів,програш,перехід,кінцівка",
    options: { title: "назва,пісня", artist: "виконавець,гурт", composer: "музика", key: "тональність" },
    times: "рази,разів",
    numbers: "два,три,чотири",
    again: "повторити",
    advice: "акорди,приспів,програш",
    strum: "бій",
    terms: "акорди,приспів,програш",
    talk: "пісня,гітара,грати",
    credits: "слова і музика",
    notePlayers: "мелодія",
    chordPlayers: "гітара",
    modes: "мінор",
    sheet: "акорди,версія,варіант",
    notes: "ноти",
  },
  polish: {
    sections: "wstęp,zwrotka,przedrefren,przejście,przygrywka,mostek,solówka,zakończenie",
    short: "zw,zwr",
    options: {
      title: "tytuł",
      artist: "wykonawca,wykonanie",
      composer: "muzyka,słowa i muzyka",
      lyricist: "słowa,tekst",
      key: "tonacja",
      time_signature: "metrum",
      tuning: "strój",
    },
    times: "razy",
    numbers: "dwa,trzy,cztery",
    again: "powtórz",
    advice: "chwyty,zwrotka,zwrotki,refrenu,bicie,gitara,wolniej",
    strum: "bicie,rytm",
    terms: "chwyty,zwrotka,zwrotki,refrenu,kapodaster",
    talk: "piosenka,gitara,grać,progu",
    credits: "słowa i muzyka",
    notePlayers: "bas,flet,skrzypce",
    chordPlayers: "gitara",
    modes: "dur,moll",
    sheet: "chwyty,wersja",
    notes: "nuty,dźwięki",
  },
  serbian: {
    sections: "uvod,predrefren,prelaz,prijelaz,pripev,pripjev,kitica,kraj,završetak,увод,строфа,рефрен,прелаз",
    short: "реф",
    options: {
      title: "naslov,pesma,pjesma",
      artist: "izvođač,izvodjac",
      composer: "muzika,glazba",
      key: "tonalitet",
      tuning: "štim",
    },
    times: "puta,пута",
    numbers: "dva,tri,četiri",
    again: "ponovi",
    advice: "akordi,uvod,prelaz,ponovi,ponavlja",
    strum: "ritam",
    terms: "akordi,akorde,prelaz",
    talk: "pesma,pjesma,svira,pragu",
    credits: "tekst i muzika,tekst i glazba",
    notePlayers: "melodija,violina",
    chordPlayers: "klavir",
    modes: "dur,mol",
    sheet: "akordi,verzija",
  },
  dutch: {
    sections: "refrein,brug,voorspel,tussenspel,naspel",
    options: { artist: "artiest", composer: "muziek", key: "toonsoort", tuning: "stemming" },
    times: "keer",
    numbers: "twee,drie,vier",
    again: "herhaal",
    advice: "akkoorden,refrein,herhaal,gitaar",
    strum: "slagpatroon",
    terms: "akkoord,akkoorden,refrein,tussenspel",
    talk: "liedje,gitaar,spelen",
    credits: "tekst en muziek",
    notePlayers: "fluit,viool",
    chordPlayers: "gitaar",
    modes: "majeur",
    sheet: "akkoorden,versie",
  },
};

/** Lower case, without accents. */
export const foldCaseAndAccents = (text: string): string =>
  (/[^ -~]/.test(text) ? text.normalize("NFD").replace(/\p{M}/gu, "") : text).toLowerCase();

const all = Object.values(LANGUAGES);
const list = (words = ""): string[] => words.split(",").filter(Boolean).map(foldCaseAndAccents);

export const SECTION_WORDS: ReadonlySet<string> = new Set(all.flatMap((words) => list(words.sections)));
export const SHORT_SECTION_WORDS: ReadonlySet<string> = new Set(all.flatMap((words) => list(words.short)));
/** "Final" and "finale" are English words too, so they say nothing of a sheet's language. */
export const ROMANCE_SECTION_WORDS: ReadonlySet<string> = new Set(
  all.flatMap((words) => (words.romance ? list(words.sections) : [])).filter((word) => !word.startsWith("final")),
);
export const ADVICE_WORDS: ReadonlySet<string> = new Set(all.flatMap((words) => list(words.advice)));
export const TERMS: ReadonlySet<string> = new Set(all.flatMap((words) => list(words.terms)));
export const TALK_WORDS: ReadonlySet<string> = new Set(all.flatMap((words) => list(words.talk)));
export const CREDIT_WORDS: readonly string[] = all.flatMap((words) => list(words.credits));
export const SHEET_WORDS: ReadonlySet<string> = new Set(all.flatMap((words) => list(words.sheet)));
export const NOTE_LIST_WORDS: readonly string[] = all.flatMap((words) => words.notes?.split(",") ?? []);
export const NOTE_PLAYERS: ReadonlySet<string> = new Set(all.flatMap((words) => list(words.notePlayers)));
export const CHORD_PLAYERS: ReadonlySet<string> = new Set(all.flatMap((words) => list(words.chordPlayers)));
export const MODE_WORDS: readonly string[] = all.flatMap((words) => words.modes.split(","));
export const KEY_WORDS: readonly string[] = all.flatMap((words) => words.options.key?.split(",") ?? []);
export const STRUM_WORDS: readonly string[] = all.flatMap((words) => words.strum.split(","));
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
