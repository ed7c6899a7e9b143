// @ts-check
import { defineConfig } from "vitest/config";
import { countReporter } from "./scripts/count-reporter.mjs";

const TESTS = "**/*.test.{ts,js,mjs}";

export default defineConfig({
  test: {
    reporters: ["default", countReporter],
    projects: [
      {
        test: {
          name: "unit",
          include: [`tests/${TESTS}`],
          exclude: ["tests/e2e/**"],
          // Vitest would leave a core idle, which is half of a small machine.
          maxWorkers: "100%",
          testTimeout: 60_000,
          hookTimeout: 60_000,
          sequence: { groupOrder: 0 },
        },
      },
      {
        test: {
          name: "e2e",
          include: [`tests/e2e/${TESTS}`],
          globalSetup: "scripts/setup/e2e.mjs",
          // Windows on one display would take the keyboard from each other.
          fileParallelism: false,
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 20_000 } },
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
