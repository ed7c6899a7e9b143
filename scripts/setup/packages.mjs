/**
 * A Debian package, and how to tell that it is there: by a program on the PATH, a shared library or a file.
 * @typedef {{ name: string } & ({ command: string } | { library: string } | { file: string })} SystemPackage
 */

/** @type {readonly SystemPackage[]} What Electron needs on Linux. These bring in the rest. */
export const FOR_ELECTRON = [
  { name: "libgtk-3-0", library: "libgtk-3.so.0" },
  { name: "libnss3", library: "libnss3.so" },
  { name: "libasound2", library: "libasound.so.2" },
  { name: "libgbm1", library: "libgbm.so.1" },
];

/** @type {readonly SystemPackage[]} What stands in for a display. */
export const FOR_DISPLAY = [{ name: "xvfb", command: "Xvfb" }];

/** @type {readonly SystemPackage[]} What the tests need. A test that runs another program adds its package here. */
export const FOR_TESTS = [
  { name: "poppler-utils", command: "pdftotext" },
  { name: "mupdf-tools", command: "mutool" },
  { name: "abcmidi", command: "abc2midi" },
  { name: "abcm2ps", command: "abcm2ps" },
  { name: "xdotool", command: "xdotool" },
  { name: "procps", command: "pgrep" },
  { name: "util-linux", command: "setpriv" },
  { name: "chromium", command: "chromium" },
  { name: "firefox-esr", command: "firefox-esr" },
  { name: "fonts-noto-cjk", file: "/usr/share/fonts/opentype/noto/NotoSerifCJK-Regular.ttc" },
  { name: "fluidsynth", command: "fluidsynth" },
  { name: "mount", command: "mount" },
];

/** @type {readonly SystemPackage[]} What packs the app on Linux, in place of a tool that electron-builder downloads. */
export const FOR_PACKAGING = [{ name: "7zip", command: "7zz" }];
