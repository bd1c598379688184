/** A request that cannot be answered as it stands. Its message is meant for whoever sent it. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
  ) {
    super(message)
  }

  /** The JSON API's form of an error. */
  response(): Response {
    const { status, code, message } = this
    return Response.json({ error: { code, message } }, { status })
  }
}

export const badParameter = (message: string) => new Refusal(400, 'invalid_parameter', message)

export const readOnly = () =>
  new Refusal(
    503,
    'read_only',
    'This server is read-only, so nothing was saved. To write here, it needs PRIMARY_DATABASE_URL.',
  )

export const unavailable = () =>
  new Refusal(503, 'unavailable', 'The site cannot answer just now. Try again in a moment.')
