import { readRegionFile } from '../../regions/read-region-file.ts';

export const regionTasks = { readRegionFile };
