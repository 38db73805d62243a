// The text in the field, and the file that it belongs to.

import { isAscii } from 'node:buffer';
import * as pm from 'pmdesk/os2';
import { readFile, writeFile } from '../file-kit/files';
import type { Questions } from '../file-kit/questions';
import { formatText, NEW_FORMAT, parseText, UTF8, withCodepage } from './text-file';

export class Document {
  private path = '';
  private format = NEW_FORMAT;
  /** The file's bytes mean the same in every code page. */
  private isPlain = true;

  constructor(
    private readonly frame: pm.HWND,
    private readonly mle: pm.HWND,
    private readonly questions: Questions,
  ) {
    pm.WinSendMsg(mle, pm.MLM_FORMAT, pm.MLFIE_NOTRANS, 0);
    this.load('');
  }

  get codepage(): number {
    return this.format.codepage;
  }

  /** Without a name, starts a new text. */
  load(name: string, codepage?: number): void {
    this.questions.attempt(name, 'opened', () => {
      const bytes = name ? readFile(name) : Buffer.alloc(0);
      const { text, format } = parseText(bytes, codepage);
      pm.WinSetWindowText(this.mle, text);
      this.format = format;
      this.belongTo(name, bytes);
    });
  }

  open(): void {
    if (!this.mayDiscard()) return;
    const name = this.questions.chooseFile(pm.FDS_OPEN_DIALOG, { szFullFile: this.path });
    if (name) this.load(name);
  }

  /** Says which encoding the file is in. It is read again if that changes what its bytes mean. */
  useCodepage(codepage: number): void {
    if (this.isPlain) this.format = withCodepage(this.format, codepage);
    else if (this.mayDiscard()) this.load(this.path, codepage);
  }

  /** False if the text was not saved. */
  save(): boolean {
    return this.path ? this.saveIn(this.path) : this.saveAs();
  }

  saveAs(): boolean {
    const name = this.questions.chooseTarget({ szFullFile: this.path });
    return name !== '' && this.saveIn(name);
  }

  mayDiscard(): boolean {
    const isChanged = pm.WinSendMsg(this.mle, pm.MLM_QUERYCHANGED, 0, 0);
    return !isChanged || this.questions.mayDiscard(() => this.save());
  }

  private saveIn(name: string): boolean {
    const text = pm.ref('');
    pm.WinQueryWindowText(this.mle, pm.WinQueryWindowTextLength(this.mle) + 1, text);
    const bytes = formatText(text.value, this.format);
    if (!bytes) {
      const question = `Code page ${this.codepage} lacks some of the characters. Save in UTF-8 instead?`;
      if (!this.questions.confirm(question)) return false;
      this.format = { ...this.format, codepage: UTF8 };
      return this.saveIn(name);
    }
    return this.questions.attempt(name, 'saved', () => {
      writeFile(name, bytes);
      this.belongTo(name, bytes);
    });
  }

  private belongTo(name: string, bytes: Buffer): void {
    this.path = name;
    this.isPlain = isAscii(bytes) && !bytes.includes(0);
    pm.WinSendMsg(this.mle, pm.MLM_SETCHANGED, false, 0);
    pm.WinSetWindowText(this.frame, `Editor - ${name || 'Untitled'}`);
  }
}
