// Imports 20 MB and 200 MB of each format, every time in a process of its own.
// `bun tests/bench/import.ts Ghost` runs one format.
import assert from 'node:assert/strict'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ghost, ghostPost, item, wxr } from '#tests/fixtures/import/exports.ts'

const megabyte = 1024 * 1024
const sentence =
  'The harbour’s ferries ran late again, so we walked the long way round by the mill. '

const section = (n, part) => `<h2>Part ${part} of ${n}</h2>
<p>${sentence.repeat(4)}<strong>Number ${n}</strong> follows <a href="/post-${n - 1}/">the last</a>.</p>
<p>${sentence.repeat(5)}</p>
<figure><img src="/content/images/${n}.jpg" alt="A ferry"><figcaption>Ferry ${n}</figcaption></figure>
<ul><li>One <em>small</em> thing</li><li>Another</li></ul>
<pre><code class="language-js">const part = ${part} &lt; ${n}</code></pre>
`
const body = (n) => [1, 2, 3, 4, 5, 6, 7].map((part) => section(n, part)).join('\n')

const formats = {
  WordPress: {
    frame: wxr('POSTS').split('POSTS'),
    post: (n) => item({ id: n, link: `https://old.example/post-${n}/`, body: body(n) }),
  },
  Ghost: {
    frame: ghost(['POSTS']).split('"POSTS"'),
    post: (n) => (n > 1 ? ',' : '') + JSON.stringify(ghostPost(`post-${n}`, { html: body(n) })),
  },
}

async function writeExport(path, { frame, post }, size) {
  const writer = Bun.file(path).writer()
  let count = 0
  await writer.write(frame[0])
  for (let bytes = 0; bytes < size; ) {
    const text = post(++count)
    bytes += Buffer.byteLength(text)
    await writer.write(text)
  }
  await writer.write(frame[1])
  await writer.end()
  return count
}

async function measure(format, size) {
  const scratch = mkdtempSync(join(tmpdir(), 'folio-bench-'))
  try {
    const [file, folder] = [join(scratch, 'export'), join(scratch, 'posts')]
    const count = await writeExport(file, format, size)

    const cli = Bun.fileURLToPath(import.meta.resolve('#app/cli/folio.ts'))
    const start = performance.now()
    const child = Bun.spawn([process.execPath, cli, 'import', file, folder], { stdout: 'ignore' })
    assert.equal(await child.exited, 0)
    const seconds = (performance.now() - start) / 1000

    assert.equal(readdirSync(folder).length, count + 1)
    for (let n = 2; n <= count; n++) {
      const text = readFileSync(join(folder, `2020-03-01-post-${n}/index.md`), 'utf8')
      assert(text.includes(`**Number ${n}** follows [the last](/posts/post-${n - 1}).`))
      assert(text.endsWith(`\`\`\`js\nconst part = 7 < ${n}\n\`\`\`\n`))
    }
    return { count, seconds, memory: child.resourceUsage().maxRSS / megabyte }
  } finally {
    rmSync(scratch, { recursive: true })
  }
}

console.log('| Measure | Result | Target |\n|---|---|---|')
for (const name of process.argv[2] ? [process.argv[2]] : Object.keys(formats)) {
  const small = await measure(formats[name], 20 * megabyte)
  const large = await measure(formats[name], 200 * megabyte)
  const times = `${large.seconds.toFixed(1)} s against ${small.seconds.toFixed(1)} s`
  const ratio = (large.seconds / small.seconds).toFixed(1)
  console.log(
    `| ${name}, 200 MB (${large.count} posts) against 20 MB | ${ratio}× (${times}) | at most 12× |`,
  )
  console.log(`| ${name}, peak memory at 200 MB | ${large.memory.toFixed(0)} MB | under 1 GB |`)
}
