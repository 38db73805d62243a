import type { Copies, Copy } from '../copies';
import type { Diagnostic } from '../diagnostics';
import { applyEdits, codeOf, type Edit, editsFor } from '../text';

/** Answers the errors whose text matches. It may find that it has no answer. */
export type Mend = [
  pattern: RegExp,
  answer: (error: Diagnostic, changes: Changes, match: RegExpExecArray) => void,
];

/** What the mends of one round want changed. Offsets hold until all of it is made at once. */
export class Changes {
  private readonly edits = new Map<Copy, Edit[]>();
  private readonly codes = new Map<Copy, string>();
  private hasAdded = false;

  constructor(private readonly copies: Copies) {}

  get files(): Copy[] {
    return this.copies.files;
  }

  /** The file without its comments and the contents of its literals. */
  codeOf(file: Copy | undefined): string {
    if (file && !this.codes.has(file)) this.codes.set(file, codeOf(file.text));
    return (file && this.codes.get(file)) ?? '';
  }

  allCode(): string {
    return this.copies.files.map((file) => this.codeOf(file)).join('\n');
  }

  replace(file: Copy | undefined, start: number, end: number, text: string): void {
    if (file) this.edits.set(file, [...(this.edits.get(file) ?? []), { start, end, text }]);
  }

  insert(file: Copy | undefined, at: number, text: string): void {
    this.replace(file, at, at, text);
  }

  /** Replaces a word in all of the program's own files. */
  replaceWord(word: string, text: string): void {
    for (const file of this.copies.files)
      for (const edit of editsFor(this.codeOf(file), new RegExp(`\\b${word}\\b`, 'g'), () => text))
        this.replace(file, edit.start, edit.end, edit.text);
  }

  /** Keeps the system's headers from declaring a name. */
  hide(name: string): void {
    this.hasAdded ||= !this.copies.hiddenNames.has(name);
    this.copies.hiddenNames.add(name);
  }

  /** Puts a declaration before the whole source. */
  declare(text: string): void {
    this.hasAdded ||= !this.copies.prelude.has(text);
    this.copies.prelude.add(text);
  }

  /** Returns whether there was anything. */
  make(): boolean {
    for (const [file, edits] of this.edits) file.text = applyEdits(file.text, edits);
    return this.hasAdded || this.edits.size > 0;
  }
}
