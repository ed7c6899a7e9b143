// Runs before each file. With a virtual display of its own, a file shares no keyboard or clipboard with another.
import { afterAll } from "vitest";
import { openDesktop } from "../../scripts/setup/desktop.mjs";

afterAll((await openDesktop()).close);
