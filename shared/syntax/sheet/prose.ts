// What one line's wording says of whether it is about the song, and not a line of it.
import { CREDIT_WORDS, foldCaseAndAccents, MODE_WORDS, TALK_WORDS, TERMS } from "./vocabulary.ts";

/** No song has these. */
const NEVER_SUNG = [
  // An address, a copyright, and the date or time of a mail.
  /\w:\/\/|\bwww\.|\w@[\w-]+\.\w|©|\([cC]\) ?\d{4}|^copyright\b/i,
  /\b\d\d?:\d\d:\d\d\b|\b\d{4}-\d\d-\d\d\b|\b\d\d?[/.]\d\d?[/.]\d{4}\b/,
  // An HTML tag, a request to the typesetter troff, a wiki's template or category, a picture, and an AsciiDoc field.
  /^<(?:[!?/][a-z][^<>]*|[a-z]+ [a-z-]+=[^<>]*|head)>|^<title>/i,
  /^\.[A-Z][I-Z]$|^\.[I-Z][A-Z]$|^\{\{.*\}\}$|^\[\[.*\]\]$|^!\[.*\)$/,
  /^:\p{L}[\p{L}-]+:(?: |$)/u,
  // A page's number.
  /^(?:p[aá]g(?:e|ina)|seite|str[ao]na|страница) \d+ ?(?:\/|\p{L}{1,3}) ?\d+$/iu,
  // How far to tune down.
  /\b(?:1\/2|half|whole)[ -](?:step|tone)\b.{0,12}$|(?:\b1\/2|½) to[nm]/i,
  // What a sign in a tab means.
  /^(?:[hpbrx/\\~^*]|PM) +- +\p{L}{3}|^\S{1,4} += +\w{3}/u,
];
/** The name after a credit has a capital, which the words after "sung by" in a song seldom have. */
const CREDIT = new RegExp(`^[^\\p{L}]*(?:(?:\\p{L}+|&) ){0,2}(?:${CREDIT_WORDS.join("|")})(?![\\p{L}])`, "u");
/** A chord that is no word in any language: `G7`, `F#m`, `D/A`, `Csus`. */
const SURE_CHORD = /(?<![\p{L}\d[])[A-H](?:#|b?m?(?:[4-79]|sus|maj|add|dim)|b?m?\/[A-H]|(?<=[BCDFG])m)(?!\p{Ll}{2})/gu;
/** A key within a sentence, where its capital is not that of a first word: `back to E minor`, `in F-Dur`, `в ля миноре`. */
const KEY_NAME = new RegExp(
  `(?<=[^.!?] )(?:[A-H]|Do|R[eé]|Mi|Fa|Sol|La|Si|до|ре|ми|фа|соль|ля|си)(?:[#b]|is|e?s)?[ -](?:${MODE_WORDS.flatMap((word) => [word, word.charAt(0).toUpperCase() + word.slice(1)]).join("|")})(?![a-z])`,
  "gu",
);

export interface Wording {
  /** It has something that no song has. */
  readonly isNeverSung: boolean;
  /** How many terms of the trade and names of chords and keys it has. */
  readonly terms: number;
  /** It has a word that is common in talk about songs. */
  readonly hasTalk: boolean;
  /** Its words alone, folded, to compare with another line's. */
  readonly words: string;
}

export function wordingOf(typed: string): Wording {
  const text = typed.trim().slice(0, 400);
  const folded = foldCaseAndAccents(text);
  const words = folded.match(/\p{L}+/gu) ?? [];
  // A sung line may end with a remark.
  const own = (/[\])>]$/.test(text) && /^((?:[^ [(<]+ +){4,})[[(<]/.exec(text)?.[1]) || text;
  const ownWords = own === text ? words : (foldCaseAndAccents(own).match(/\p{L}+/gu) ?? []);
  const credit = CREDIT.exec(folded)?.[0];
  const isCredit = credit !== undefined && /^(?:\.?$| ?:| (?:\p{Ll}+:? )?\p{Lu}\S)/u.test(text.slice(credit.length));
  const count = (pattern: RegExp): number => own.match(pattern)?.length ?? 0;
  return {
    isNeverSung: isCredit || NEVER_SUNG.some((pattern) => pattern.test(text)),
    terms: ownWords.filter((word) => TERMS.has(word)).length + count(SURE_CHORD) + count(KEY_NAME),
    hasTalk: ownWords.some((word) => TALK_WORDS.has(word)),
    words: words.join(" "),
  };
}
