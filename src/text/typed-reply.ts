export const CODE = '```[^`]+```|`[^`]+`';
/** Code and Windows paths are matched so as to be passed over. */
const ESCAPE = new RegExp(String.raw`${CODE}|\b[A-Za-z]:\\\S*|\\\\\S*|(?:\\r)?\\([n|])`, 'g');
const CONTROL = /(?![\n\t])[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu;

/** A typed "\n" is a line break, since a command, and some tools' exports, have only one line. */
export function withEscapesRead(typed: string): string {
  return typed.replace(ESCAPE, (whole, escaped?: string) => (escaped === 'n' ? '\n' : (escaped ?? whole)));
}

export const withoutControls = (text: string): string => text.replace(CONTROL, '');

/** For a reply in which braces are only text. */
export const withBracesEscaped = (text: string): string => text.replace(/[{}]/g, '$&$&');
export const withBracesShown = (reply: string): string => reply.replace(/([{}])\1/g, '$1');
