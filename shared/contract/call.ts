import * as z from 'zod';

export function call<I extends z.ZodRawShape, O extends z.ZodType>(
  input: I,
  output: O,
): { input: z.ZodObject<I, z.core.$strict>; output: O } {
  return { input: z.strictObject(input), output };
}
