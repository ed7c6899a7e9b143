import type { Meter } from "../../music/meter.ts";
import { fitsMeter, isStrum } from "../../music/strum.ts";
import { warning, type Options, type ParsedLine, type Problem } from "../../syntax/index.ts";

const optionsOn = ({ content }: ParsedLine): Partial<Options> | undefined =>
  content.scan.heading?.list?.options ?? content.options;

/** Warns of each strum on a heading or a line of options that fills a bar in none of the meters typed there. */
export function checkStrumLengths(lines: readonly ParsedLine[], opening: Meter): Problem[] {
  const typed = lines.filter(optionsOn).map((one) => ({ options: optionsOn(one) ?? {}, line: one.content.scan.line }));
  const meters = [opening, ...typed.flatMap(({ options }) => options.time_signature ?? [])];
  return typed.flatMap(({ options: { pattern = "block" }, line }) => {
    if (!isStrum(pattern) || meters.some((meter) => fitsMeter(pattern, meter))) return [];
    const from = Math.max(0, line.text.search(/pattern/i));
    const message = `this strum has ${pattern.length} signs, which do not fill a bar of ${opening.name}`;
    const hint = "write one for each eighth or each sixteenth, with - where there is no stroke";
    return warning("strum-length", line.place(from, from + "pattern".length), message, hint);
  });
}
