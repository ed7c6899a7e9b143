import { monaco } from "../monaco.ts";

const THEMES = {
  light: { base: "vs", background: "#ffffff", text: "#202226", number: "#70757f", line: "#f4f6fa" },
  dark: { base: "vs-dark", background: "#1d1e21", text: "#e3e4e8", number: "#868b95", line: "#26282d" },
} as const;

/** Makes the editor light or dark with the system. */
export function followSystemTheme(): void {
  for (const [name, { base, background, text, number, line }] of Object.entries(THEMES)) {
    const colors = {
      "editor.background": background,
      "editor.foreground": text,
      "editor.lineHighlightBackground": line,
      "editorLineNumber.foreground": number,
      "editorLineNumber.activeForeground": text,
    };
    monaco.editor.defineTheme(name, { base, inherit: true, rules: [], colors });
  }
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const apply = (): void => monaco.editor.setTheme(dark.matches ? "dark" : "light");
  dark.addEventListener("change", apply);
  apply();
}
