import { expect, test } from "vitest";
import { readScore } from "../../../../shared/score/reader.ts";

test("options under a staff's heading belong to that staff, and not to its part", () => {
  const { staves } = readScore("# Song\n# Piano\n## Right\n{ volume = 40 }\n1C5\n## Left\n1C3").score;
  expect(staves.map(({ name, options }) => [name, options.volume === 40])).toEqual([
    ["Right", true],
    ["Left", false],
  ]);
});
