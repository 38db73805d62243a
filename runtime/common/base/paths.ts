// The two kinds of path. Windows and OS/2 both write `C:\X`, so neither the types nor the names
// that programs give may leave open which is meant.

import { win32 } from 'node:path';

/** A path as the host writes it, for Node's functions. No function that takes an `Os2Path` takes it. */
export type HostPath = string & { readonly pathKind: 'host' };

/** A `HostPath`, or a plain string that is known to be one. */
export type HostPathLike = string & { readonly pathKind?: 'host' };

/**
 * A name for OS/2's functions. In it, `C:` and the other letters of pmdesk's drives mean those
 * drives. A port reaches the host's files by the names that `fromHostPath` gives.
 */
export type Os2Path = string & { readonly pathKind?: 'os2' };

/** Marks a path that comes from the host: from Node, the command line, a dialog or the settings. */
export const asHostPath = (path: HostPathLike): HostPath => path as HostPath;

/**
 * The name by which a port gives OS/2's functions a full path of the host. On Windows that is the
 * form `\\?\C:\X`, which `node:fs` reads and writes too; elsewhere it is the path itself.
 */
export function nameOfHostPath(path: HostPathLike, platform = process.platform): Os2Path {
  const text: string = path;
  return platform === 'win32' && /^[a-z]:[\\/]/i.test(text)
    ? `\\\\?\\${win32.normalize(text)}`
    : text;
}

/** The host's path that a port's name stands for. Undefined for a name on one of the `drives`. */
export function hostPathIn(
  name: Os2Path,
  drives: string[],
  platform = process.platform,
): HostPath | undefined {
  const text: string = name;
  if (platform !== 'win32') return text.startsWith('/') ? asHostPath(text) : undefined;
  // A letter that no drive has can only be Windows's.
  const hasFreeLetter = /^[a-z]:[\\/]/i.test(text) && !drives.includes(text[0].toUpperCase());
  if (!hasFreeLetter && !/^[\\/]{2}/.test(text)) return undefined;
  const plain = text
    .replaceAll('/', '\\')
    .replace(/^\\\\\?\\UNC\\/i, '\\\\')
    .replace(/^\\\\\?\\(?=[a-z]:\\)/i, '');
  return asHostPath(win32.normalize(plain));
}
