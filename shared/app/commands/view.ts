import type { MenuCommand, MenuItem } from "./command.ts";

export const VIEW_COMMANDS = {
  viewPages: { label: "Pages", ticked: ({ view }) => view === "pages" },
  viewWidth: { label: "Fit Width", ticked: ({ view }) => view === "width" },
  layoutAuto: { label: "As the Song Asks", ticked: ({ layout }) => layout === "auto" },
  layoutScore: { label: "Score", ticked: ({ layout }) => layout === "score" },
  layoutChart: { label: "Chart", ticked: ({ layout }) => layout === "chart" },
  zoomIn: { label: "Zoom In", keys: "CmdOrCtrl+=" },
  zoomOut: { label: "Zoom Out", keys: "CmdOrCtrl+-" },
  zoomReset: { label: "Reset Zoom", keys: "CmdOrCtrl+0" },
  textLarger: { label: "Larger", keys: "CmdOrCtrl+Alt+=" },
  textSmaller: { label: "Smaller", keys: "CmdOrCtrl+Alt+-" },
  textReset: { label: "Normal", keys: "CmdOrCtrl+Alt+0" },
  switchPane: { label: "Switch Between Text and Score", keys: "CmdOrCtrl+J" },
} satisfies Record<string, MenuCommand>;

export type ViewCommand = keyof typeof VIEW_COMMANDS;

export const VIEW_MENU: readonly MenuItem<ViewCommand>[] = [
  "viewPages",
  "viewWidth",
  { label: "Layout", items: ["layoutAuto", "layoutScore", "layoutChart"] },
  "-",
  "zoomIn",
  "zoomOut",
  "zoomReset",
  { label: "Text Size", items: ["textLarger", "textSmaller", "textReset"] },
  "-",
  "switchPane",
];
