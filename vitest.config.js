// @ts-check
import { defineConfig } from "vitest/config";
import { countReporter } from "./scripts/count-reporter.mjs";
import { lacksDisplay } from "./scripts/setup/desktop.mjs";
import { testsLeftOut } from "./scripts/setup/linux-only.mjs";

const LEFT_OUT = testsLeftOut();
const TESTS = "**/*.test.{ts,js,mjs}";
const MOCKED = "tests/**/*.mocked.test.ts";

// These only end a test that hangs, so they leave room for a slow, busy machine.
const deadlines = { testTimeout: 300_000, hookTimeout: 300_000, expect: { poll: { timeout: 60_000 } } };
// Vitest would leave a core idle, which is half of a small machine.
const windowless = { ...deadlines, maxWorkers: "100%", sequence: { groupOrder: 0 } };

export default defineConfig({
  test: {
    reporters: ["default", countReporter],
    projects: [
      {
        test: {
          ...windowless,
          name: "unit",
          include: [`tests/${TESTS}`],
          exclude: ["tests/e2e/**", MOCKED, ...LEFT_OUT],
          // Loading the source anew for each file would take a third of the time.
          isolate: false,
          restoreMocks: true,
          unstubEnvs: true,
          // These tests start hundreds of programs that use no network, and Node would read the certificates in each.
          env: { NODE_EXTRA_CA_CERTS: "" },
        },
      },
      { test: { ...windowless, name: "mocked", include: [MOCKED], exclude: LEFT_OUT } },
      {
        test: {
          ...deadlines,
          name: "e2e",
          include: [`tests/e2e/${TESTS}`],
          exclude: LEFT_OUT,
          globalSetup: "scripts/setup/e2e.mjs",
          setupFiles: "tests/e2e/own-display.ts",
          isolate: false,
          // Windows on one display would take the keyboard from each other.
          maxWorkers: lacksDisplay() ? 2 : 1,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
