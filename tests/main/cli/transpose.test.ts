import { expect, test } from "vitest";
import { cliFolder } from "./nft.ts";

test("--transpose rewrites the text, and keeps its line ends", () => {
  const { nft, read } = cliFolder({ "song.nft": "Key: G\r\nG       D\r\nThunder rolls\r\n" });
  expect(nft("song.nft --transpose -2 -o new.nft")).toMatchObject({ status: 0, stderr: "" });
  expect(String(read("new.nft"))).toBe("Key: F\r\nF       C\r\nThunder rolls\r\n");
});

test.each(["--transpose up -o new.nft", "--set transpose=2 -o new.nft"])("%s is wrong usage", (args) => {
  expect(cliFolder({ "song.nft": "4C" }).nft(`song.nft ${args}`).status).toBe(2);
});

test("the song itself is not overwritten", () => {
  const { nft, read } = cliFolder({ "song.nft": "4C" });
  expect(nft("song.nft --transpose 2 --to nft").status).toBe(1);
  expect(String(read("song.nft"))).toBe("4C");
});

test("--transpose names the words that it left", () => {
  const { nft } = cliFolder({ "song.nft": "G C D7\n\nSome play Bm7 in the last verse\n" });
  expect(nft("song.nft --transpose 2 -o new.nft")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/:3:.*seem to name/),
  });
});
