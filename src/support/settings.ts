import { z } from 'zod';

// The kinds of value that a setting can have. Each error follows the setting's name, and tells the remedy.
export const text = z.string().optional();

export function httpUrl(example: string): z.ZodOptional<z.ZodURL> {
  return z.url({ protocol: /^https?$/, error: `is not a web address. Write it whole, such as ${example}` }).optional();
}

export function wholeNumber(min: number, max: number): z.ZodCoercedNumber {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
}

export const flag = z.stringbool({ error: 'must be true or false' }).default(false);
