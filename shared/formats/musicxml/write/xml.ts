// Builds markup. A user's words go in only through `leaf` and attributes, which escape them.
import { escaped } from "../../svg/markup.ts";

/** Markup, or something that stands for none. */
export type Markup = string | false | undefined;
export type Attributes = Readonly<Record<string, string | number | undefined>>;

function opening(name: string, attributes: Attributes): string {
  let text = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) text += ` ${key}="${escaped(String(value))}"`;
  }
  return text;
}

export const joined = (children: readonly Markup[]): string => children.filter(Boolean).join("");

/** An element on one line. */
export function tag(name: string, attributes: Attributes = {}, ...children: Markup[]): string {
  const inner = joined(children);
  return inner ? `${opening(name, attributes)}>${inner}</${name}>` : `${opening(name, attributes)}/>`;
}

/** An element that holds words or a number, or nothing if there is no value. */
export const leaf = (name: string, value: string | number | undefined, attributes: Attributes = {}): string =>
  value === undefined ? "" : tag(name, attributes, escaped(String(value)));

/** An element that is left out when it has no children. */
export const wrapped = (name: string, ...children: Markup[]): string =>
  children.some(Boolean) ? tag(name, {}, ...children) : "";

/** An element `depth` levels down, with a line for each child. */
export function block(depth: number, name: string, attributes: Attributes, children: readonly Markup[]): string {
  const margin = `\n${"  ".repeat(depth)}`;
  const lines = children.filter(Boolean).join(`${margin}  `);
  return `${opening(name, attributes)}>${margin}  ${lines}${margin}</${name}>`;
}
