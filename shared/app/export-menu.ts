// The items of File > Export: each format, a PDF for each part, and a practice track for each voice.
import { EXPORT_FORMAT_NAMES, EXPORT_FORMATS, type ExportFormatName } from "../formats/index.ts";

interface ExportItem {
  readonly label: string;
  readonly format: ExportFormatName;
  readonly eachPart?: true;
  readonly eachVoice?: true;
}

/** Each writes several files, and stands after its format. */
const SETS = {
  parts: { label: "PDF for Each Part", format: "pdf", eachPart: true },
  practice: { label: "Practice Track for Each Voice", format: "wav", eachVoice: true },
} satisfies Record<string, ExportItem>;

export type ExportName = ExportFormatName | keyof typeof SETS;
export const EXPORT_NAMES = EXPORT_FORMAT_NAMES.flatMap((name): ExportName[] => [
  name,
  ...(["parts", "practice"] as const).filter((set) => SETS[set].format === name),
]);
export const exportOf = (name: ExportName): ExportItem =>
  name === "parts" || name === "practice" ? SETS[name] : { label: EXPORT_FORMATS[name].label, format: name };

type ExportCommand = `export:${ExportName}`;

/** A table with an entry for each export's command. */
export const forEachExport = <Value>(make: (name: ExportName) => Value): Record<ExportCommand, Value> =>
  Object.fromEntries(EXPORT_NAMES.map((name) => [`export:${name}`, make(name)])) as Record<ExportCommand, Value>;
