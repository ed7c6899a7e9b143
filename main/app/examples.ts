import { examplesOf } from "../../shared/app/examples.ts";

/** Every song of assets/examples. The build puts the files in the bundle. */
export const EXAMPLES = examplesOf(
  import.meta.glob<string>("../../assets/examples/*.nft", { query: "?raw", import: "default", eager: true }),
);
