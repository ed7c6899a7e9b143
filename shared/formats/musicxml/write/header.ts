// What comes before the parts: the work, its makers, the paper and the words at the head of the first page.
import { paperFor } from "../../../engrave/index.ts";
import type { Score } from "../../../score/index.ts";
import type { Options } from "../../../syntax/index.ts";
import { block, leaf, tag, wrapped, type Markup } from "./xml.ts";

const MILLIMETRES_TO_THE_POINT = 25.4 / 72;

/** In tenths of a staff space. */
type PageSize = Readonly<Record<"width" | "height" | "margin", number>>;

function identification({ composer, lyricist, translator, arranger, artist, copyright, metadata }: Options): string {
  const creators = Object.entries({ composer, lyricist, translator, arranger, artist });
  const stated = ["accidental", "beam"].map((element) => tag("supports", { element, type: "yes" }));
  return block("identification", {}, [
    ...creators.map(([type, name]) => name && leaf("creator", name, { type })),
    copyright && leaf("rights", copyright),
    tag("encoding", {}, leaf("software", "Nifty"), ...stated),
    wrapped("miscellaneous", ...metadata.map(([name, value]) => leaf("miscellaneous-field", value, { name }))),
  ]);
}

function defaults({ width, height, margin }: PageSize, scale: number): string {
  const margins = ["left", "right", "top", "bottom"].map((side) => leaf(`${side}-margin`, margin));
  const size = [leaf("page-height", height), leaf("page-width", width)];
  return block("defaults", {}, [
    tag("scaling", {}, leaf("millimeters", (40 * scale * MILLIMETRES_TO_THE_POINT).toFixed(3)), leaf("tenths", 40)),
    tag("page-layout", {}, ...size, tag("page-margins", { type: "both" }, ...margins)),
  ]);
}

/** Some programs tell a title from a composer only by where it stands, so each has its place as well as its type. */
function credits(options: Options, { width, height, margin }: PageSize): Markup[] {
  const { title, subtitle, artist, lyricist, translator, composer, arranger, copyright: rights } = options;
  const texts = { title, subtitle, artist, lyricist, translator, composer, arranger, rights };
  const top = height - margin;
  const across = { left: margin, center: Math.round(width / 2), right: width - margin };
  const credit = (type: keyof typeof texts, justify: keyof typeof across, y: number, size: number): Markup => {
    const text = texts[type];
    const valign = justify === "center" && y > margin ? "top" : "bottom";
    const place = { "default-x": across[justify], "default-y": y, "font-size": size, justify, valign };
    return text && tag("credit", { page: 1 }, leaf("credit-type", type), leaf("credit-words", text, place));
  };
  return [
    credit("title", "center", top, 22),
    credit("subtitle", "center", top - 56, 13),
    credit("artist", "center", top - (subtitle ? 88 : 56), 12),
    credit("lyricist", "left", top - 130, 11),
    credit("translator", "left", top - 156, 11),
    credit("composer", "right", top - 130, 11),
    credit("arranger", "right", top - 156, 11),
    credit("rights", "center", margin, 8),
  ];
}

export function headerOf({ options }: Score): Markup[] {
  const { width, height, margin, scale } = paperFor(options, {});
  const tenths = (points: number): number => Math.round(points / scale);
  const page = { width: tenths(width), height: tenths(height), margin: tenths(margin) };
  return [
    options.title && tag("work", {}, leaf("work-title", options.title)),
    identification(options),
    defaults(page, scale),
    ...credits(options, page),
  ];
}
