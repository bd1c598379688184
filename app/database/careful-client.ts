import { Client, type ClientConfig, Connection } from 'pg'

export type Care = { needsBinding?: boolean; cancelAfterMs?: number }

/** What pg has had for years, and its types leave out. */
type Keys = { processID: number; secretKey: number; sslNegotiation?: string }
type Wire = Connection & {
  connect(portOrPath: number | string, host?: string): void
  requestSsl(): void
  cancel(processID: number, secretKey: number): void
}

const CANCEL_MS = 5000

/** pg's client, with two things that libpq does and pg does not. */
export class CarefulClient extends Client {
  readonly #cancelAfterMs: number | undefined
  #timer: Timer | undefined

  constructor(config: ClientConfig & Care = {}) {
    super(config)
    this.#cancelAfterMs = config.cancelAfterMs
    for (const event of ['drain', 'end'] as const) this.on(event, () => clearTimeout(this.#timer))
    if (config.needsBinding) this.#insistOnBinding()
  }

  // biome-ignore lint/suspicious/noExplicitAny: one signature stands for all of pg's overloads
  override query(...args: any[]): any {
    clearTimeout(this.#timer)
    if (this.#cancelAfterMs) this.#timer = setTimeout(() => this.#cancel(), this.#cancelAfterMs)
    return Reflect.apply(super.query, this, args)
  }

  /**
   * Stops the running query by the protocol's own request, which a pooler routes to the right
   * server. A `statement_timeout` would stay on a pooled connection, for whoever had it next.
   */
  #cancel(): void {
    const { processID, secretKey, sslNegotiation } = this as unknown as Keys
    const wire = new Connection({ ssl: this.ssl, sslNegotiation } as ClientConfig) as Wire
    const send = () => wire.cancel(processID, secretKey)
    const close = () => wire.stream.destroy()
    wire.on('error', close).on('sslconnect', send)
    wire.on('connect', () => {
      if (!this.ssl) send()
      else if (sslNegotiation !== 'direct') wire.requestSsl()
    })
    setTimeout(close, CANCEL_MS).unref()
    if (this.host.startsWith('/')) wire.connect(`${this.host}/.s.PGSQL.${this.port}`)
    else wire.connect(this.port, this.host)
  }

  /** pg binds the channel where it can. This hangs up where it cannot, before a password is sent. */
  #insistOnBinding(): void {
    const { connection } = this
    let isProven = false
    const refuse = () => {
      connection.removeAllListeners('readyForQuery')
      connection.emit('error', new Error('it offers no channel binding'))
      connection.stream.destroy()
    }
    connection
      .on('authenticationCleartextPassword', refuse)
      .on('authenticationMD5Password', refuse)
      .on('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) => {
        if (!this.ssl || !mechanisms.includes('SCRAM-SHA-256-PLUS')) refuse()
      })
      .on('authenticationSASLFinal', () => {
        isProven = true
      })
      .on('authenticationOk', () => isProven || refuse())
  }
}
