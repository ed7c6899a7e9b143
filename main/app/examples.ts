export interface Example {
  readonly title: string;
  readonly text: string;
}

/** The build puts the files in the bundle. */
const FILES = import.meta.glob<string>("../../assets/examples/*.nft", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** From its first heading, since the parser is too much to load for a menu. */
const titleOf = (text: string): string | undefined => /^# ([^{\r\n]+)/m.exec(text)?.[1]?.trim();

/** Every song of assets/examples, in the order of their titles. */
export const EXAMPLES: readonly Example[] = Object.values(FILES)
  .map((text) => ({ title: titleOf(text) ?? "Untitled", text: text.replaceAll("\r\n", "\n") }))
  .sort((a, b) => a.title.localeCompare(b.title, "en"));
