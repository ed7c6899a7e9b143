// A strum as arrows over the count.
import type { Meter } from "../../music/meter.ts";
import { strokesInBar, type Stroke } from "../../music/strum.ts";
import type { UsedStrum } from "../../score/index.ts";
import { paragraph } from "./paragraph.ts";
import { Pen, type Stamp } from "./pen.ts";
import type { ScoreFonts } from "./score-fonts.ts";

const ROLE = "strum";
/** In units. */
const [PITCH, HEIGHT, HEAD, LINE, GAP] = [21, 28, 4.5, 1.8, 44];
const [COUNT_SIZE, LABEL_SIZE] = [17, 18];
/** What is counted between two beats, by how many strokes a beat has. */
const BETWEEN: Readonly<Record<number, string>> = { 2: " &", 4: " e&a", 8: "  e & a " };

function drawStroke(pen: Pen, stroke: Stroke, x: number): void {
  if (stroke === "X")
    for (const way of [-HEAD, HEAD]) pen.line(ROLE, x - way, HEIGHT / 2 - HEAD, x + way, HEIGHT / 2 + HEAD, LINE);
  if (stroke !== "D" && stroke !== "U") return;
  const [tail, neck, tip] = stroke === "D" ? [0, HEIGHT - 2 * HEAD, HEIGHT] : [HEIGHT, 2 * HEAD, 0];
  pen.line(ROLE, x, tail, x, neck, LINE);
  pen.path(ROLE, "MLLZ", [x - HEAD, neck, x + HEAD, neck, x, tip]);
}

function countAt(index: number, value: number, { unit }: Meter): string {
  const perBeat = value / unit;
  return index % perBeat === 0 || perBeat < 1
    ? `${index / perBeat + 1}`
    : (BETWEEN[perBeat]?.charAt(index % perBeat) ?? "");
}

function strumDiagram(fonts: ScoreFonts, { strum, meter }: UsedStrum, label: string, room: number): Stamp {
  const { strokes, value } = strokesInBar(strum, meter);
  const pen = new Pen();
  const perRow = Math.max(1, Math.floor(room / PITCH));
  if (label) pen.stamp(paragraph(fonts, label, { role: "strum-label", style: "italic", size: LABEL_SIZE }, room), 0, 0);
  const top = label ? pen.toStamp().box.bottom + 6 : 0;
  strokes.forEach((stroke, index) => {
    const [x, text] = [((index % perRow) + 0.5) * PITCH, countAt(index, value, meter)];
    pen.y = top + Math.floor(index / perRow) * (HEIGHT + 2 * COUNT_SIZE);
    drawStroke(pen, stroke, x);
    const count = fonts.words(text, "strum-count", /\d/.test(text) ? "bold" : "regular", COUNT_SIZE);
    pen.stamp(count, x - count.width / 2, HEIGHT + COUNT_SIZE + 2);
  });
  return pen.toStamp();
}

/** The strums of a piece in rows. Where there are several, each says where it starts. */
export function strumRows(fonts: ScoreFonts, strums: readonly UsedStrum[], room: number): Stamp[] {
  const rows: Pen[] = [];
  let x = Infinity;
  strums.forEach((used, index) => {
    const { section, bar } = used;
    const isNamed = section !== undefined && section !== strums[index - 1]?.section;
    const label = strums.length === 1 ? "" : isNamed ? section : `Bar ${bar}`;
    const stamp = strumDiagram(fonts, used, label, room);
    if (x + stamp.width > room) {
      rows.push(new Pen());
      x = 0;
    }
    rows.at(-1)?.stamp(stamp, x, -stamp.box.bottom);
    x += stamp.width + GAP;
  });
  return rows.map((pen) => pen.toStamp());
}
