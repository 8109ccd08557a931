/** An array may keep this share of its room unused, to save a copy. */
const MOST_SLACK = 0.3;

export function resized<Values extends Float64Array | Int32Array | Uint8Array>(
  values: Values,
  length: number,
): Values {
  if (length <= values.length && length >= (1 - MOST_SLACK) * values.length)
    return values.subarray(0, length) as Values;
  const copy = new (values.constructor as new (length: number) => Values)(length);
  copy.set(values.subarray(0, length));
  return copy;
}
