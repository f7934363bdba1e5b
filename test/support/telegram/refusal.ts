/** An error answer of the Bot API. */
export class Refusal extends Error {
  constructor(code, description, parameters) {
    super(description);
    this.code = code;
    this.parameters = parameters;
  }
}

export const badRequest = (reason) => new Refusal(400, `Bad Request: ${reason}`);

export const tooManyRequests = (seconds) =>
  new Refusal(429, `Too Many Requests: retry after ${seconds}`, { retry_after: seconds });
