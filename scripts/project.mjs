// @ts-check
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of the checkout. */
export const ROOT = path.dirname(path.dirname(fileURLToPath(import.meta.url)));

/**
 * The full path of something in the checkout.
 * @param {...string} parts
 * @returns {string}
 */
export function inProject(...parts) {
  return path.join(ROOT, ...parts);
}

/**
 * Runs the body of a script. A failure is printed as its message, with no stack, and sets the exit code.
 * @param {() => unknown} body
 * @returns {Promise<void>}
 */
export async function runScript(body) {
  try {
    await body();
  } catch (error) {
    console.error(messageOf(error));
    process.exitCode = 1;
  }
}

/**
 * The message of anything that was thrown.
 * @param {unknown} error
 * @returns {string}
 */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
