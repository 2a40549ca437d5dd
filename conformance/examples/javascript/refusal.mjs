// A refusal says that the facts allow no answer. Any other exception is a failure of the adapter.

export class Refusal extends Error {
  /** `reason` is "invalid", "missing", "contradictory" or "not_in_edition". */
  constructor(reason, message) {
    super(message);
    this.reason = reason;
  }
}

export function need(value, what) {
  if (value == null) throw new Refusal("missing", `${what} is missing`);
  return value;
}
