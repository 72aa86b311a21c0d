export default {
  testEnvironment: 'jsdom',
  testMatch: ['**/*.test.tsx'],
  transform: { '\\.[jt]sx?$': ['@swc/jest', { jsc: { transform: { react: { runtime: 'automatic' } } } }] },
  transformIgnorePatterns: ['/node_modules/(?!.*(colonnade|@tanstack))'],
  moduleNameMapper: { '\\.css$': 'identity-obj-proxy' },
};
