import type { HurstError } from '#shared/errors.ts';
import { quoted } from '../tables/cells.ts';
import { malformed, plainName } from './reading.ts';

/** White space, and the comment lines that some programs put above a tree. */
const BLANK = /\s*(?:^#.*\s*)*/my;
const BRACKET = /[[\]]/g;
const BARE_LABEL = /[^()[\],:;\n]*/y;
const WORD = /[^()[\],:;\s]*/y;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
/** Word processors curl quotation marks. */
const CLOSING: Record<string, string> = { "'": "'", '"': '"', '‘': '’', '“': '”' };

/** Steps through the words of a Newick text, over white space and [comments]. */
export class NewickScanner {
  readonly text: string;
  at = 0;

  constructor(text: string) {
    this.text = text;
  }

  fault(message: string, at = this.at): HurstError {
    const before = this.text.slice(0, at);
    const [line, column] = [before.split('\n').length, at - before.lastIndexOf('\n')];
    return malformed(`Line ${line}, column ${column}: ${message}`);
  }

  /** The next character that counts, or '' at the end. */
  peek(): string {
    for (this.match(BLANK); this.text[this.at] === '['; this.match(BLANK)) this.skipComment();
    return this.text.charAt(this.at);
  }

  take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  /** Underscores stay, so that names match those in the user's tables. */
  label(): string {
    const closing = CLOSING[this.peek()];
    if (!closing) return plainName(this.match(BARE_LABEL));
    const start = this.at;
    let end = this.text.indexOf(closing, start + 1);
    while (end >= 0 && this.text[end + 1] === closing) end = this.text.indexOf(closing, end + 2);
    if (end < 0) throw this.fault('this quotation mark is never closed.');
    this.at = end + 1;
    return plainName(this.text.slice(start + 1, end).replaceAll(closing + closing, closing));
  }

  /** NaN if the branch has none. */
  length(): number {
    if (!this.take(':')) return NaN;
    this.peek();
    const start = this.at;
    const word = this.match(WORD);
    const length = NUMBER.test(word) ? Number(word) : NaN;
    if (length >= 0 && length < Infinity) return Math.abs(length);
    if (length < 0) throw this.fault(`the branch length ${word} is negative.`, start);
    const found = word ? `${quoted(word)} is not one` : 'there is none';
    throw this.fault(`a branch length must follow the colon, and ${found}.`, start);
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const [text] = pattern.exec(this.text) ?? [''];
    this.at += text.length;
    return text;
  }

  private skipComment(): void {
    BRACKET.lastIndex = this.at;
    let depth = 0;
    do {
      const bracket = BRACKET.exec(this.text);
      if (!bracket) throw this.fault('this comment is never closed with "]".');
      depth += bracket[0] === '[' ? 1 : -1;
    } while (depth > 0);
    this.at = BRACKET.lastIndex;
  }
}
