// What a section is, going by its name in the languages of chord sheets.

const CHORUS =
  /^(?:(?:\d+\S*|last|final|first|second|third|double|repeat) )?(?:chorus|refr[aäeéãë]|coro|estribillo|ritornello|припев|приспів|hook\b|(?:r|ref|ch|cho|chor)\.? ?\d*$)/i;
const BRIDGE = /^(?:bridge|pont|puente|бридж)/i;

/** Whatever is neither a chorus nor a bridge counts as a verse. */
export const sectionKind = (name: string): "chorus" | "bridge" | "verse" =>
  CHORUS.test(name) ? "chorus" : BRIDGE.test(name) ? "bridge" : "verse";
