// Builds markup. A user's words go in only through `leaf` and attributes, which escape them.
import { escapeXml } from "../../svg/markup.ts";

/** Markup, or something that stands for none. */
export type Markup = string | false | undefined;
export type Attributes = Readonly<Record<string, string | number | undefined>>;

function opening(name: string, attributes: Attributes): string {
  let text = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) text += ` ${key}="${escapeXml(String(value))}"`;
  }
  return text;
}

export const joined = (children: readonly Markup[]): string => children.filter(Boolean).join("");

export function tag(name: string, attributes: Attributes = {}, ...children: Markup[]): string {
  const inner = joined(children);
  return inner ? `${opening(name, attributes)}>${inner}</${name}>` : `${opening(name, attributes)}/>`;
}

/** An element that holds words or a number, or nothing if there is no value. */
export const leaf = (name: string, value: string | number | undefined, attributes: Attributes = {}): string =>
  value === undefined ? "" : tag(name, attributes, escapeXml(String(value)));

/** An element that is left out when it has no children. */
export const wrapped = (name: string, ...children: Markup[]): string =>
  children.some(Boolean) ? tag(name, {}, ...children) : "";

/** An element with any number of children. */
export const block = (name: string, attributes: Attributes, children: readonly Markup[]): string =>
  tag(name, attributes, joined(children));

/** Puts each element on a line of its own. MuseScore 3 loses its place in a file with no space between them. */
export function indented(markup: string): string {
  let depth = 0;
  // Words are escaped, so every angle bracket belongs to a tag.
  const lines = markup.split(/(?<=>)(?=<)/).map((line) => {
    if (line.startsWith("</")) return "  ".repeat(--depth) + line;
    const opens = !line.endsWith("/>") && !line.includes("</");
    return "  ".repeat(opens ? depth++ : depth) + line;
  });
  return lines.join("\n");
}
