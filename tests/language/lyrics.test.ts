import { describe } from "vitest";
import { row } from "./row.ts";

describe("under notes", () => {
  row("spaces and hyphens divide", "4G 4A 4B 4C |\nwin-ter | is near", { lyrics: "win|ter|is|near" });
  row("rests, graces and ties are skipped", "4G~ 4G 4R 8B!grace 4A\nsnow falls", { sungAt: "1:0 1:3/4" });
  row("only the first voice sings", "2G 2A & 4C 4D 2E\nsnow falls", { sungAt: "1:0 1:1/2" });
  row("_ holds and * skips", "4G 4A 4B 4C\nsnow _ * falls", { sungAt: "1:0 1:3/4" });
  row("~ joins", "4G 4A\nthe~old road", { lyrics: "the‿old|road" });
  row("verses", "4G 4A\nsnow falls\nwind blows", { lyrics: "snow|falls", verse2: "wind|blows" });
  row("a numbered verse", "4G 4A\n2. wind blows", { lyrics: "", verse2: "wind|blows" });
  row("too many syllables", "4G 4A\nsnow falls fast", { problems: "warning:syllables-left-over@2" });
});

describe("under chords", () => {
  row("up to the next chord's word", "Dm        A7\nrain on window panes", { lyrics: "rain on|window panes" });
  row("one blank line may come between", "Dm   A7\n\nrain falls", { lyrics: "rain|falls" });
  row("words before the first chord", "   Dm\nso cold\n    A7\nand wet", { lyrics: "so cold and|wet" });
  row("chords past the words", "Dm     A7   Gm\nrain", { lyrics: "rain", bars: "1 1 1" });
  row("lost spacing", "Dm A7 C\nrain is running down the window pane", {
    lyrics: "rain is running|down the|window pane",
  });
  row("the next line is text", "Dm\nrain falls\nwind blows", { lyrics: "rain falls", text: "wind blows" });
});
