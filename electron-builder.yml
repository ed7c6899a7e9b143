appId: org.nifty.notepad
productName: Nifty
copyright: Copyright © The Nifty contributors
artifactName: ${name}-${version}-${os}-${arch}.${ext}
icon: assets/icon.png

directories:
  output: release
  buildResources: assets

# electron-builder adds package.json and the packages under "dependencies". All other libraries are in the bundles.
files:
  - dist/{app,fonts,renderer,sound}/**
  - "!**/node_modules/**/*.{map,ts}"
  - "!**/node_modules/jzz/minified/**"
  - "!**/node_modules/jazz-midi/test.js"

# Native code cannot be loaded from inside the archive. It comes prebuilt.
asarUnpack:
  - "**/node_modules/jazz-midi/**"
  - "**/node_modules/@napi-rs/**"
npmRebuild: false

# Beside the program, where they can be read without opening the archive.
extraFiles:
  - { from: LICENSE, to: licenses/nifty.txt }
  - { from: dist/app/THIRD-PARTY-NOTICES.txt, to: licenses/app.txt }
  - { from: dist/renderer/THIRD-PARTY-NOTICES.txt, to: licenses/page-and-fonts.txt }
  - { from: dist/sound/THIRD-PARTY-NOTICES.txt, to: licenses/sound-bank.txt }

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: nft
    name: Nifty score
    mimeType: text/x-nifty
    role: Editor

linux:
  target: [AppImage, deb, tar.gz]
  executableName: nifty
  category: AudioVideo;Audio;Music
  maintainer: The Nifty contributors
  syncDesktopName: true

deb:
  packageCategory: sound
  depends: [libgtk-3-0, libnss3, libasound2, libgbm1, xdg-utils]

extraMetadata:
  desktopName: nifty.desktop
  # A deb must name a home page, and the project has none yet.
  homepage: file:///opt/Nifty

mac:
  target: [dmg]
  category: public.app-category.music

win:
  target: [nsis]
