// A tilde in a label marks the next character as its mnemonic. Two tildes are one tilde.

export interface Label {
  text: string;
  /** Where the mnemonic is in `text`, or -1. */
  mnemonic: number;
}

export function parseLabel(marked: string): Label {
  let mnemonic = -1;
  let removed = 0;
  const text = marked.replace(/~([^])/g, (_match, character: string, index: number) => {
    if (character !== '~' && mnemonic < 0) mnemonic = index - removed;
    removed++;
    return character;
  });
  return { text, mnemonic };
}

/** Whether `character`, in either case, is the label's mnemonic. */
export function hasMnemonic(marked: string, character: string): boolean {
  const { text, mnemonic } = parseLabel(marked);
  return mnemonic >= 0 && text[mnemonic].toLowerCase() === character.toLowerCase();
}
