import { z } from 'zod';

/** The kinds of value that a setting can have. Each error follows the setting's name, and tells the remedy. */
export const text = z.string().optional();

export function httpUrl(example: string): z.ZodOptional<z.ZodURL> {
  return z.url({ protocol: /^https?$/, error: `is not a web address. Write it whole, such as ${example}` }).optional();
}

/** The driver checks the certificate in these modes too, and prints eight lines to say so. */
const withPlainSslMode = (url: string): string =>
  url.includes('uselibpqcompat') ? url : url.replace(/(?<=[?&]sslmode=)(?:prefer|require|verify-ca)\b/, 'verify-full');

export const databaseUrl = z
  .string()
  .regex(/^postgres(ql)?:\/\//, {
    error: 'must look like postgresql://user:password@host/database, or be unset for the embedded store',
    abort: true,
  })
  // The address of a socket has no host.
  .refine((url) => URL.canParse(url.replace('@/', '@localhost/')), {
    error: 'cannot be read. Check its port, and in a password write / as %2F, # as %23 and ? as %3F',
  })
  .transform(withPlainSslMode)
  .optional();

export function wholeNumber(min: number, max: number): z.ZodCoercedNumber {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
}

export const flag = z.stringbool({ error: 'must be true or false' }).default(false);
