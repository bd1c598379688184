const CONNECTIONS = 32

/**
 * Sends `count` requests to a loopback port over kept-alive connections, and gives the rate. It
 * speaks raw HTTP because `fetch` costs more than the answers that are being measured.
 * `next()` gives `{ path, check(status, body) }`.
 */
export async function load(port, count, next, encoding = 'identity') {
  let left = count
  const began = performance.now()
  const connection = () =>
    new Promise((done, failed) => {
      let request = null
      let received = null
      const send = (socket) => {
        if (left-- <= 0) return done(socket.end())
        request = next()
        socket.write(
          `GET ${request.path} HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: ${encoding}\r\n\r\n`,
        )
      }
      const data = (socket, bytes) => {
        received = received ? Buffer.concat([received, bytes]) : bytes
        const answer = parse(received)
        if (!answer) return
        received = null
        request.check(answer.status, answer.body)
        // Freed now, its memory is used again. Left to the collector, it takes time from the server.
        bytes.buffer.transfer(0)
        send(socket)
      }
      const close = () => left > 0 && failed(new Error('The server closed a connection'))
      const socket = { open: send, data, close, error: (_, error) => failed(error) }
      Bun.connect({ hostname: '127.0.0.1', port, socket }).catch(failed)
    })
  await Promise.all(Array.from({ length: CONNECTIONS }, connection))
  return count / ((performance.now() - began) / 1000)
}

/** Null until the whole answer is there. */
function parse(bytes) {
  const start = bytes.indexOf('\r\n\r\n') + 4
  if (start < 4) return null
  const head = bytes.latin1Slice(0, start)
  const length = /content-length: (\d+)/i.exec(head)?.[1]
  const isWhole = length
    ? bytes.length >= start + Number(length)
    : bytes.latin1Slice(bytes.length - 5) === '0\r\n\r\n'
  return isWhole ? { status: Number(head.slice(9, 12)), body: bytes.subarray(start) } : null
}
