// Each small source in references/ is engraved and compared with the picture beside it.
// `npm run references` renews the pictures. Look at them before you commit them.
import fs from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { createCanvas, GlobalFonts, loadImage } from "@napi-rs/canvas";
import { expect, test } from "vitest";
import { fontFamily, paint } from "../../../shared/engrave/paint/canvas.ts";
import { FONT_FILES } from "../../../shared/engrave/fonts/bundled-fonts.ts";
import { engrave, loadScriptsOf } from "./support/pages.ts";

const FOLDER = fileURLToPath(new URL("references/", import.meta.url));
const [WIDTH, SCALE] = [440, 1.75];
/** Smoothing differs a little between machines. A missing staccato dot is more than this. */
const [MOST_PIXELS, LEAST_CHANGE] = [3, 110];

for (const [font, { source }] of Object.entries(FONT_FILES))
  GlobalFonts.register(fs.readFileSync(`node_modules/${source}`), fontFamily(font));

function pictureOf(text) {
  const [page] = engrave(text, { width: WIDTH });
  const canvas = createCanvas(WIDTH * SCALE, Math.ceil(page.height * SCALE));
  const context = canvas.getContext("2d");
  context.fillStyle = "#fff";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.fillStyle = "#000";
  for (const { block, x, y } of page.blocks) {
    context.setTransform(SCALE, 0, 0, SCALE, x * SCALE, y * SCALE);
    paint(context, block.draw().operations);
  }
  return canvas;
}

const pixelsOf = (canvas) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;

async function changedPixels(canvas, name) {
  const image = await loadImage(`${FOLDER}${name}.png`);
  if (image.height !== canvas.height) return Infinity;
  const reference = createCanvas(image.width, image.height);
  reference.getContext("2d").drawImage(image, 0, 0);
  const [now, before] = [pixelsOf(canvas), pixelsOf(reference)];
  let changed = 0;
  for (let at = 0; at < now.length; at += 4) if (Math.abs(now[at] - before[at]) > LEAST_CHANGE) changed++;
  return changed;
}

const sourceOf = (name) => fs.readFileSync(`${FOLDER}${name}.nft`, "utf8");
const NAMES = fs.readdirSync(FOLDER).flatMap((file) => (file.endsWith(".nft") ? file.slice(0, -4) : []));

test.each(NAMES)("%s looks as it did", async (name) => {
  await loadScriptsOf(sourceOf(name));
  const canvas = pictureOf(sourceOf(name));
  if (process.env.npm_lifecycle_event === "references")
    fs.writeFileSync(`${FOLDER}${name}.png`, await canvas.encode("png"));
  expect(await changedPixels(canvas, name)).toBeLessThanOrEqual(MOST_PIXELS);
});

test("one missing dot is noticed", async () => {
  const canvas = pictureOf(sourceOf("articulation").replace("!staccato", ""));
  expect(await changedPixels(canvas, "articulation")).toBeGreaterThan(MOST_PIXELS);
});
