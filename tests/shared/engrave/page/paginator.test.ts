import { expect, test } from "vitest";
import { WorkCounts } from "../../../../shared/engrave/cache/work-counts.ts";
import { ScoreFonts } from "../../../../shared/engrave/ink/score-fonts.ts";
import { Paginator } from "../../../../shared/engrave/page/paginator.ts";
import { paperFor } from "../../../../shared/engrave/page/paper.ts";
import { ScoreLayout } from "../../../../shared/engrave/score-layout.ts";
import { readScore } from "../../../../shared/score/index.ts";
import { finish } from "../../../../shared/util/steps.ts";
import { findCollisions } from "../support/collisions.ts";
import { metrics, wordsOf } from "../support/pages.ts";

test("the blocks of two pieces share a page", () => {
  const [fonts, work] = [new ScoreFonts(metrics, "bravura"), new WorkCounts()];
  const scores = ["# Jig\n4C 4D 2E", "# Reel\n4G 4A 2B"].map((text) => readScore(text).score);
  const paper = paperFor(scores[0]!.options, {});
  const items = scores.flatMap((score) => finish(new ScoreLayout(fonts, work).blocks(score, paper)).items);
  const pages = new Paginator(fonts, work).paginate({ layout: "score", items }, paper, "Free");
  expect(pages).toHaveLength(1);
  expect([wordsOf(pages, "title"), wordsOf(pages, "copyright")]).toEqual([["Jig", "Reel"], ["Free"]]);
  expect(findCollisions(pages)).toEqual([]);
});
