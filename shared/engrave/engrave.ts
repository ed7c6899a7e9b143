// Score to Pages: measure the bars, break them into lines, and deal the lines out to pages. Drawing comes later.
import type { Bar, Score } from "../score/model.ts";
import { Chart } from "./chart/chart.ts";
import { Face } from "./ink/face.ts";
import { Kept } from "./kept.ts";
import { Goal } from "./measure/goal.ts";
import { Measurer } from "./measure/measurer.ts";
import { sectionLeadsText } from "./measure/signs.ts";
import { PageBreaker, type Strip } from "./page/breaks.ts";
import { Matter } from "./page/matter.ts";
import { paperFor, type Paper } from "./page/paper.ts";
import type { Page, View } from "./pages.ts";
import { namesOf } from "./system/names.ts";
import { Systems, type SystemStrip } from "./system/systems.ts";
import { Tally } from "./tally.ts";
import type { Typecase } from "./type/typecase.ts";

/** The widest that the words of one bar may be. It moves in steps, so that resizing a window rarely measures anew. */
const roomForWords = (room: number): number => Math.max(120, Math.min(760, Math.floor((room - 140) / 80) * 80));

/** The text before a bar, with the section's name where the text belongs under it. */
function textBefore(bar: Bar, matter: Matter): Strip[] {
  const lines = bar.textBefore ?? [];
  const named = sectionLeadsText(bar) ? lines.findIndex((line) => line.inSection) : -1;
  return lines.flatMap((line, index) => [
    ...(index === named && bar.section ? [matter.heading(bar.section)] : []),
    ...matter.text(line),
  ]);
}

/** Lays scores out on pages. It remembers its work, so a score that is mostly the same as the last costs little. */
export class Engraver {
  /** Counts the work done since it was made. */
  readonly measured = new Tally();
  private readonly typecase: Typecase;
  private readonly face = new Kept<Face>();
  private readonly measurer = new Kept<Measurer>();
  private readonly matter = new Kept<Matter>();
  private readonly systems = new Kept<Systems>();
  private readonly pages = new Kept<PageBreaker>();
  private readonly goal = new Goal();
  private readonly texts = new WeakMap<SystemStrip, readonly Strip[]>();
  private readonly chart = new Kept<Chart>();

  constructor(typecase: Typecase) {
    this.typecase = typecase;
  }

  /** At least one page. The result does not depend on what was engraved before. */
  engrave(score: Score, view: View = {}): readonly Page[] {
    const { options } = score;
    const paper = paperFor(options, view);
    const face = this.face.for(options.font, () => new Face(this.typecase, options.font));
    const press = JSON.stringify([options.font, paper]);
    const matter = this.matter.for(press, () => new Matter(face, paper));
    if ((view.layout ?? options.layout) === "chart") {
      const chart = this.chart.for(press, () => new Chart(face, paper));
      const pages = chart.pages(score, {
        foot: (page) => matter.foot(page, options.copyright),
        systems: (passages) => this.music(passages, face, paper, matter),
      });
      if (pages) return pages;
    }
    const strips = matter.title(score).concat(
      matter.shapes(score.shapes),
      this.music(score, face, paper, matter),
      score.textAfter.flatMap((line) => matter.text(line)),
    );
    const { copyright } = options;
    return this.pages
      .for(
        `${press}${copyright ?? ""}`,
        () => new PageBreaker(paper, (page) => matter.foot(page, copyright), this.measured),
      )
      .break(strips);
  }

  private music({ options, staves, bars }: Score, face: Face, paper: Paper, matter: Matter): Strip[] {
    const layout = staves.map(({ name, part, options: own }) => [
      name,
      part,
      own.staff_size,
      own.hide_rests,
      own.chord_position,
    ]);
    const systems = this.systems.for(JSON.stringify([face.music, paper, options.bar_numbers, layout]), () => {
      const [firstNames, names] = [namesOf(face, staves, true), namesOf(face, staves, false)];
      return new Systems({ face, staves, numbers: options.bar_numbers, firstNames, names }, paper, this.measured);
    });
    const room = roomForWords(paper.room - systems.band.names.indent);
    const goal = this.goal.of(bars);
    const sizes = staves.map((staff) => staff.options.staff_size);
    const measurer = this.measurer.for(
      `${face.music} ${room} ${goal} ${sizes.join()}`,
      () => new Measurer({ face, room, goal }, sizes, this.measured),
    );
    const measures = measurer.measure(bars, options.hide_rests && staves.every((staff) => staff.options.hide_rests));

    const strips: Strip[] = [];
    systems.stripsFor(measures).forEach((strip) => {
      if (strip.afterText) {
        let text = this.texts.get(strip);
        if (!text) this.texts.set(strip, (text = textBefore(strip.afterText, matter)));
        for (const row of text) strips.push(row);
      }
      strips.push(strip);
    });
    return strips;
  }
}
