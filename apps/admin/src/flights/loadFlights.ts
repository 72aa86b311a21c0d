import type { Flight } from './flightColumns.ts';
import type { FlightBatch, FlightMessage } from './FlightMessage.ts';

export interface Progress {
  label: string;
  /** From 0 to 1, when it is known. */
  value?: number;
}

const DOWNLOAD_SHARE = 0.3;

/** Decodes in a worker. Each batch becomes rows in a short task of its own, so the page stays responsive. */
export function loadFlights(signal: AbortSignal, onProgress: (progress: Progress) => void): Promise<Flight[]> {
  const worker = new Worker(new URL('./decodeFlights.worker.ts', import.meta.url), { type: 'module' });
  const flights: Flight[] = [];

  return new Promise<Flight[]>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.addEventListener('error', (event) => reject(new Error(event.message || 'The decoder did not load.')));
    worker.addEventListener('message', ({ data: message }: MessageEvent<FlightMessage>) => {
      switch (message.type) {
        case 'downloading': {
          const value = message.total && DOWNLOAD_SHARE * Math.min(1, message.bytes / message.total);
          return onProgress({ label: 'Downloading the flights…', value });
        }
        case 'batch': {
          append(flights, message.batch);
          const value = DOWNLOAD_SHARE + (1 - DOWNLOAD_SHARE) * (flights.length / message.total);
          return onProgress({ label: 'Reading the flights…', value });
        }
        case 'done':
          return resolve(flights);
        case 'failed':
          return reject(new Error(message.message));
      }
    });
  }).finally(() => worker.terminate());
}

function append(flights: Flight[], { dates, delays, distances, origins, destinations, airports }: FlightBatch): void {
  for (let index = 0; index < dates.length; index++) {
    flights.push({
      id: flights.length + 1,
      date: dates[index]!,
      delay: delays[index]!,
      distance: distances[index]!,
      origin: airports[origins[index]!]!,
      destination: airports[destinations[index]!]!,
    });
  }
}
