import type { CjkFont, FontName, ScriptFont } from "./font-metrics.ts";

export type BundledFont = Exclude<FontName, ScriptFont | CjkFont | "system">;

interface FontFile {
  /** Its name in a built `fonts` folder. */
  readonly file: string;
  /** Its path under `node_modules`. */
  readonly source: string;
}

const from = (folder: string, file: string): FontFile => ({ file, source: `${folder}/${file}` });
const NOTO = "@expo-google-fonts/noto-serif";

/** The fonts that ship with Nifty, and that any song may need. */
export const FONT_FILES: Readonly<Record<BundledFont, FontFile>> = {
  bravura: from("@vexflow-fonts/bravura", "bravura.otf"),
  petaluma: from("@vexflow-fonts/petaluma", "petaluma.otf"),
  academico: from("@vexflow-fonts/academico", "academico.otf"),
  "academico-bold": from("@vexflow-fonts/academico", "academico-bold.otf"),
  "petaluma-script": from("@vexflow-fonts/petalumascript", "petalumascript.otf"),
  noto: from(`${NOTO}/400Regular`, "NotoSerif_400Regular.ttf"),
  "noto-bold": from(`${NOTO}/700Bold`, "NotoSerif_700Bold.ttf"),
  "noto-italic": from(`${NOTO}/400Regular_Italic`, "NotoSerif_400Regular_Italic.ttf"),
  "noto-mono": from("@expo-google-fonts/noto-sans-mono/400Regular", "NotoSansMono_400Regular.ttf"),
};

const google = (folder: string, family: string, weight = "400Regular"): FontFile =>
  from(`@expo-google-fonts/${folder}/${weight}`, `${family}_${weight}.ttf`);

/** These ship too, but a browser fetches one only for a song in its script. */
export const SCRIPT_FONT_FILES: Readonly<Record<ScriptFont, FontFile>> = {
  hebrew: google("noto-serif-hebrew", "NotoSerifHebrew"),
  "hebrew-bold": google("noto-serif-hebrew", "NotoSerifHebrew", "700Bold"),
  arabic: google("noto-naskh-arabic", "NotoNaskhArabic"),
  "arabic-bold": google("noto-naskh-arabic", "NotoNaskhArabic", "700Bold"),
  devanagari: google("noto-sans-devanagari", "NotoSansDevanagari"),
  "devanagari-bold": google("noto-sans-devanagari", "NotoSansDevanagari", "700Bold"),
  thai: google("noto-sans-thai", "NotoSansThai"),
  "thai-bold": google("noto-sans-thai", "NotoSansThai", "700Bold"),
};

/** Many megabytes each, so only the web site has them. Elsewhere the machine's fonts serve. */
export const CJK_FONT_FILES: Readonly<Record<CjkFont, FontFile>> = {
  japanese: google("noto-serif-jp", "NotoSerifJP"),
  korean: google("noto-serif-kr", "NotoSerifKR"),
  chinese: google("noto-serif-sc", "NotoSerifSC"),
};

/** Best first: the Japanese and Korean fonts have Chinese characters too, in the forms that those languages use. */
export const CJK_FONTS = Object.keys(CJK_FONT_FILES) as readonly CjkFont[];

/** Every font that has a file of its own. */
export const ALL_FONT_FILES = { ...FONT_FILES, ...SCRIPT_FONT_FILES, ...CJK_FONT_FILES };
