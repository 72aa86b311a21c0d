/** What a person typed when it could not be read as a value. It stands in for one, and fails validation. */
export class UnreadText {
  /** What was typed. */
  readonly text: string;
  /** Why it could not be read. */
  readonly message: string;

  constructor(text: string, message: string) {
    this.text = text;
    this.message = message;
  }
}
