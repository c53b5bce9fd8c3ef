// What %indentation adds to the tokens, as in gen/interpret/text_layout.c. A width is
// [with tab stops, with a tab as one column].
class Layout {
  block = { width: [0, 0], excused: [0, 0] };
  outerBlocks = [];
  width = [0, 0];
  brackets = 0;
  lineEnded = true;
  lineUsed = false;
  indentAt = 0;
  dedentAt = 0;

  constructor(tokens) {
    this.tokens = tokens;
  }

  // Measures the line that starts at `at`, and returns where its blanks end.
  passBlanks(bytes, at) {
    const TAB = 9, FORM_FEED = 12, SPACE = 32;
    let wide = 0, narrow = 0;
    for (; [TAB, FORM_FEED, SPACE].includes(bytes[at]); at++)
      [wide, narrow] = bytes[at] === FORM_FEED ? [0, 0] : [(bytes[at] === TAB ? wide | 7 : wide) + 1, narrow + 1];
    Object.assign(this, { width: [wide, narrow], lineEnded: false, indentAt: at });
    return at;
  }

  isInLine({ width, excused }) {
    return [width, excused].some(([wide, narrow]) => wide === this.width[0] && narrow === this.width[1]);
  }

  // Brings the blocks one step nearer to the line's width.
  alignBlocks() {
    const [wide, narrow] = this.width, [ownWide, ownNarrow] = this.block.width, outer = this.outerBlocks.at(-1);
    const mark = (symbol, at) => ({ symbol, start: at, end: at });
    if (wide > ownWide && narrow > ownNarrow) {
      this.outerBlocks.push(this.block);
      this.block = { width: this.width, excused: this.width };
      return mark(scanner.indentation.indent, this.indentAt);
    }
    if (wide < ownWide && (wide <= outer.width[0] || this.isInLine(outer))) {
      this.block = this.outerBlocks.pop();
      return mark(scanner.indentation.dedent, this.dedentAt);
    }
    this.block.excused = this.width;
    return { ...mark(ERROR, this.indentAt), complaint: wide < ownWide && narrow < ownNarrow ?
      "the indentation matches no enclosing block" : "the indentation mixes tabs and spaces, and depends on the width of a tab" };
  }

  endUsedLine(newline) {
    if (!this.lineUsed) return;
    this.tokens.push(newline);
    Object.assign(this, { lineUsed: false, dedentAt: newline.end });
  }

  // Appends the token, after those that the indentation gives. A line end may be dropped.
  add(token, isLast) {
    const { newline, steps } = scanner.indentation;
    if (token.symbol === newline) {
      this.lineEnded = true;
      if (this.brackets === 0) this.endUsedLine(token);
      else this.wrap ??= token;
      return;
    }
    this.brackets = Math.max(0, this.brackets + steps[token.symbol]);
    if (isLast) {
      this.width = [0, 0];
      this.endUsedLine(this.wrap ?? { symbol: newline, start: token.end, end: token.end });
    }
    this.wrap = undefined;
    while (!this.lineUsed && !this.isInLine(this.block)) this.tokens.push(this.alignBlocks());
    this.lineUsed = !isLast;
    this.tokens.push(token);
  }
}
