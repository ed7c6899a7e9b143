import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { CONTENT_SECURITY_POLICY, pageFileAt } from "../../../../main/app/security/page-files.ts";

const root = resolve("dist", "renderer");

test("an address of the app is a file of the page", () => {
  expect(pageFileAt(root, "nifty://app/assets/a%20b.js?v=1")).toEqual({
    path: join(root, "assets", "a b.js"),
    type: "text/javascript; charset=utf-8",
  });
});

test.each(["nifty://app/..%2Fapp%2Fmain.cjs", "nifty://app/..%2Frenderer2/a", "nifty://apps/a.js", "nifty://app/%"])(
  "%s is no file",
  (address) => expect(pageFileAt(root, address)).toBeUndefined(),
);

test("the page states the policy that it is served with", () => {
  expect(readFileSync("renderer/index.html", "utf8")).toContain(`content="${CONTENT_SECURITY_POLICY}"`);
});
