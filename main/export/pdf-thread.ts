// A thread that answers each page's SVG with its commands, in the order of asking.
import { parentPort } from "node:worker_threads";
import { loadPageContent } from "../../shared/formats/index.ts";

void loadPageContent().then((pageContent) =>
  parentPort?.on("message", (svg: string) => parentPort?.postMessage(pageContent(svg))),
);
