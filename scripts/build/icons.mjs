import { inProject } from "../project.mjs";

export const ICON_COLOUR = "#1f3a5f";

/**
 * A home screen cuts an icon to its own shape, so one that is `filled` has colour to its corners and a smaller picture.
 * @param {number} size
 * @param {boolean} filled
 */
export async function iconOf(size, filled) {
  const { createCanvas, loadImage } = await import("@napi-rs/canvas");
  const canvas = createCanvas(size, size);
  const context = canvas.getContext("2d");
  const margin = filled ? size / 10 : 0;
  context.fillStyle = ICON_COLOUR;
  if (filled) context.fillRect(0, 0, size, size);
  context.imageSmoothingQuality = "high";
  context.drawImage(
    await loadImage(inProject("assets/icon.png")),
    margin,
    margin,
    size - 2 * margin,
    size - 2 * margin,
  );
  return canvas.encode("png");
}

/**
 * The icon of the app's windows. It is small, since X11 drops one that is too large.
 * @returns {Promise<import("./output.mjs").Output>}
 */
export const windowIcon = async () => ({
  files: [{ name: "icon.png", content: await iconOf(128, false) }],
  sources: [],
});
