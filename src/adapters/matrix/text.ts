/** Neither a homeserver nor PostgreSQL takes NUL, or the half of a surrogate pair that a clipped emoji leaves. */
export function storable(text: string): string {
  return text.replace(/[\0\p{Surrogate}]/gu, '\ufffd');
}
