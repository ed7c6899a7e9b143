// Works out the font, indents and tab stops of Word's text, from its own properties and the styles under them.
import { child, children, numberIn, type Element } from "../../musicxml/read/xml.ts";
import type { WordParts } from "./archive.ts";
import { fontNamed, type Font } from "./fonts.ts";

/** Lengths are in points. */
export interface ParagraphStyle {
  readonly indent: number;
  /** What the first line is indented by, besides. */
  readonly firstIndent: number;
  readonly tabs: readonly number[];
  /** The share of a line's spare room that is on its left. */
  readonly alignment: number;
  readonly spaceBefore: number;
  readonly spaceAfter: number;
}

export interface RunStyle {
  readonly font: Font;
  readonly size: number;
  readonly letterSpace: number;
  readonly isHidden: boolean;
}

/** Elements of properties, of which the first that has one decides. */
type Layers = readonly (Element | undefined)[];

const ALIGNMENTS: Readonly<Record<string, number>> = { center: 0.5, right: 1, end: 1 };
/** Styles may be based on one another in a ring. */
const MOST_STYLES = 20;

const valueIn = (layers: Layers, name: string, attribute = "w:val"): string | undefined =>
  layers.map((layer) => child(layer, name)?.attributes[attribute]).find((value) => value !== undefined);

/** Word measures in twentieths of a point. */
export const pointsOf = (twips: string | undefined): number => (numberIn(twips) ?? 0) / 20;

function isOn(layers: Layers, name: string): boolean {
  const found = layers.map((layer) => child(layer, name)).find(Boolean);
  return found !== undefined && !/^(?:0|false|off)$/.test(found.attributes["w:val"] ?? "");
}

export class Styles {
  readonly defaultTab: number;
  readonly #byId: ReadonlyMap<string | undefined, Element>;
  readonly #defaults: Element | undefined;
  readonly #normal: string | undefined;
  readonly #themeFonts: Element | undefined;

  constructor({ styles, settings, theme }: WordParts) {
    const all = children(styles, "w:style");
    this.#byId = new Map(all.map((style) => [style.attributes["w:styleId"], style]));
    this.#defaults = child(styles, "w:docDefaults");
    this.#normal = all.find(({ attributes }) => attributes["w:type"] === "paragraph" && attributes["w:default"] === "1")
      ?.attributes["w:styleId"];
    this.#themeFonts = child(child(theme, "a:themeElements"), "a:fontScheme");
    this.defaultTab = Math.abs(pointsOf(valueIn([settings], "w:defaultTabStop"))) || 36;
  }

  ofParagraph(paragraph: Element): ParagraphStyle {
    const owners = [paragraph, ...this.#stylesOf(paragraph), child(this.#defaults, "w:pPrDefault")];
    const layers = owners.map((owner) => child(owner, "w:pPr"));
    const length = (name: string, attribute: string): number => pointsOf(valueIn(layers, name, attribute));
    const tabs = new Set<number>();
    for (const { attributes } of layers.toReversed().flatMap((layer) => children(child(layer, "w:tabs"))))
      tabs[attributes["w:val"] === "clear" ? "delete" : "add"](pointsOf(attributes["w:pos"]));
    return {
      indent: length("w:ind", "w:left") || length("w:ind", "w:start"),
      firstIndent: -length("w:ind", "w:hanging") || length("w:ind", "w:firstLine"),
      tabs: [...tabs].sort((a, b) => a - b),
      alignment: ALIGNMENTS[valueIn(layers, "w:jc") ?? ""] ?? 0,
      spaceBefore: length("w:spacing", "w:before"),
      spaceAfter: length("w:spacing", "w:after"),
    };
  }

  ofRun(run: Element, paragraph: Element): RunStyle {
    const own = this.#chain(valueIn([child(run, "w:rPr")], "w:rStyle"));
    const owners = [run, ...own, ...this.#stylesOf(paragraph), child(this.#defaults, "w:rPrDefault")];
    const layers = owners.map((owner) => child(owner, "w:rPr"));
    const isSmall = /script$/.test(valueIn(layers, "w:vertAlign") ?? "");
    return {
      font: fontNamed(layers.map((layer) => this.#fontIn(layer)).find(Boolean) ?? "Times", isOn(layers, "w:b")),
      size: (Math.max(2, numberIn(valueIn(layers, "w:sz")) ?? 20) / 2) * (isSmall ? 0.65 : 1),
      letterSpace: pointsOf(valueIn(layers, "w:spacing")),
      isHidden: isOn(layers, "w:vanish"),
    };
  }

  #fontIn(layer: Element | undefined): string | undefined {
    const themed = valueIn([layer], "w:rFonts", "w:asciiTheme");
    if (!themed) return valueIn([layer], "w:rFonts", "w:ascii");
    const fonts = child(this.#themeFonts, themed.startsWith("major") ? "a:majorFont" : "a:minorFont");
    return valueIn([fonts], "a:latin", "typeface") ?? "Calibri";
  }

  #stylesOf(paragraph: Element): Element[] {
    return this.#chain(valueIn([child(paragraph, "w:pPr")], "w:pStyle") ?? this.#normal);
  }

  /** A style, and those that it is based on. */
  #chain(id: string | undefined, left = MOST_STYLES): Element[] {
    const style = id === undefined || left === 0 ? undefined : this.#byId.get(id);
    return style ? [style, ...this.#chain(valueIn([style], "w:basedOn"), left - 1)] : [];
  }
}
