import { DPI, EXPORT_FORMAT_NAMES } from "../../shared/formats/index.ts";

export const HELP = `Turns a song in plain text into sheet music, pictures, sound and other formats.

Usage:
  nft INPUT -o FILE                        convert one file; the extension picks the format
  nft INPUT... -o FILE                     make one book of many
  nft INPUT... --to FORMAT --out-dir DIR   convert many, each named after its input
  nft check INPUT...                       only report mistakes
  nft play INPUT... [--port NAME]          play on a MIDI output, the first without --port
  nft ports                                list the MIDI outputs

INPUT is text (.nft, .txt, .md), MusicXML, MIDI, ABC, Guitar Pro, ChordPro, Word, PDF or JSON.
"-" is standard input or output.

Options:
  -o, --output FILE   the file to write
  --to FORMAT         ${EXPORT_FORMAT_NAMES.join(", ")}, nft
  --out-dir DIR       the folder to write into; without it, each input's own
  --encoding NAME     read the inputs in this encoding, such as windows-1251
  --set NAME=VALUE    override an option of the score; may be given again
  --transpose N       rewrite the text N semitones higher, or lower with -N
  --piece N|TITLE     take one piece of a book
  --part NAME         write one player's part
  --parts             write a file for each part
  --practice          write a wav or mid for each voice, with that voice in front
  --mute NAME         leave a part out of the sound; may be given again
  --solo NAME         let only that part be heard; may be given again
  --dpi NUMBER        dots to the inch of a png, jpg or webp; ${DPI.usual} without it
  --debug-boxes       draw the box of each thing on the page
  --keep-going        write the output even when there are errors
  --watch             do it again whenever an input is saved
  -q, --quiet         print errors only
  -h, --help          print this help
  -v, --version       print the version

Examples:
  nft song.nft -o song.pdf
  nft song.nft -o song.mid --set transpose=2
  nft song.nft -o lower.nft --transpose -3
  nft song.mxl -o song.nft
  nft song.nft -o song.png --dpi 150
  nft hymn.nft -o alto.wav --solo Alto
  nft quartet.nft --to pdf --parts
  nft a.txt b.cho c.mxl -o gig.pdf
  nft songs/*.txt --to pdf --out-dir print

The exit code is 0 on success, 1 when a file has errors or cannot be read or
written, and 2 on wrong usage.
`;
