import * as z from 'zod';

// Zod compiles schemas with `new Function`, which the page's security policy forbids. It decides
// as each schema is made, so this module is imported before any other.
z.config({ jitless: true });
