import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const NOTO_FOLDERS = [
  "opentype/noto",
  "noto-cjk",
  "google-noto-cjk",
  "google-noto-serif-cjk-fonts",
  "google-noto-sans-cjk-fonts",
];
const notoIn = (folder: string): string[] =>
  ["Serif", "Sans"].map((face) => join(folder, `Noto${face}CJK-Regular.ttc`));
const LINUX = [
  ...NOTO_FOLDERS.flatMap(notoIn),
  "google-noto-sans-cjk-vf-fonts/NotoSansCJK-VF.ttc",
  "truetype/wqy/wqy-microhei.ttc",
  "truetype/wqy/wqy-zenhei.ttc",
  "truetype/droid/DroidSansFallbackFull.ttf",
];

/** Fonts for Chinese, Japanese and Korean that each system is known to have, best first. */
function candidates(korean: boolean): string[] {
  if (process.platform === "darwin") {
    const own = korean ? ["AppleSDGothicNeo.ttc"] : ["Hiragino Sans GB.ttc", "Supplemental/Songti.ttc"];
    return ["Supplemental/Arial Unicode.ttf", ...own].map((file) => join("/System/Library/Fonts", file));
  }
  if (process.platform === "win32") {
    const own = korean ? ["malgun.ttf", "batang.ttc"] : ["msyh.ttc", "simsun.ttc", "YuGothR.ttc", "msgothic.ttc"];
    return own.map((file) => join(process.env.WINDIR ?? "C:\\Windows", "Fonts", file));
  }
  const ownFolders = [join(homedir(), ".local/share/fonts"), join(homedir(), ".fonts"), "/usr/local/share/fonts"];
  return [...LINUX.map((file) => join("/usr/share/fonts", file)), ...ownFolders.flatMap(notoIn)];
}

/** The file of a font for a character that no bundled font has. `NIFTY_FONT` names the user's own choice. */
export function findSystemFont(character: string): string | undefined {
  const chosen = process.env.NIFTY_FONT;
  if (chosen) return chosen;
  return candidates(/\p{Script=Hangul}/u.test(character)).find((path) => existsSync(path));
}
