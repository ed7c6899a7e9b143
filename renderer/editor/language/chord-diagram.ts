import { barreOf, type Frets } from "../../../shared/music/instruments/find-shape.ts";

const [WIDTH, HEIGHT, TOP, STRING_GAP] = [112, 100, 16, 13];

/** A chord diagram, in the colour of the text round it. */
export function drawChordDiagram(frets: Frets): SVGElement {
  const make = (name: string, attributes: Record<string, string | number>, words = ""): SVGElement => {
    const made = document.createElementNS("http://www.w3.org/2000/svg", name);
    for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
    made.textContent = words;
    return made;
  };
  const highest = Math.max(...frets);
  const first = highest <= 5 ? 1 : Math.min(...frets.filter((fret) => fret > 0));
  const rows = Math.max(5, highest - first + 1);
  const fretGap = (HEIGHT - TOP - 4) / rows;
  const x = (string: number): number => WIDTH / 2 + (string - (frets.length - 1) / 2) * STRING_GAP;
  const y = (fret: number): number => TOP + (fret - first + 0.5) * fretGap;
  const [left, right] = [x(0), x(frets.length - 1)];
  const stroke = (d: string, width: number, cap = "round"): SVGElement =>
    make("path", { d, stroke: "currentColor", "stroke-width": width, "stroke-linecap": cap, fill: "none" });

  const strings = frets.map((_, string) => `M${x(string)} ${TOP}v${rows * fretGap}`);
  const wires = Array.from({ length: rows + 1 }, (_, row) => `M${left} ${TOP + row * fretGap}H${right}`);
  const fingers = frets.map((fret, string) => {
    if (fret > 0) return stroke(`M${x(string)} ${y(fret)}h0`, 9);
    return stroke(`M${x(string) - 3} 7${fret === 0 ? "a3 3 0 0 0 6 0a3 3 0 0 0-6 0" : "m0-3l6 6m0-6l-6 6"}`, 1.1);
  });
  const barre = barreOf(frets);
  const label = `Frets: ${frets.map((fret) => (fret < 0 ? "x" : fret)).join(" ")}`;
  const svg = make("svg", { width: WIDTH, height: HEIGHT, role: "img", "aria-label": label });
  svg.append(
    stroke([...strings, ...wires].join(""), 0.7),
    first === 1
      ? stroke(`M${left} ${TOP - 1}H${right}`, 3, "butt")
      : make("text", { x: left - 7, y: y(first) + 4, "text-anchor": "end", fill: "currentColor" }, String(first)),
    ...fingers,
    ...(barre ? [stroke(`M${x(barre.from)} ${y(barre.fret)}H${x(barre.to)}`, 9)] : []),
  );
  return svg;
}
