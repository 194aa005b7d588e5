import { runSuites } from './run-suites.ts';

await runSuites(new URL('suites/', import.meta.url));
