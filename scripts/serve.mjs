import { preview } from "vite";
import { inProject, ROOT } from "./project.mjs";

/**
 * Serves dist/web to this machine alone.
 * @param {number} port 0 for any that is free
 * @param {string} [base] the path to serve it under
 */
export async function serveSite(port, base = "/") {
  const server = await preview({
    configFile: false,
    envDir: false,
    logLevel: "silent",
    appType: "mpa",
    root: ROOT,
    base,
    build: { outDir: inProject("dist/web") },
    preview: { host: "localhost", port, strictPort: true },
  });
  const bound = /** @type {import("node:net").AddressInfo} */ (server.httpServer.address());
  return { address: `http://localhost:${bound.port}${base}`, close: () => server.close() };
}
