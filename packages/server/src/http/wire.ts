export * from '../../../query/src/http/internal';
