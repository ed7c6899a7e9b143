import { expect, test } from "vitest";
import { SlicedWork } from "../../renderer/sliced-work.ts";
import type { Steps } from "../../shared/util/steps.ts";

function* spell(word: string, into: string[]): Steps {
  for (const letter of word) yield void into.push(letter);
}

test("work that outlasts its first slice goes on in later tasks", async () => {
  const [work, done] = [new SlicedWork(), [] as string[]];
  const ended = new Promise<void>((resolve) => work.start(spell("abc", done), resolve, 0));
  expect([done, work.isBusy]).toEqual([["a"], true]);
  await ended;
  expect([done, work.isBusy]).toEqual([["a", "b", "c"], false]);
});

test("new work takes the place of the old, which never ends", async () => {
  const [work, done] = [new SlicedWork(), [] as string[]];
  work.start(spell("abc", done), () => done.push("!"), 0);
  await new Promise<void>((resolve) => work.start(spell("xyz", done), resolve, 0));
  expect(done.join("")).toBe("axyz");
});

test("work can be finished at once, and ends only once", () => {
  const [work, done] = [new SlicedWork(), [] as string[]];
  work.start(spell("abc", done), () => done.push("!"), 0);
  work.finish();
  work.finish();
  expect(done.join("")).toBe("abc!");
});

test("work that throws is over", () => {
  const work = new SlicedWork();
  const broken = function* (): Steps {
    yield JSON.parse("{");
  };
  expect(() => work.start(broken())).toThrow(SyntaxError);
  expect(work.isBusy).toBe(false);
});
