import type { SaveIssue } from '@colonnade/columns';

/** A request that is at fault. Unlike any other error's, its message goes to the client. */
export class Refusal extends Error {
  readonly status: number;
  readonly issues: readonly SaveIssue[] | undefined;

  constructor(status: number, message: string, issues?: readonly SaveIssue[]) {
    super(message);
    this.status = status;
    this.issues = issues;
  }
}

const LONGEST_ECHO = 100;

/** A client's own text, cut to a length that suits a message. */
export const echo = (text: string) => (text.length > LONGEST_ECHO ? `${text.slice(0, LONGEST_ECHO)}…` : text);
