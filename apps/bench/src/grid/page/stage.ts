import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { toFlights } from '../Flight.ts';

export const root = createRoot(document.getElementById('root')!);

/** Renders synchronously, as React does for a click or a keystroke. */
export const draw = (node: ReactNode) => flushSync(() => root.render(node));

export const fetchFlights = async (size: number) => toFlights(await (await fetch(`/flights-${size}.json`)).json());
