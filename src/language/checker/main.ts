import { serve } from '../../support/sandbox/serve.ts';
import { findFaults } from './engines.ts';

serve({ findFaults: async () => findFaults });
