import { expect, test } from "vitest";
import { fileNameFromTitle } from "../../../../shared/formats/export/file-name.ts";

test.each([
  ["Für Elise", "Für Elise"],
  ['../AC/DC: "Why?"', "AC DC Why"],
  ["Con", "Con_"],
  [" ... ", "Untitled"],
  ["🎵".repeat(100), "🎵".repeat(60)],
])("the title %j names a file %j", (title, name) => expect(fileNameFromTitle(title)).toBe(name));
