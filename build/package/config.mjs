// electron-builder's configuration.

import { join } from 'node:path';

/**
 * @param {import('./app-folder.mjs').AppFolder} appFolder
 * @param {string} electronVersion
 * @returns {import('electron-builder').Configuration}
 */
export const configuration = ({ resources, icons }, electronVersion) => ({
  appId: 'org.pmdesk.desktop',
  productName: 'pmdesk',
  copyright: 'Copyright © the pmdesk authors',
  electronVersion,
  directories: { buildResources: icons },
  artifactName: '${name}-${version}-${os}-${arch}.${ext}',
  asar: true,
  // Their folder is a drive, and an archive only imitates a file system.
  asarUnpack: ['dist/programs/**'],
  extraResources: [{ from: resources, to: '.' }],
  // Everything is bundled, so there are no modules to install, rebuild or collect.
  beforeBuild: async () => false,
  publish: null,
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
    // Setting fuses breaks the signature without which Apple's processors start nothing.
    resetAdHocDarwinSignature: true,
  },
  linux: {
    target: ['AppImage', 'tar.gz'],
    category: 'System;Emulator',
    icon: join(icons, 'linux'),
  },
  // By default its menu entry would have --no-sandbox.
  appImage: { executableArgs: [] },
  win: { target: ['nsis', 'zip'], icon: join(icons, 'icon.ico') },
  nsis: { oneClick: false, allowToChangeInstallationDirectory: true },
  mac: {
    target: ['dmg', 'zip'],
    category: 'public.app-category.developer-tools',
    icon: join(icons, 'icon.icns'),
  },
});
