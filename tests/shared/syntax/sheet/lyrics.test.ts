import { describe } from "vitest";
import { testClaim } from "../test-claim.ts";

describe("under notes", () => {
  testClaim("spaces and hyphens divide", "4G 4A 4B 4C |\nwin-ter | is near", { lyrics: "win|ter|is|near" });
  testClaim("rests, graces and ties are skipped", "4G~ 4G 4R 8B!grace 4A\nsnow falls", { sungAt: "1:0 1:3/4" });
  testClaim("only the first voice sings", "2G 2A & 4C 4D 2E\nsnow falls", { sungAt: "1:0 1:1/2" });
  testClaim("_ holds and * skips", "4G 4A 4B 4C\nsnow _ * falls", { sungAt: "1:0 1:3/4" });
  testClaim("~ joins", "4G 4A\nthe~old road", { lyrics: "the‿old|road" });
  testClaim("verses", "4G 4A\nsnow falls\nwind blows", { lyrics: "snow|falls", verse2: "wind|blows" });
  testClaim("a numbered verse", "4G 4A\n2. wind blows", { lyrics: "", verse2: "wind|blows" });
  testClaim("too many syllables", "4G 4A\nsnow falls fast", { problems: "warning:syllables-left-over@2" });
});

describe("under chords", () => {
  testClaim("up to the next chord's word", "Dm        A7\nrain on window panes", { lyrics: "rain on|window panes" });
  testClaim("one blank line may come between", "Dm   A7\n\nrain falls", { lyrics: "rain|falls" });
  testClaim("words before the first chord", "   Dm\nso cold\n    A7\nand wet", { lyrics: "so cold and|wet" });
  testClaim("chords past the words", "Dm     A7   Gm\nrain", { lyrics: "rain", bars: "1 1 1" });
  testClaim("lost spacing", "Dm A7 C\nrain is running down the window pane", {
    lyrics: "rain is running|down the|window pane",
  });
  testClaim("the next line is text", "Dm\nrain falls\nwind blows", { lyrics: "rain falls", text: "wind blows" });
});
