/** What is used of Node's `IncomingMessage`, so that these types need neither Node's nor Express's. */
interface NodeRequest extends AsyncIterable<Uint8Array> {
  /** The HTTP method. */
  method?: string | undefined;
  /** The path and its parameters. */
  url?: string | undefined;
  /** The URL before Express took its mount path off. */
  originalUrl?: string;
  /** The headers, by lower-case name. */
  headers: Record<string, string | string[] | undefined>;
  /** Whether the body has been read already. */
  readableEnded: boolean;
  /** What a body parser made of the body. */
  body?: unknown;
  /** Reads the body. */
  iterator(options: { destroyOnReturn: boolean }): AsyncIterator<Uint8Array>;
  /** Discards the rest of the body. */
  resume(): unknown;
}

/** What is used of Node's `ServerResponse`. */
interface NodeResponse {
  /** The HTTP status. */
  statusCode: number;
  /** Whether the whole reply has been sent. */
  writableFinished: boolean;
  /** Whether the connection has gone. */
  destroyed: boolean;
  /** Sets a header. */
  setHeader(name: string, value: string | string[]): unknown;
  /** Sends part of the body, and says whether there is room for more. */
  write(chunk: Uint8Array): boolean;
  /** Ends the reply. */
  end(): unknown;
  /** Cuts the connection. */
  destroy(): unknown;
  /** Listens for the connection closing, or having room again. */
  on(event: 'close' | 'drain', listener: () => void): unknown;
}

/**
 * Serves a `Request` → `Response` function from Express or `node:http`. The function also gets Node's own request,
 * where middleware leaves the user. A reply is read only as fast as the client takes it.
 *
 * A handler is cheap to make, so `toNodeHandler((request, req) => createHandler(optionsFor(req.user))(request))` can
 * use that user. Mount it before `express.json()`, whose own limit of 100 kB otherwise applies.
 */
export function toNodeHandler<Incoming extends NodeRequest>(
  handler: (request: Request, incoming: Incoming) => Response | Promise<Response>,
): (incoming: Incoming, outgoing: NodeResponse) => void {
  async function serve(incoming: Incoming, outgoing: NodeResponse) {
    const gone = new AbortController();
    outgoing.on('close', () => outgoing.writableFinished || gone.abort());
    if (outgoing.destroyed) return;
    let response: Response;
    try {
      response = await handler(toRequest(incoming, gone.signal), incoming);
    } catch (error) {
      console.error(error);
      response = new Response(null, { status: 500 });
    }
    await send(response, outgoing, gone.signal);
  }
  // Cut off with no last chunk, so that a client cannot take part of a file for the whole.
  return (incoming, outgoing) => void serve(incoming, outgoing).catch(() => outgoing.destroy());
}

function toRequest(incoming: NodeRequest, signal: AbortSignal): Request {
  const { method = 'GET' } = incoming;
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(incoming.headers)) {
    // HTTP/2 has names such as `:path`, which are no headers.
    if (!name.startsWith(':')) for (const value of [values].flat()) headers.append(name, value);
  }
  const named = `http://${headers.get('host') ?? 'localhost'}`;
  const origin = URL.canParse(named) ? new URL(named).origin : 'http://localhost';
  const path = incoming.originalUrl ?? incoming.url ?? '/';
  const body = method === 'GET' || method === 'HEAD' ? undefined : bodyOf(incoming);
  const init = { method, headers, signal, body, duplex: 'half' };
  return new Request(path.startsWith('/') ? origin + path : new URL(path, origin), init);
}

function bodyOf(incoming: NodeRequest): BodyInit | undefined {
  const { body } = incoming;
  // A parser such as `express.json()` came first.
  if (incoming.readableEnded) {
    return body instanceof Uint8Array ? new Uint8Array(body) : typeof body === 'string' ? body : JSON.stringify(body);
  }
  const chunks = incoming.iterator({ destroyOnReturn: false });
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const next = await chunks.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      // The rest is thrown away and the socket kept, or the client would never hear why it was refused.
      async cancel() {
        await chunks.return?.();
        incoming.resume();
      },
    },
    { highWaterMark: 0 },
  );
}

async function send({ status, headers, body }: Response, outgoing: NodeResponse, gone: AbortSignal): Promise<void> {
  if (gone.aborted) return body?.cancel();
  outgoing.statusCode = status;
  for (const [name, value] of headers) outgoing.setHeader(name, name === 'set-cookie' ? headers.getSetCookie() : value);

  const reader = body?.getReader();
  let wake: (() => void) | undefined;
  const drained = () => new Promise<void>((resolve) => (wake = resolve));
  outgoing.on('drain', () => wake?.());
  gone.addEventListener('abort', () => {
    reader?.cancel().catch(() => {});
    wake?.();
  });
  for (let next = await reader?.read(); next && !next.done && !gone.aborted; next = await reader?.read()) {
    if (!outgoing.write(next.value)) await drained();
  }
  if (!gone.aborted) outgoing.end();
}
