#!/usr/bin/env node
import { run } from "./run.ts";

void run(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
});
