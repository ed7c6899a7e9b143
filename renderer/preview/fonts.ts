import { registeredFamily, type Fonts } from "../../shared/engrave/index.ts";
import { fetchFonts } from "../../shared/formats/index.ts";

/**
 * Fetches the fonts for measuring and for painting, and gives a maker of `Fonts` that share them.
 * A worker gives the page's address and its own set of faces.
 */
export function loadFonts(site = document.baseURI, faces = document.fonts): Promise<() => Fonts> {
  const folder = new URL("fonts", site);
  return fetchFonts(folder.href, {
    // The desktop app has a scheme of its own, and the machine's fonts.
    hasCjk: folder.protocol.startsWith("http"),
    install: async (font, bytes) => faces.add(await new FontFace(registeredFamily(font), bytes).load()),
  });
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
