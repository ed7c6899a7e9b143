// Usage: npm run web [-- PORT]
import { buildStaleTargets } from "./build/stale.mjs";
import { runScript } from "./project.mjs";
import { serveSite } from "./serve.mjs";

await runScript(async () => {
  const [port = "8440", ...others] = process.argv.slice(2).filter((word) => word !== "--port");
  if (others.length > 0 || !/^\d+$/.test(port) || Number(port) > 65_535)
    throw new Error("Usage: npm run web [-- PORT], where the port is a number up to 65535, or 0 for any free one.");
  await buildStaleTargets(["web"]);
  const { address } = await serveSite(Number(port));
  console.log(`Nifty is at ${address} until you press Ctrl+C.`);
});
