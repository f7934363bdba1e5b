// The entry of the sandbox's process. Each of these files declares its jobs as it loads.
import './course/jobs.ts';
import './decks/jobs.ts';
import './dictionaries/compile.ts';
import './lessons/jobs.ts';
import './readers/read-source.ts';
import { serve } from '../support/sandbox/serve.ts';
import { JOBS } from './sandbox.ts';

serve(JOBS);
