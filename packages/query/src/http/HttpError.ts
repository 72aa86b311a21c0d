/** A request of `httpSource` that failed. Its message is fit to show. */
export class HttpError extends Error {
  /** Tells this error from others without `instanceof`. */
  override readonly name = 'HttpError';
  /** The reply's status, or 0 when there was no reply. */
  readonly status: number;

  constructor(message: string, status: number, options?: ErrorOptions) {
    super(message, options);
    this.status = status;
  }
}
