import { Losses } from "../../shared/formats/losses.ts";
import { readMusicXml } from "../../shared/formats/musicxml/read.ts";
import { writeMusicXml } from "../../shared/formats/musicxml/write.ts";
import { neutralToNft } from "../../shared/formats/neutral/to-nft.ts";
import { readScore } from "../../shared/score/reader.ts";

export const xmlOf = (text: string) => writeMusicXml(readScore(text).score).text;

export const imported = (xml: string) =>
  neutralToNft(readMusicXml(new TextEncoder().encode(xml), new Losses()), new Losses());

/** The text that comes of exporting a text to MusicXML and importing that. */
export const throughMusicXml = (text: string) => imported(xmlOf(text));
