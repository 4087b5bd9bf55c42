# `npm run package` builds these. The project has no domain, so its id and addresses are reserved example names.
# Installed copies are known by the id, so it must never change. It is also in package.json and main/desktop/identity.ts.
appId: org.example.plustree
copyright: Copyright © 2026 The Plustree developers
extraMetadata:
  homepage: https://example.org/plustree
  author:
    name: The Plustree developers
    email: plustree@example.org

directories:
  output: release
  buildResources: main/desktop/icon
publish: null

# The bundles are self-contained, so there are no modules to copy or rebuild.
npmRebuild: false
files:
  - out/main/{desktop.cjs,worker.cjs,highs.wasm,icon.png}
  - out/preload/preload.cjs
  - out/renderer/**
asarUnpack:
  - out/main/{worker.cjs,highs.wasm}
extraResources:
  - { from: LICENSE, to: LICENSE.txt }
  - { from: out/THIRD-PARTY-LICENSES.txt, to: THIRD-PARTY-LICENSES.txt }

electronFuses:
  # Searches run in worker threads, so nothing starts the binary as Node.
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  # The window is served from app://, never from file://.
  grantFileProtocolExtraPrivileges: false
  # There are no cookies, and macOS would ask for the keychain's password after each update.
  enableCookieEncryption: false

fileAssociations:
  - ext: plustree
    name: Plustree project
    description: Plustree project
    mimeType: application/x-plustree
    role: Editor
    rank: Owner

win:
  icon: icon-256.png
  target:
    - { target: nsis, arch: x64 }
    - { target: portable, arch: x64 }
nsis:
  # For this user or, with an administrator's password, for all.
  oneClick: false
  differentialPackage: false
  artifactName: ${productName}-${version}-setup.${ext}
portable:
  # A folder for each launch. With a shared one, a second launch deletes the files of the first.
  unpackDirName: true
  artifactName: ${productName}-${version}-portable.${ext}

mac:
  icon: icon-mac.png
  category: public.app-category.productivity
  # Flipping the fuses breaks Electron's signature, and Apple Silicon runs nothing unsigned.
  identity: '-'
  target:
    - { target: dmg, arch: [arm64, x64] }
dmg:
  writeUpdateInfo: false
  artifactName: ${productName}-${version}-${arch}.${ext}

linux:
  icon: icon-256.png
  # The deb puts this on the path, where `plustree` is the command line.
  executableName: plustree-desktop
  syncDesktopName: true
  category: Science;Biology
  synopsis: Choose forest trees for gain and diversity
  target:
    - { target: deb, arch: x64 }
    - { target: AppImage, arch: x64 }
deb:
  packageCategory: science
  # electron-builder's own list leaves out ALSA and GBM, without which Electron does not start.
  depends:
    - libasound2t64 | libasound2
    - libatspi2.0-0
    - libgbm1
    - libgtk-3-0
    - libnss3
    - xdg-utils
  recommends: []
toolsets:
  # This runtime needs no libfuse2, and keeps Chromium's sandbox wherever the system allows it.
  appimage: 1.0.3
