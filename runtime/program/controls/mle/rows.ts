// A text as the rows in which it is shown, so that an edit costs no more than the rows around it.

/** Even without word wrap, a longer line is broken. */
const MAX_ROW = 4096;

/** The length of the first row of `text`, which holds no line end. */
export type Breaker = (text: string) => number;

export class Rows {
  /** A row that ends a line ends in `\n`. The last never does. */
  rows = [''];
  length = 0;
  /** The offset of each row, as far as that has been needed since the last edit. */
  private starts = [0];

  constructor(private readonly breakAt: Breaker) {}

  startOf(row: number): number {
    const { starts, rows } = this;
    while (starts.length <= row)
      starts.push(starts[starts.length - 1] + rows[starts.length - 1].length);
    return starts[row];
  }

  rowAt(offset: number): number {
    const { starts, rows } = this;
    while (starts.length < rows.length && starts[starts.length - 1] <= offset)
      this.startOf(starts.length);
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  slice(from: number, to: number): string {
    const first = this.rowAt(from);
    const start = this.startOf(first);
    return this.rows
      .slice(first, this.rowAt(to) + 1)
      .join('')
      .slice(from - start, to - start);
  }

  /** Adds the complete rows of `text` to `rows`, and returns the open one that is left. */
  private split(text: string, rows: string[]): string {
    for (let at = 0; ;) {
      const window = text.slice(at, at + MAX_ROW);
      const end = window.indexOf('\n');
      const line = end < 0 ? window : window.slice(0, end);
      const fits = this.breakAt(line);
      if (fits === line.length && end < 0 && at + fits === text.length) return line;
      const row = window.slice(0, fits === end ? fits + 1 : fits);
      rows.push(row);
      at += row.length;
    }
  }

  replace(from: number, to: number, text: string): void {
    const { rows } = this;
    const last = this.rowAt(to);
    let first = this.rowAt(from);
    // A word that has become shorter may now fit on the row before.
    if (first > 0 && !rows[first - 1].endsWith('\n')) first--;
    const start = this.startOf(first);
    const old = rows.slice(first, last + 1).join('');
    const made: string[] = [];
    let next = last + 1;
    let open = this.split(old.slice(0, from - start) + text + old.slice(to - start), made);
    while (open && next < rows.length && (next === last + 1 || open !== rows[next - 1]))
      open = this.split(open + rows[next++], made);
    if (open || next === rows.length) made.push(open);
    if (made.length < 1000) rows.splice(first, next - first, ...made);
    else this.rows = rows.slice(0, first).concat(made, rows.slice(next));
    this.starts.length = first + 1;
    this.length += text.length - (to - from);
  }

  /** Breaks all of the text anew. */
  reflow(): void {
    this.replace(0, this.length, this.rows.join(''));
  }
}
