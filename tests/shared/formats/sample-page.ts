import { createNodeFonts } from "../../../main/export/fonts.ts";
import type { Operation, Page } from "../../../shared/engrave/pages.ts";
import type { TextStyle } from "../../../shared/engrave/fonts/font-metrics.ts";

export const fonts = createNodeFonts();

const box = { left: 0, top: 0, right: 0, bottom: 0 };

export const words = (text: string, x: number, y: number, style: TextStyle = "regular", size = 14): Operation[] =>
  fonts.typeset(text, style, size).runs.map((run) => ({
    kind: "text",
    role: "lyric",
    text: run.text,
    font: run.font,
    size,
    x: x + run.x,
    y,
    box: { ...box, right: x + run.x + run.ink.right },
  }));

export const glyph = (text: string, x: number, y: number): Operation => {
  return { kind: "glyph", role: "notehead", text, font: "bravura", size: 40, x, y, box };
};

export function path(data: string, style = {}): Operation {
  const [verbs, points] = [data.replace(/[^A-Z]/g, ""), data.match(/\d+/g)!.map(Number)];
  return { kind: "path", role: "beam", verbs, points, box, ...style };
}

/** A page with one block, 10 points in from its corner. */
export function pageOf(operations: Operation[]): Page {
  const block = { width: 280, height: 180, draw: () => ({ operations, notes: [] }) };
  return { width: 300, height: 200, blocks: [{ block, x: 10, y: 10, firstBar: 0, barCount: 0 }] };
}

/** One of everything that a painter can get wrong. */
export const SAMPLER = [
  ...words('AVATAR office <b>&" To', 0, 20),
  ...words("Во поле, Tiếng", 0, 45, "bold"),
  ...words("difficile", 170, 45, "italic"),
  glyph("\ue050", 5, 110),
  glyph("\ue0a4", 50, 100),
  path("M0 150L100 150", { stroke: 2 }),
  path("M0 160L100 160", { stroke: 2, dash: [6, 4] }),
  path("M120 160C140 130 160 130 180 160C190 170 200 170 210 160", { stroke: 2 }),
  // Two shapes that cross, and turn opposite ways.
  path("M100 90L200 90L200 110L100 110Z"),
  path("M140 70L140 130L160 130L160 70Z"),
];
