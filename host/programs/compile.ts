// Turns a program's source files into one script, so that it needs no build step of its own.

import { readFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as esbuild from 'esbuild';
import { decodeTextFile } from '../../runtime/common/base/text';
import { describeError, UserError } from '../report';
import { readSymbols } from '../resource-files';

const TARGET = 'node18';

/** For each `import * as pm`, esbuild would wrap the API's thousands of names in a getter each. */
const WRAPPED_API = /(?<=^var \w+ = )__toESM\((require\("pmdesk\/os2"\))(, 1)?\)(?=;$)/gm;

/** Reads source in whatever encoding it was saved, and lets each file know where it is. */
const sourceFiles = (tool: typeof esbuild): esbuild.Plugin => ({
  name: 'source',
  setup(build) {
    build.onLoad({ filter: /\.[cmCM]?[jtJT][sS]$/ }, async ({ path }) => {
      const loader = /t/i.test(extname(path)) ? 'ts' : 'js';
      const { text } = decodeTextFile(await readFile(path));
      if (!/import\.meta|__dirname|__filename/.test(text)) return { contents: text, loader };
      const [file, folder, url] = [path, dirname(path), pathToFileURL(path).href].map((each) =>
        JSON.stringify(each),
      );
      const define = {
        __filename: file,
        __dirname: folder,
        'import.meta.filename': file,
        'import.meta.dirname': folder,
        'import.meta.url': url,
      };
      const { code } = await tool.transform(text, {
        loader,
        define,
        sourcefile: path,
        sourcemap: 'inline',
      });
      return { contents: code, loader: 'js' };
    });
  },
});

/** `import { ID_OK } from './ids.h'` gives the `#define`s of a header or a resource script. */
const defines = (onRead?: (path: string) => void): esbuild.Plugin => ({
  name: 'defines',
  setup(build) {
    build.onLoad({ filter: /\.([hH]|[rR][cC]|[dD][lL][gG])$/ }, ({ path }) => {
      try {
        const symbols = Object.entries(readSymbols(path, { onRead }));
        const lines = symbols.map(
          ([name, value], index) =>
            `const s${index} = ${JSON.stringify(value)}; export { s${index} as ${name} };`,
        );
        return { contents: lines.join('\n'), loader: 'js' };
      } catch (error) {
        return { errors: [{ text: describeError(error) }] };
      }
    });
  },
});

const reading = (onRead?: (path: string) => void): esbuild.Plugin => ({
  name: 'reading',
  setup(build) {
    if (onRead) build.onLoad({ filter: /./ }, ({ path }) => void onRead(path));
  },
});

function describe({ location, text }: esbuild.Message, folder: string): string {
  if (!location) return text;
  const { file, line, column, lineText } = location;
  const path = /^([a-z]:)?[\\/]/i.test(file) ? file : `${folder}/${file}`;
  return `${path}:${line}:${column + 1}: ${text}\n    ${lineText.trim().slice(0, 200)}`;
}

export interface Script {
  /** CommonJS with an inline source map, whose paths count from the program's folder. */
  code: string;
  /** About the ids and exports that it takes from its own files, and that those lack. */
  warnings: string[];
}

export async function compileProgram(
  path: string,
  onRead?: (path: string) => void,
): Promise<Script> {
  const tool = await import('esbuild');
  try {
    const { outputFiles, warnings } = await tool.build({
      entryPoints: [path],
      absWorkingDir: dirname(path),
      bundle: true,
      write: false,
      format: 'cjs',
      platform: 'node',
      target: TARGET,
      external: ['pmdesk/os2', 'pmdesk/desktop'],
      sourcemap: 'inline',
      sourcesContent: false,
      logLevel: 'silent',
      tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
      plugins: [reading(onRead), sourceFiles(tool), defines(onRead)],
    });
    return {
      code: outputFiles[0].text.replace(WRAPPED_API, '$1'),
      warnings: warnings
        .filter(({ id }) => id === 'import-is-undefined')
        .map((each) => describe(each, dirname(path))),
    };
  } catch (error) {
    const { errors } = error as Partial<esbuild.BuildFailure>;
    if (!errors) throw error;
    throw new UserError(
      errors
        .slice(0, 5)
        .map((each) => describe(each, dirname(path)))
        .join('\n'),
    );
  }
}
