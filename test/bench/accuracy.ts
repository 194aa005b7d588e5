import { runSuites } from './run-suites.ts';

await runSuites(new URL('accuracy/', import.meta.url));
