import { describe, expect, test } from "vitest";
import { fitSlur, heightAt, type CurvePoint } from "../../../../shared/engrave/draw/curves/slur-shape.ts";
import type { Operation } from "../../../../shared/engrave/pages.ts";
import { engrave, inkOf } from "../support/pages.ts";

const ink = (text: string, ...roles: string[]) => {
  const pages = engrave(text);
  return roles.map((role) => inkOf(pages, role));
};
const count = (text: string, role: string) => ink(text, role)[0]!.length;
const middle = ({ box }: Operation) => (box.left + box.right) / 2;
const height = ({ box }: Operation) => box.bottom - box.top;

describe("beams", () => {
  test("pass over a short rest inside a beat, clear of it", () => {
    const [beams, rests, flags] = ink("16G 16R 16A 16B 2.C", "beam", "rest", "flag");
    expect([beams!.length, flags!.length]).toEqual([2, 0]);
    expect(beams![0]!.box.bottom).toBeLessThan(rests![0]!.box.top);
  });

  test("of eight 32nds are joined in the middle by the outer one alone", () => {
    expect(count("32C5*8 2.C", "beam")).toBe(5);
  });

  test("have a stub that points to the note which completes its beat", () => {
    const [beams, stems] = ink("{ sig = 6/8 }\n8G 16G 8.G 4.G", "beam", "stem");
    expect(middle(beams![1]!)).toBeGreaterThan(middle(stems![1]!));
  });

  test("lie level over a pattern that repeats", () => {
    const [[rocking], [even]] = [ink("8C 8G 8C 8G 2C", "beam")[0]!, ink("8G*4 2C", "beam")[0]!];
    expect(height(rocking!)).toBeCloseTo(height(even!));
  });

  test("stand in for the bracket of a tuplet inside them", () => {
    expect(count("8C 24D 24E 24F 2.G", "tuplet-bracket")).toBe(0);
    expect(count("6C 12D 2.G", "tuplet-bracket")).toBe(2);
  });
});

describe("two voices", () => {
  test("share the dot of a shared head", () => {
    expect(count("2.C5 4D5 & 2.C5 4B |", "dot")).toBe(1);
  });

  test("on one line have the dotted head next to its dot", () => {
    const [heads] = ink("4.G 8A 2B & 2G 2E |", "notehead");
    expect(middle(heads![0]!)).toBeGreaterThan(middle(heads![3]!));
  });

  test("share a rest of the same length only", () => {
    expect(count("2R 2G & 2R 2E |", "rest")).toBe(1);
    expect(count("2R 2G & 4R 2.E |", "rest")).toBe(2);
  });
});

describe("slurs", () => {
  test("arch over a high note and keep their ends at their notes", () => {
    const under: CurvePoint[] = [
      [60, 25],
      [110, 30],
    ];
    const slur = fitSlur([0, 0], [200, 0], under, 34, 15);
    expect([slur.from[1], slur.to[1]]).toEqual([0, 0]);
    for (const [x, y] of under) expect(heightAt(slur, x)).toBeGreaterThanOrEqual(y - 0.01);
  });

  test("lift only the end that has a high note beside it", () => {
    const slur = fitSlur([0, 0], [200, 0], [[185, 40]], 44, 15);
    expect(slur.from[1]).toBe(0);
    expect(heightAt(slur, 185)).toBeGreaterThanOrEqual(39.99);
  });

  test("keep their side over the end of a line", () => {
    const [slurs, heads] = ink("2E!slur 2F | !break\n2C5 2D5!/slur |", "slur", "notehead");
    expect(slurs![0]!.box.bottom).toBeLessThan(heads![0]!.box.top);
    expect(slurs![1]!.box.bottom).toBeLessThan(heads![3]!.box.top);
  });

  test("end under a fermata", () => {
    const [slurs, marks] = ink("(2C5 2E5!fermata)", "slur", "articulation");
    expect(slurs![0]!.box.top).toBeGreaterThan(marks![0]!.box.bottom);
  });

  test("go under a grace note, whichever way the main stem points", () => {
    const [slurs, heads] = ink("(8E5!grace 1D5)", "slur", "notehead");
    expect(slurs![0]!.box.top).toBeGreaterThan(heads![0]!.box.bottom);
  });

  test("show a hammer-on once, typed or not", () => {
    expect([count("2C 2D!hammer", "slur"), count("(2C 2D!hammer)", "slur")]).toEqual([1, 1]);
  });
});

test("a tie between stems that differ goes above", () => {
  const [ties, heads] = ink("8E 8B~ 4B 2R", "tie", "notehead");
  expect(ties![0]!.box.bottom).toBeLessThan(heads![1]!.box.top + height(heads![1]!) / 2);
});

test("only a lone grace eighth is struck through", () => {
  expect(count("8D!grace 2C 8E!grace 8D!grace 4C 4D!grace 4C", "grace-stroke")).toBe(1);
});
