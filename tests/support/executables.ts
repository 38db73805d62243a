import { executable, reportedIn } from './assembler';
import { run } from './command';

/** Runs `app/TEST.EXE`, which `write` assembles, after the programs in `before`. */
export async function runExecutable(
  write,
  { files = {}, before = [], resources = [], ...options } = {},
) {
  const result = await run([...before, 'app/TEST.EXE'], {
    ...options,
    files: { 'app/TEST.EXE': executable(write, { resources }), ...files },
  });
  return {
    ...result,
    program: result.dump.programs[before.length],
    get reported() {
      return reportedIn(result.folder);
    },
  };
}
