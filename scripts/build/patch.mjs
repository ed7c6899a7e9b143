/**
 * Replaces some code in a library as it is bundled, and fails the build if that code has gone.
 * @param {RegExp} file
 * @param {string} old
 * @param {string} replacement
 * @returns {import("vite").Plugin}
 */
export const patchLibrary = (file, old, replacement) => ({
  name: "patch-library",
  transform: {
    filter: { id: file },
    handler(code, id) {
      if (!code.includes(old)) this.error(`${id} has changed: see whether its patch is still needed.`);
      return code.replace(old, replacement);
    },
  },
});
