import { describe } from "vitest";
import { testClaim } from "./test-claim.ts";

describe("the JSON form", () => {
  testClaim("an entry", '# Air\n2R "Dmin" 4.{F,A}\nsnow', {
    entries: [
      { notes: [], pitches: [] },
      {
        chord_name: "Dmin",
        notes: ["F", "A"],
        pitches: [65, 69],
        bar: 1,
        start: "1/2",
        length: "3/8",
        lyrics: ["snow"],
        line: 2,
        column: 11,
      },
    ],
  });
  testClaim("a slash has notes and no pitches", "{ role = lead }\nDm", {
    json: { format: 1 },
    entries: [{ notes: ["D", "F", "A"], pitches: [] }],
  });
  testClaim("columns are UTF-16 units", '"𝄞" 4G', { entries: [{ column: 6 }] });
  testClaim("diagnostics are in line order", "4G~ 4A\n4B 4Z 4B\n{ capo = x }", {
    problems: "warning:loose-tie@1 error:unknown-token@2 error:bad-option@3",
  });
});
