import { strToU8, zipSync } from "fflate";

const CONTAINER = `<?xml version="1.0" encoding="UTF-8"?>
<container>
  <rootfiles>
    <rootfile full-path="score.musicxml" media-type="application/vnd.recordare.musicxml+xml"/>
  </rootfiles>
</container>
`;

/** MusicXML as an .mxl file. The same score gives the same bytes. */
export const zipMusicXml = (xml: string): Uint8Array =>
  zipSync(
    {
      // The format asks for this to come first, and not to be compressed.
      mimetype: [strToU8("application/vnd.recordare.musicxml"), { level: 0 }],
      "META-INF/container.xml": strToU8(CONTAINER),
      "score.musicxml": strToU8(xml),
    },
    { mtime: new Date(2000, 0) },
  );
