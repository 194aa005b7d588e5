// These run as one file, so that they share a studio and its workers start only once.
import './cohorts/importing.ts';
import './cohorts/uploads.ts';
import './cohorts/measuring.ts';
import './cohorts/rows.ts';
import './cohorts/removing.ts';
import './cohorts/opening.ts';
