import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint();

async function complaints(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.filter(({ ruleId }) => !ruleId.includes('unused')).map(({ message }) => message);
}

// prettier-ignore
it.each([
  ['runtime/program/gpi/core/new.ts', "import { send } from '../../win/sending/send';", 'runtime/program/win is not below runtime/program/gpi'],
  ['runtime/program/core/new.ts', "export * from '../../kernel/kernel';", 'runtime/kernel is not below runtime/program'],
  ['runtime/kernel/new.ts', "import '../program/core/link';", 'runtime/program is not below runtime/kernel'],
  ['runtime/program/controls/core/new.ts', "import { SYSTEM_CLASSES } from '..';", 'runtime/program/controls is not below runtime/program/controls/core'],
  ['runtime/program/help/new.ts', "import { call } from '../core/link';", 'Give runtime/program/help its place'],
  ['renderer/new.ts', "import { Kernel } from '../runtime/kernel/kernel';", 'only what is common'],
])('the linter refuses in %s: %s', async (file, code, complaint) => {
  expect(await complaints(file, code)).toEqual([expect.stringContaining(complaint)]);
});

it.each([
  "import { call } from '../../core/link';",
  "import type { Kernel } from '../../../kernel/kernel';",
  "import { type ModalLoop } from '../../win/loops/message-loop';",
])('the linter allows values from below and types from anywhere: %s', async (code) => {
  expect(await complaints('runtime/program/gpi/core/new.ts', code)).toEqual([]);
});
