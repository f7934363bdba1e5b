import { serve } from '../../support/sandbox/serve.ts';
import { findFaults, knowsWord } from './engines.ts';

serve({ findFaults: async () => findFaults, knowsWord: async () => knowsWord });
