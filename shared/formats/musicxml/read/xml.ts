// Finds things in an XML tree. Whatever is missing reads as empty.
import { XmlElement, XmlText } from "@rgrove/parse-xml";

export type Element = XmlElement;

export const children = (parent: Element | undefined, name?: string): Element[] =>
  parent?.children.filter((one): one is Element => one instanceof XmlElement && (!name || one.name === name)) ?? [];

export const child = (parent: Element | undefined, name: string): Element | undefined =>
  parent?.children.find((one): one is Element => one instanceof XmlElement && one.name === name);

/** An element's own text, with the spaces round it. */
export const rawText = (element: Element | undefined): string =>
  element?.children.map((one) => (one instanceof XmlText ? one.text : "")).join("") ?? "";

/** The text of an element, or of its child with this name. */
export const textOf = (element: Element | undefined, name?: string): string =>
  rawText(name ? child(element, name) : element).trim();

export function numberIn(text: string | undefined): number | undefined {
  const number = text?.trim() ? Number(text) : NaN;
  return Math.abs(number) < 1e12 ? number : undefined;
}

export const numberOf = (element: Element | undefined, name?: string): number | undefined =>
  numberIn(textOf(element, name));

/** The nearest whole number within a range. */
export const within = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, Math.round(value)));

export const isHidden = (element: Element | undefined): boolean => element?.attributes["print-object"] === "no";
