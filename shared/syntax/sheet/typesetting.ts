// Commands to troff and LaTeX, which a songbook's source has between its lines. They are never printed or played.

const TROFF = /^\.(?:R[SE]|[PLIT]P|[DK][SE]|sp|br|bp|nf|fi|in|ti|ce|ne|ft|ps|vs)(?: +[-+.\dBIRP]+[a-z]?)?$|^\.\\"/;
const LATEX =
  /^\\(?:(?:begin|end)(?:verse|chorus|\{\w+)|endsong|(?:new|clear)page|[vh]space|(?:big|med|small)skip|noindent)\b[*{}\w.]*$/;

export const isTypesetting = (text: string): boolean => TROFF.test(text) || LATEX.test(text);

/** Whether such a command parts two stanzas, as a blank line does. */
export const partsStanzas = (command: string): boolean => /^\.(?:sp|[PL]P)|^\\(?:end|vspace|\w+skip)/.test(command);

/** 1 if a command sets the lines under it in from the margin, as for a refrain, and -1 if it ends that. */
export const indentStep = (text: string): number =>
  Number(/^\.RS\b|^\\begin\{?chorus/.test(text)) - Number(/^\.RE$|^\\end\{?chorus/.test(text));
