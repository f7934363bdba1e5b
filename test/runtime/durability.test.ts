import { testDurability } from '../support/durability.ts';
import { useSchool } from '../support/school.ts';

testDurability(useSchool());
