/** Flights by column, which cross between threads far faster than objects. Airports are indexes into `airports`. */
export interface FlightBatch {
  dates: Float64Array;
  delays: Int32Array;
  distances: Int32Array;
  origins: Uint16Array;
  destinations: Uint16Array;
  airports: string[];
}

export type FlightMessage =
  | { type: 'downloading'; bytes: number; total: number | undefined }
  | { type: 'batch'; batch: FlightBatch; total: number }
  | { type: 'done' }
  | { type: 'failed'; message: string };
