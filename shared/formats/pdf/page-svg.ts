import type { Page, PathOperation } from "../../engrave/index.ts";
import { pathData, PathElements } from "../svg/paths.ts";

/** Units to the point. Whole numbers are far quicker to print and to parse than fractions. */
const SCALE = 100;

const units = (length: number): number => Math.round(length * SCALE);

/** The paths of a page, as SVG for `pageContent`. svg-to-pdfkit costs by the element, so all blocks share a few. */
export class PageSvg {
  private readonly paths = new PathElements(SCALE);

  constructor(private readonly page: Page) {}

  /** A path of the block whose corner is at `left` and `top`. */
  add(path: PathOperation, left: number, top: number): void {
    const pointAt = (x: number, y: number): string => `${units(left + x)} ${units(top + y)}`;
    const [x = 0, y = 0, toX = 0, toY = 0] = path.points;
    // Stems and staves are most of a page, and each has a coordinate that need not be said twice.
    if (path.verbs === "ML" && x === toX) this.paths.add(path, `M${pointAt(x, y)}V${units(top + toY)}`);
    else if (path.verbs === "ML" && y === toY) this.paths.add(path, `M${pointAt(x, y)}H${units(left + toX)}`);
    else this.paths.add(path, pathData(path, pointAt));
  }

  markup(): string {
    const [width, height] = [units(this.page.width), units(this.page.height)];
    const size = `width="${width / SCALE}" height="${height / SCALE}" viewBox="0 0 ${width} ${height}"`;
    return `<svg ${size}>${this.paths.markup()}</svg>`;
  }
}
