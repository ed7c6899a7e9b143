// Lines that explain a song and are never played, however many chord letters they have.
import { isMadeOfSectionWords } from "../sheet/section-label.ts";
import { KEY_WORDS, NOTE_LIST_WORDS, STRUM_WORDS } from "../sheet/vocabulary.ts";

const STRUM_NAME = new RegExp(`^:?(?:${STRUM_WORDS.join("|")})(?: pattern)?(?: ?:| -)? `, "i");

/** A strumming row without its name, and without a remark or count at its end. */
const bareStrokes = (text: string): string =>
  text.replace(STRUM_NAME, "").replace(/^[^:]{1,30}:|\([^()]*\)$|x\d$/gi, "");

/** Down and up strokes: `D DU UDU`, `D, D-U`, `v ^ v`. After the word for a strum, each language's initials count. */
export function isStrumming(text: string): boolean {
  const isNamed = STRUM_NAME.test(text);
  const strokes = bareStrokes(text);
  if (isNamed && /^(?:[BH ,-]+|[BC ,-]+|[DG ,-]+|[AB ,-]+)$/.test(strokes) && /[A-H]{2}/.test(strokes)) return true;
  const isSure = isNamed || /[Uu^↑]|[Vv↓].*[Vv↓]/.test(strokes);
  return /^[BDUXSduxVv^↓↑ |.,>/_-]{3,}$/.test(strokes) && isSure && !/[BDS]u|[BD][v^↓↑] +[BD]/.test(strokes);
}

/** The letters for down and up in French, Portuguese and Polish. */
const STROKE_LETTERS = ["BH", "BC", "DG"];

/** The strokes of a strumming row as `D`, `U` and `X`, with its spaces and dashes. Nothing, if it has other signs. */
export function strokesOfRow(text: string): string | undefined {
  const typed = bareStrokes(text.trim());
  const [down = "D", up = "U"] = STROKE_LETTERS.find((pair) => typed.includes(pair.charAt(1))) ?? "";
  const strokes = typed
    .toUpperCase()
    .replace(/^[ |]+|[ |]+$|[,>]/g, "")
    .replace(/./g, (sign) => (`${down}V↓`.includes(sign) ? "D" : `${up}^↑`.includes(sign) ? "U" : sign))
    .replace(/[._]/g, "-");
  return /^(?=.*[DU])[DUX -]{1,64}$/.test(strokes) ? strokes : undefined;
}

const CHORDS =
  "(?:(?:the )?chords(?: used| needed| in this song)?|acordes|accordi|accords|akkorde|akordy|akordi|chwyty|akkoorden|аккорды)";
/** Lists of the chords that a song uses. */
const CHORD_LIST = new RegExp(`^${CHORDS} *(?:(?:\\(.*\\))?:|(?:-|are)? [A-H][^ ]*[ ,]+[A-H])`, "i");
const LIST_HEAD = new RegExp(`^ *${CHORDS} ?:?$`, "i");

/** Whether a line is just the word "Chords", in any language. */
export const headsChordList = (text: string): boolean => LIST_HEAD.test(text);

const STRING_NAMES =
  /^Eb?[ -]+Ab?[ -]+Db?[ -]+Gb?[ -]+[BH]b?[ -]+[Ee]b?$|^e +B +G +D +A +E$|\(E A D G [BH] [Ee]\)|\bE ?A ?D ?G ?[BH] ?e\b|\bEADG[BH]E\b/;
/** `CHORD Am`, over a drawn fretboard. */
const DIAGRAM_HEADS = /^(?:[ =*-]*chord +[A-H][^ =]*(?: \d+\))?(?![^ =]))+[ =*-]*$/i;
/** One chord under two names: `C7sus = F4/C`, or `B = A` with a capo. */
const SYNONYMS = /^[A-H]\S{0,12} = [A-H][^ a-z]*(?:m|maj|sus|add|dim)?[^ a-z]*(?: =|$)/;

/** Whether a line gives one chord another name. */
export const renamesChord = (text: string): boolean => SYNONYMS.test(text.trimStart());

/** A notice in a box of hashes, as at the top of many old tabs. */
const NOTICE = /^#[^#]{60,}#$/;
/** Bars drawn for counting, empty or with their beats, or strokes that point from chords to their words. */
const BAR_RULER = /^(?:\| +)+\|$|^\| *1 +(?:e +)?& [ \d&ea|]+$/;

/** The song's form in initials: `I V1 C1 V2 C2 B`. */
function isSongForm(text: string): boolean {
  const [, parts = ""] = /^[^:]{1,20}: *(.*)$/.exec(text) ?? [];
  const initials = parts.split(/[ ,-]+/);
  return initials.every((part) => /^[A-Z]{1,2}\d?$/.test(part)) && initials.some((part) => /^V\d?$/.test(part));
}

/** Note values by their initials, as tab editors export them (`Q E E S S`), or words with spaced letters. */
function isInitials(text: string): boolean {
  const letters = text.split(/[ !]+/).filter(Boolean);
  if (letters.length < 4 || !letters.every((letter) => /^\+?[A-Z]\.?$/.test(letter))) return false;
  if (isMadeOfSectionWords(text)) return false;
  const count = (pattern: RegExp): number => letters.filter((letter) => pattern.test(letter)).length;
  return count(/[WHQESTX]/) === letters.length ? count(/Q/) > 0 || count(/S/) > 2 : count(/[I-QT-Z]/) > 2;
}

/** What a sign in a tab means: `| h  hammer-on`. */
const TAB_SIGN = /^\| ?\S{1,3} {2,}\p{L}{3}[\p{L} -]*$/u;
/** A chord's name that leads in to its drawing: `A*=`. */
const LEAD_IN = /^[A-H][#b]?(?:maj|m|sus|add|dim)?\d{0,2}\*? ?=$/;
/** A credit or a fact with letters in it (`By: A. B. Miller`, `Original key: Bb`), or a jump (`D.C.`). */
const CREDIT_OR_JUMP = /^(?:\p{L}+ )?(?:by|key) ?: *[A-H][#b]?m?\b|^D\.[CS]\./iu;
/** Note values and fingers in small letters: `q e e s s`. */
const SMALL_INITIALS = /^(?=.*[wqsp])(?:\(?[whqesp][.)]?(?: +|$)){3,}$/;
/** A field with one of some words in its name, and only note names in its value, but for a remark. */
const fieldOfNotes = (words: readonly string[], value: string): RegExp =>
  new RegExp(`^(?:\\p{L}+ ){0,2}(?:${words.join("|")})(?: \\p{L}+){0,3} ?:${value}(?: +\\(.*)?$`, "iu");
const NOTE = "[ ,-]+(?:[A-H]|do|re|mi|fa|sol|la|si)[#b]?";
/** Single notes, under a name that says so: `Notes for the flute: C A C#`, `First note: B`. */
const NOTE_LIST = fieldOfNotes(NOTE_LIST_WORDS, `(?:${NOTE})+`);
/** A key that is not the sheet's: `Tono original: Re`. */
const OTHER_KEY = fieldOfNotes(KEY_WORDS, `${NOTE}m?`);

const PATTERNS = [
  NOTE_LIST,
  OTHER_KEY,
  CREDIT_OR_JUMP,
  SMALL_INITIALS,
  TAB_SIGN,
  LEAD_IN,
  CHORD_LIST,
  STRING_NAMES,
  DIAGRAM_HEADS,
  SYNONYMS,
  BAR_RULER,
  NOTICE,
];

/** Whether a line explains the song: a strumming pattern, a list of chords, the names of strings, and the like. */
export const isLegend = (text: string): boolean =>
  text.length < 200 &&
  (isStrumming(text) || isSongForm(text) || isInitials(text) || PATTERNS.some((pattern) => pattern.test(text)));
