/** The work that a `PdfThread` does on each page, with its libraries. */
export const loadPageContent = async (): Promise<(svg: string) => string> =>
  (await import("./page-content.ts")).pageContent;
