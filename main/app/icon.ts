import { join } from "node:path";
import { type NativeImage, nativeImage } from "electron";

let icon: NativeImage | undefined;

/** Small, since X11 drops a window's icon if it is too large. */
export const appIcon = (): NativeImage =>
  (icon ??= nativeImage.createFromPath(join(__dirname, "../../assets/icon.png")).resize({ width: 128 }));
