// The names of parts and staves, to the left of a system.
import { instrumentMentioned, isKeyboard } from "../../music/instruments/instruments.ts";
import type { Staff } from "../../score/index.ts";
import { paragraph, type TextFormat } from "../ink/paragraph.ts";
import type { Stamp } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";

const NAME: TextFormat = { role: "part-name", style: "regular", size: 20 };
const WIDEST = 130;
const LONGEST = 40;
/** Between a name and its staff, for a brace or bracket. */
export const NAME_GAP = 22;

const SHORT = new Map(
  Object.entries({
    voice: "Vo.",
    vocals: "Vo.",
    piano: "Pno.",
    guitar: "Gtr.",
    drums: "Dr.",
    violin: "Vln.",
    viola: "Vla.",
    cello: "Vc.",
    soprano: "S.",
    alto: "A.",
    tenor: "T.",
    flute: "Fl.",
    clarinet: "Cl.",
    trumpet: "Tpt.",
    trombone: "Tbn.",
    ukulele: "Uke.",
    pianoforte: "Pf.",
    harpsichord: "Hpd.",
    harp: "Hp.",
    violino: "Vln.",
    violins: "Vln.",
    violas: "Vla.",
    violoncello: "Vc.",
    cellos: "Vc.",
    contrabass: "Cb.",
    piccolo: "Picc.",
    oboe: "Ob.",
    bassoon: "Bsn.",
    saxophone: "Sax.",
    horn: "Hn.",
    timpani: "Timp.",
    percussion: "Perc.",
  }),
);

function shortWord(word: string): string {
  const letters = [...word];
  const start = letters.slice(0, 3).join("");
  return SHORT.get(word.toLowerCase()) ?? (letters.length <= 4 ? word : `${start.replace(/(?<=..)[aeiou]$/, "")}.`);
}

/** Abbreviates a part's name, as "Violin" to "Vln.". */
export function shortPartName(name: string): string {
  const words = name.trim().split(/\s+/);
  return (words.length > 2 ? [words[0] ?? "", words.at(-1) ?? ""] : words).map(shortWord).join(" ");
}

type NamedStaff = Pick<Staff, "name" | "part" | "partName">;

/** The staves of a keyboard are one player's hands, and have the part's name between them. */
function labelOf({ name, partName }: NamedStaff): string {
  const instrument = instrumentMentioned(partName);
  return instrument && isKeyboard(instrument) && !/^(?:primo|secondo)\b/i.test(name) ? partName : name;
}

export interface StaffNames {
  /** By staff. Adjacent staves that share a stamp have it printed once, between them. */
  readonly stamps: readonly (Stamp | undefined)[];
  /** How far the staves start from the margin. */
  readonly indent: number;
}

/** Full names for the first system, or short ones for the others. A lone part, or a duo with a grand staff, is named only once. */
export function staffNames(fonts: ScoreFonts, staves: readonly NamedStaff[], full: boolean): StaffNames {
  const parts = (staves.at(-1)?.part ?? 0) + 1;
  const alone = parts === 1 || (parts === 2 && staves.length === 3);
  const stamps: (Stamp | undefined)[] = [];
  const labels = staves.map((staff) => ({ part: staff.part, name: labelOf(staff) }));
  labels.forEach(({ name, part }, index) => {
    const above = labels[index - 1];
    const letters = [...name];
    const fullName = letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join("")}…` : name;
    const text = full ? fullName : shortPartName(name);
    if (above?.part === part && above.name === name) stamps.push(stamps.at(-1));
    else stamps.push(name && (full || !alone) ? { ...paragraph(fonts, text, NAME, WIDEST, 1) } : undefined);
  });
  const widest = Math.max(0, ...stamps.map((stamp) => stamp?.width ?? 0));
  return { stamps, indent: widest > 0 ? widest + NAME_GAP : 0 };
}
