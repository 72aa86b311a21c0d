import type { Context } from '@colonnade/formatters';
import { fromWireJson, translateServer } from '@colonnade/query/internal';
import { Refusal } from './Refusal';

/** Reads a JSON body, and stops as soon as it is past the limit, whatever length it declared. */
export async function readBody(request: Request, limit: number, ctx: Context): Promise<unknown> {
  const tooLarge = () => new Refusal(413, translateServer('serverBodyTooLarge', ctx, { limit }));
  if (Number(request.headers.get('content-length')) > limit) throw tooLarge();
  if (request.bodyUsed) throw new Error('Colonnade: the body has been read already. Read a request.clone() instead.');

  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = request.body?.getReader();
  let size = 0;
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    size += next.value.length;
    if (size > limit) {
      // Not awaited: the body of a cloned request is not cancelled until both copies are.
      reader?.cancel().catch(() => {});
      throw tooLarge();
    }
    chunks.push(next.value);
  }
  try {
    return fromWireJson(new TextDecoder('utf-8', { fatal: true }).decode(await new Blob(chunks).arrayBuffer()));
  } catch {
    throw new Refusal(400, 'Colonnade: the body is not JSON in UTF-8.');
  }
}
