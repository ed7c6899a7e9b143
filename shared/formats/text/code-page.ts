// A chord sheet has too few words for statistics alone. So each code page is first judged by whether it spells
// anything that could be a language, and the detector only chooses among the best.
import { analyse } from "chardet";
import { ENCODINGS, type Encoding, decoderFor } from "./encodings.ts";

const WESTERN = [
  "àâæçéèêëîïôœùûü",
  "äöüßé",
  "áéíóúñüï",
  "áàâãçéêíóôõúü",
  "àèéìíòóù",
  "àçèéíïòóúü",
  "åäöéšž",
  "æøåéóô",
  "áðéíóúýþæöø",
  "éèëïóöü",
  "äöõüšž",
];
const CENTRAL = ["áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ"];
const CYRILLIC = [
  "абвгдеёжзийклмнопрстуфхцчшщъыьэюяў",
  "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя",
  "абвгдђѓежзѕијклљмнњопрстћќуфхцчџш",
];

/** The letters beyond ASCII of each language that a code page is used for. Other code pages may have any. */
const ALPHABETS: Partial<Record<Encoding, readonly string[]>> = {
  "windows-1252": WESTERN,
  macintosh: WESTERN,
  "windows-1250": CENTRAL,
  "iso-8859-2": CENTRAL,
  "windows-1254": ["âçğıîöşûüi\u0307"],
  "windows-1257": ["ąčęėįšųūž", "āčēģīķļņšūž"],
  "windows-1251": CYRILLIC,
  "koi8-r": CYRILLIC,
  ibm866: CYRILLIC,
};

/** Things that no language writes. */
const NONSENSE = [
  /[\x80-\x9f\ufffd\p{Co}\uff61-\uff9f\u2500-\u259f¤¦¨¬¯¸ˇ˘˙˛˝ƒˆ˜]/gu,
  /\p{Ll}(?=[^\P{Lu}A-Z])|[^\P{Ll}a-z](?=\p{Lu})/gu,
  /[a-z](?=[^\P{L}\p{sc=Latin}º])|[^\P{L}\p{sc=Latin}](?=[a-z])/giu,
  /[^\P{sc=Latin}a-zA-Z](?=[^\P{sc=Latin}a-zA-Z]{3})/gu,
  /(?<=\p{L})[^\p{L}\p{M}\s -~’‘´–—…·\xad\u3000-\u303f\uff00-\uffef،](?=\p{L})/gu,
  /(?<=\p{L})[¹³¼½¾±£¥§¶÷¢‰‡†]|[¹³¼¾±£¥¶÷¢‰‡](?=\p{L})/gu,
  /(?<![\p{L}\p{M}])[\p{M}ъыь]|[ςךםןףץ](?=\p{L})/gu,
];

const SAME_AS: Readonly<Record<string, Encoding>> = {
  "iso-8859-1": "windows-1252",
  "iso-8859-7": "windows-1253",
  "iso-8859-8": "windows-1255",
  "iso-8859-9": "windows-1254",
  gb18030: "gbk",
};

/** Text that reads well as Western is in one of these. The detector would take a lone "é" for a Russian word. */
const LOOK_WESTERN: readonly Encoding[] = ["windows-1252", "windows-1250", "iso-8859-2", "windows-1254"];

const SAMPLE = 8192;
const SURE_ENOUGH = 25;

/** The lines that have a byte beyond ASCII. The others, chord lines among them, say nothing about the code page. */
function tellingLines(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let from = 0, to = 0; from < bytes.length && sample.length < SAMPLE; from = ++to) {
    let first = -1;
    for (; to < bytes.length && bytes[to] !== 10 && bytes[to] !== 13; to++) {
      if (first < 0 && (bytes[to] as number) > 127) first = to;
    }
    if (first >= 0) sample.push(...bytes.subarray(Math.max(from, first - 200), Math.min(to, first + SAMPLE)), 32);
  }
  return Uint8Array.from(sample);
}

function faultsOf(sample: Uint8Array, encoding: Encoding): number {
  const text = decoderFor(encoding)(sample);
  const letters = text.toLowerCase().match(/[^\P{L}a-zºª]/gu) ?? [];
  const strangers = ALPHABETS[encoding]?.map((alphabet) => letters.filter((each) => !alphabet.includes(each)).length);
  const nonsense = NONSENSE.reduce((sum, pattern) => sum + (text.match(pattern)?.length ?? 0), 0);
  return 2 * nonsense + Math.min(...(strangers ?? [0]));
}

/** The likeliest code page of text that is not Unicode. Where nothing tells them apart, the commonest. */
export function guessCodePage(bytes: Uint8Array): Encoding {
  const sample = tellingLines(bytes);
  const pages = (Object.keys(ENCODINGS) as Encoding[]).filter((encoding) => !encoding.startsWith("utf"));
  const faults = pages.map((encoding) => faultsOf(sample, encoding));
  const sound = pages.filter((_, i) => faults[i] === Math.min(...faults));
  const best = sound.includes("windows-1252") ? sound.filter((encoding) => LOOK_WESTERN.includes(encoding)) : sound;
  const [commonest = "windows-1252"] = best;
  if (best.length === 1) return commonest;
  const detected = analyse(sample)
    .filter(({ confidence }) => confidence >= SURE_ENOUGH)
    .map(({ name }) => SAME_AS[name.toLowerCase()] ?? (name.toLowerCase() as Encoding))
    .find((encoding) => best.includes(encoding));
  if (!detected || decoderFor(detected)(sample) === decoderFor(commonest)(sample)) return commonest;
  return detected;
}
