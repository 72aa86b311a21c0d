import type { Airport, Flight } from './flightColumns.ts';
import type { FlightBatch, FlightMessage } from './FlightMessage.ts';
import { loadAirports } from './loadAirports.ts';

export interface Progress {
  label: string;
  /** From 0 to 1, when it is known. */
  value?: number;
}

const DOWNLOAD_SHARE = 0.3;

export interface LoadedFlights {
  flights: Flight[];
  /** Only those that a flight uses, so that a filter does not list thousands with none. */
  airports: Airport[];
}

export async function loadFlights(
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<LoadedFlights> {
  const airports = await loadAirports(signal);
  const { flights, codes } = await decodeFlights(signal, onProgress);
  return { flights, airports: airports.filter(({ iata }) => codes.has(iata)) };
}

/** Decodes in a worker. Each batch becomes rows in a short task of its own, so the page stays responsive. */
function decodeFlights(signal: AbortSignal, onProgress: (progress: Progress) => void) {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./decodeFlights.worker.ts', import.meta.url), { type: 'module' });
  const flights: Flight[] = [];
  const codes = new Set<string>();

  return new Promise<{ flights: Flight[]; codes: Set<string> }>((resolve, reject) => {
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
          for (const code of message.batch.airports) codes.add(code);
          const value = DOWNLOAD_SHARE + (1 - DOWNLOAD_SHARE) * (flights.length / message.total);
          return onProgress({ label: 'Reading the flights…', value });
        }
        case 'done':
          return resolve({ flights, codes });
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
