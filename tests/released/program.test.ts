import { spawnSync } from "node:child_process";
import fs from "node:fs";
import Ajv from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { inProject } from "../../scripts/project.mjs";
import { consumer } from "../shared/library/consumer.ts";
import { storedText } from "./stored.ts";

test("a program written against the release compiles strictly, and runs", () => {
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    target: "es2022",
    module: "nodenext",
    types: ["node"],
    typeRoots: [inProject("node_modules/@types")],
  };
  const cwd = consumer({
    "program.mts": fs.readFileSync(new URL("program.mts", import.meta.url), "utf8"),
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["program.mts"] }),
  });
  const node = (script: string) => spawnSync(process.execPath, [script], { cwd, encoding: "utf8" });
  expect(node(inProject("node_modules/typescript-7/bin/tsc"))).toMatchObject({ stdout: "", status: 0 });
  expect(node("program.mjs")).toMatchObject({ stdout: "done\n", stderr: "", status: 0 });
});

test.each(["song", "sheet"])("the released JSON of %s.nft fits the schema", (song) => {
  const fits = new Ajv().compile(JSON.parse(fs.readFileSync(inProject("dist/library/schema.json"), "utf8")));
  fits(JSON.parse(storedText(`${song}.json.txt`)));
  expect(fits.errors).toBeNull();
});
