import { registeredFamily, type FontName, type Fonts } from "../../shared/engrave/index.ts";
import { fetchFonts } from "../../shared/formats/index.ts";

/**
 * Fetches the fonts for measuring and for painting, and gives a maker of `Fonts` that share them.
 * A worker gives the page's address and its own set of faces.
 */
export function loadFonts(site = document.baseURI, faces = document.fonts): Promise<() => Fonts> {
  const folder = new URL("fonts", site);
  const faceOf = (font: FontName, bytes: BufferSource): FontFace => new FontFace(registeredFamily(font), bytes);
  if (folder.protocol.startsWith("http")) {
    return fetchFonts(folder.href, {
      hasCjk: true,
      onFetched: async (font, bytes) => faces.add(await faceOf(font, bytes).load()),
    });
  }
  // The desktop app has the machine's CJK fonts. And Chromium decodes a face as it is made, so none need be made ahead.
  return fetchFonts(folder.href, { onFirstUse: (font, bytes) => faces.add(faceOf(font, bytes)) });
}

/** The fonts of the page. They fetch what a song turns out to need, and then tell those who have engraved with them. */
export class PageFonts {
  private readonly listeners: (() => void)[] = [];
  private isDue = false;
  private loading = Promise.resolve();

  constructor(readonly fonts: Fonts) {
    fonts.onWanted = () => {
      // After the engraving, when all that the song needs is known.
      if (!this.isDue) this.loading = this.loading.then(() => this.loadWanted());
      this.isDue = true;
    };
  }

  onLoaded(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Waits for the fonts that have been found wanting so far. */
  loaded(): Promise<void> {
    return this.loading;
  }

  private async loadWanted(): Promise<void> {
    this.isDue = false;
    if (await this.fonts.loadWanted()) for (const listener of this.listeners) listener();
  }
}
