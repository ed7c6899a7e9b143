export interface ExampleSong {
  readonly title: string;
  readonly text: string;
}

/** From its first heading, since the parser is too much to load for a menu. */
const titleOf = (text: string): string | undefined => /^# ([^{\r\n]+)/m.exec(text)?.[1]?.trim();

/** The songs of some files, in the order of their titles. `localeCompare` would load a collator as the app starts. */
export const examplesOf = (files: Readonly<Record<string, string>>): ExampleSong[] =>
  Object.values(files)
    .map((text) => ({ title: titleOf(text) ?? "Untitled", text: text.replaceAll("\r\n", "\n") }))
    .sort((a, b) => (a.title < b.title ? -1 : 1));
