import { join } from "node:path";
import { type NativeImage, nativeImage } from "electron";

/** The build draws it beside the bundle. */
export const appIcon = (): NativeImage => nativeImage.createFromPath(join(__dirname, "icon.png"));
