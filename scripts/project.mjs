import path from "node:path";

/** The folder of the checkout. */
export const ROOT = path.dirname(import.meta.dirname);

/**
 * The full path of something in the checkout.
 * @param {...string} parts
 */
export const inProject = (...parts) => path.join(ROOT, ...parts);

/**
 * Runs the body of a script. A failure is printed as its message, with no stack, and sets the exit code.
 * @param {() => unknown} body
 */
export async function runScript(body) {
  try {
    await body();
  } catch (error) {
    console.error(messageOf(error));
    process.exitCode = 1;
  }
}

/** @param {unknown} error anything that was thrown */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
