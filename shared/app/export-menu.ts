// The items of File > Export: each format, and a PDF for each part.
import { EXPORT_FORMAT_NAMES, EXPORT_FORMATS, type ExportFormatName } from "../formats/index.ts";

export type ExportName = ExportFormatName | "parts";
export const EXPORT_NAMES = EXPORT_FORMAT_NAMES.flatMap((name): ExportName[] =>
  name === "pdf" ? [name, "parts"] : [name],
);
export const exportOf = (name: ExportName): { label: string; format: ExportFormatName; eachPart?: true } =>
  name === "parts"
    ? { label: "PDF for Each Part", format: "pdf", eachPart: true }
    : { label: EXPORT_FORMATS[name].label, format: name };

type ExportCommand = `export:${ExportName}`;

/** A table with an entry for each export's command. */
export const forEachExport = <Value>(make: (name: ExportName) => Value): Record<ExportCommand, Value> =>
  Object.fromEntries(EXPORT_NAMES.map((name) => [`export:${name}`, make(name)])) as Record<ExportCommand, Value>;
