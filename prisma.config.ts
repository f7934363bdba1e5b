import { defineConfig } from 'prisma/config';

// `migrate diff` wants an address, though it compares two schema files and never connects.
export default defineConfig({
  schema: 'prisma/schema',
  datasource: { url: 'postgresql://unused.invalid/unused' },
});
