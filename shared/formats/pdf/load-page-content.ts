/** The work that a thread of `PdfThreads` does on each page, with its libraries. */
export const loadPageContent = async (): Promise<(svg: string) => string> =>
  (await import("./page-content.ts")).pageContent;
