/** Each folder of shared, and the others that it may import besides util. */
const MAY_IMPORT = {
  util: [],
  music: [],
  syntax: ["music"],
  score: ["music", "syntax"],
  engrave: ["music", "syntax", "score"],
  perform: ["music", "syntax", "score"],
  playback: ["music", "syntax", "score", "perform"],
  formats: ["music", "syntax", "score", "engrave", "perform", "playback"],
  library: ["music", "syntax", "score", "engrave", "perform", "formats"],
  app: ["music", "syntax", "score", "perform", "playback", "formats", "edit"],
  edit: ["music", "syntax", "score", "engrave", "perform", "playback", "formats"],
};

/** The folders of shared that others may import only through their index.ts. */
const STAGES = ["syntax", "score", "engrave", "perform", "playback", "formats", "edit"];

/** @import { IConfiguration, IRegularForbiddenRuleType as Rule } from "dependency-cruiser" */

/**
 * @param {string} name
 * @param {Rule["from"]} from
 * @param {Rule["to"]} to
 * @returns {Rule}
 */
const forbid = (name, from, to) => ({ name, severity: "error", from, to });

/** @param {string} name */
const inPackage = (name) => `(^|/)node_modules/${name}/`;

/** @type {IConfiguration} */
export default {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, below]) =>
      forbid(
        `${folder}-imports-only-the-folders-below-it`,
        { path: `^shared/${folder}/` },
        { path: "^shared/", pathNot: `^shared/(${[folder, "util", ...below].join("|")})/` },
      ),
    ),
    ...STAGES.map((stage) =>
      forbid(
        `${stage}-is-imported-through-its-index`,
        { pathNot: `^shared/${stage}/` },
        { path: `^shared/${stage}/`, pathNot: `^shared/${stage}/index\\.ts$` },
      ),
    ),
    forbid("shared-knows-no-app", { path: "^shared/" }, { path: "^(main|renderer)/" }),
    forbid("main-knows-no-renderer", { path: "^main/" }, { path: "^renderer/" }),
    forbid("renderer-knows-no-main", { path: "^renderer/" }, { path: "^main/" }),
    forbid("source-knows-no-tooling", {}, { path: "^(tests|scripts|dist)/" }),
    forbid("only-main-knows-node", { pathNot: "^main/" }, { dependencyTypes: ["core"] }),
    forbid("only-main-knows-electron", { pathNot: "^main/" }, { path: inPackage("electron") }),
    forbid("only-engrave-knows-vexflow", { pathNot: "^shared/engrave/" }, { path: inPackage("vexflow") }),
    forbid("only-renderer-knows-monaco", { pathNot: "^renderer/" }, { path: inPackage("monaco-editor") }),
    {
      name: "nft-runs-without-electron",
      severity: "error",
      from: { path: "^main/(cli|library)/" },
      to: { path: inPackage("electron"), reachable: true },
    },
    // A cycle that only types close is gone when the code runs.
    forbid("no-cycles", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
    forbid("no-missing-modules", {}, { couldNotResolve: true }),
    forbid("no-unlisted-packages", {}, { dependencyTypes: ["npm-no-pkg", "npm-unknown"] }),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    skipAnalysisNotInRules: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default"],
      mainFields: ["module", "main", "types"],
    },
  },
};
