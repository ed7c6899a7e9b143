import { expect, test } from "vitest";
import { findCollisions } from "./support/collisions.ts";
import { engrave, inkOf, wordsOf } from "./support/pages.ts";

test.each(["score", "chart"])("a strum is printed once in a %s, as arrows over the count", (layout) => {
  for (const strum of ['{ pattern = "D-DU-UDU" }', "Strumming: D DU UDU"]) {
    const pages = engrave(`# Song { layout = ${layout} }\n${strum}\n\nAm  Em\nla  la\n\nDm  Em\nla  la`);
    const counts = inkOf(pages, "strum-count");
    const middle = ({ box }) => (box.left + box.right) / 2;
    const arrowOver = (count) => {
      const [shaft, head] = inkOf(pages, "strum").filter((one) => Math.abs(middle(one) - middle(count)) < 3);
      return head ? (head.box.top > shaft.box.top ? "D" : "U") : "-";
    };
    expect([wordsOf(pages, "strum-count").join(""), counts.map(arrowOver).join("")]).toEqual(["1&2&3&4&", "D-DU-UDU"]);
    expect(findCollisions(pages)).toEqual([]);
  }
});

test("several strums say where they start, and sixteenths are counted", () => {
  const pages = engrave('{ sig = 2/4, pattern = "D-DU" }\n[Verse]\nAm\n[Chorus]\n{ pattern = "D-DUX-DU" }\nEm');
  expect(wordsOf(pages, "strum-label")).toEqual(["Verse", "Chorus"]);
  expect(wordsOf(pages, "strum-count").join("")).toBe("1&2&1e&a2e&a");
});
