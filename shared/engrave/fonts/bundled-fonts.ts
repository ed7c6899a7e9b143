import type { FontName } from "./font-metrics.ts";

export type BundledFont = Exclude<FontName, "system">;

interface FontFile {
  /** Its name in a built `fonts` folder. */
  readonly file: string;
  /** Its path under `node_modules`. */
  readonly source: string;
}

const from = (folder: string, file: string): FontFile => ({ file, source: `${folder}/${file}` });
const NOTO = "@expo-google-fonts/noto-serif";

/** The fonts that ship with Nifty. */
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
