import { once } from 'node:events';
import type { Server } from 'node:http';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 4173;

export function readPort(text: string | undefined): number | undefined {
  if (!text) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new Error(`PORT is "${text}", which is not a number from 0 to 65535.`);
}

/** Listens on loopback, and gives the address. A port that was asked for is never swapped for another. */
export async function listen(server: Server, port: number | undefined): Promise<string> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, HOST), 'listening');
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && error.code === 'EADDRINUSE')) throw error;
    if (port === undefined) return listen(server, 0);
    throw new Error(`Port ${port} is in use. Set PORT to another, or leave it unset.`, { cause: error });
  }
  const address = server.address();
  return `http://${HOST}:${typeof address === 'object' ? address?.port : port}/`;
}
