import * as z from 'zod';
import { curveSchema } from './estimate.ts';

export const surveySchema = z.array(curveSchema);
export type Survey = z.infer<typeof surveySchema>;
