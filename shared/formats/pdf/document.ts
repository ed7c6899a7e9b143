import PDFDocument from "pdfkit";

/** A font as pdfkit keeps it. */
export interface DocumentFont {
  readonly id: string;
  ref(): unknown;
  encode(text: string): [codes: string[], positions: object[]];
}

/** pdfkit makes a buffer of each drawing command. This gathers them, to be written as one. */
export class Document extends PDFDocument {
  /** The current font. */
  declare _font: DocumentFont;
  private commands: string[] = [];

  constructor(options?: PDFKit.PDFDocumentOptions) {
    // No default font, which would be loaded though it is never used.
    super({ autoFirstPage: false, font: "", fontLayoutCache: false, ...options });
  }

  override addContent(command: string): this {
    this.commands.push(command);
    return this;
  }

  /** The commands since the last call. */
  takeCommands(): string {
    return this.commands.splice(0).join("\n");
  }

  endPage(): void {
    super.addContent(this.takeCommands());
  }
}
