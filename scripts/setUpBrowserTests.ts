import { cleanup } from '@testing-library/react';
import 'colonnade/styles.css';
import { afterEach, beforeEach, vi } from 'vitest';

// Real input reaches React outside act(), as a user's does. Testing Library turns the flag on for its own calls.
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false });

// A test that expects a message takes it over: vi.spyOn(console, 'error').mockImplementation(() => {}).
const unexpected: string[] = [];
for (const level of ['error', 'warn'] as const) {
  const print = console[level];
  console[level] = (...parts: unknown[]) => {
    unexpected.push(`console.${level}: ${parts.map(String).join(' ')}`);
    print(...parts);
  };
}

beforeEach(() => {
  document.documentElement.lang = 'en';
});

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  const messages = unexpected.splice(0);
  if (messages.length > 0) throw new Error(`Unexpected console output:\n${messages.join('\n')}`);
});
