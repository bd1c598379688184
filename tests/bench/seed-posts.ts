import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const syllables =
  'ba co di fu ge ha ji ko lu me na pri qua ro sti tu ver wal xen yo zan er in on'.split(' ')
const common = 'the of and to a in is that it for with as on was by this be are from or'.split(' ')

const snippets = {
  js: (a, b, n) =>
    `export async function ${a}(${b}) {\n  // Waits for ${b}\n  const rows = await fetch(\`/${a}/\${${b}}\`)\n  return rows.filter((row) => row.size > ${n})\n}`,
  rust: (a, b, n) =>
    `pub fn ${a}(${b}: &str) -> Result<usize, Error> {\n    // Counts ${b}\n    let total = ${b}.split(",").count() + ${n};\n    Ok(total)\n}`,
  python: (a, b, n) =>
    `def ${a}(${b}, limit=${n}):\n    """Keeps the short ${b}."""\n    return [item for item in ${b} if len(item) < limit]`,
  bash: (a, b, n) =>
    `for file in ${a}/*.txt; do\n  # Trims ${b}\n  head -n ${n} "$file" | grep -v '${b}' > "$file.out"\ndone`,
}

/** About 8 kB of Markdown with two code blocks, in words as unevenly common as real ones. */
export function benchPost(number) {
  let draws = 0
  const random = () => Bun.hash.xxHash32(`${draws++}`, number) / 2 ** 32
  const below = (limit) => Math.floor(random() * limit)
  const rare = () =>
    [...Math.floor(24 * 1000 ** random()).toString(24)]
      .map((digit) => syllables[parseInt(digit, 24)])
      .join('')
  const word = () => (random() < 0.45 ? common[below(common.length)] : rare())
  const some = (count, make, separator) => Array.from({ length: count }, make).join(separator)
  const words = (count) => some(count, word, ' ')
  const paragraph = () =>
    `${words(25)}, *${words(2)}* ${words(20)}. [${words(3)}](https://example.com/${rare()}) ${words(25)} \`${rare()}\` ${words(15)}.`
  const code = () => {
    const language = Object.keys(snippets)[below(4)]
    return `\`\`\`${language}\n${some(4, () => snippets[language](rare(), rare(), below(999)), '\n\n')}\n\`\`\``
  }
  const section = () => `## ${words(4)}\n\n${some(3, paragraph, '\n\n')}`
  const list = some(4, () => `- ${words(8)}`, '\n')
  const date = new Date(Date.UTC(2000, 0, 1) + number * 2 * 3_600_000).toISOString()
  const frontMatter = `title: Post ${number} on ${words(4)}\ndate: ${date}\nauthor: Desk ${below(5)}\ntags: [topic-${below(40)}, form-${below(8)}]`
  return `---\n${frontMatter}\n---\n\n${[section(), code(), section(), list, section(), code(), section()].join('\n\n')}\n`
}

/** A Hugo site with the least that a blog needs: a page for each post, and paged lists. */
export function writeHugoSite(site, count) {
  const posts = join(site, 'content/posts')
  const layouts = join(site, 'layouts/_default')
  for (const folder of [posts, layouts]) mkdirSync(folder, { recursive: true })
  writeFileSync(join(site, 'config.toml'), 'baseURL = "https://example.com/"\ntitle = "Bench"\n')
  writeFileSync(join(layouts, 'single.html'), '<h1>{{ .Title }}</h1>{{ .Content }}')
  writeFileSync(
    join(layouts, 'list.html'),
    '{{ range .Paginator.Pages }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ .Summary }}{{ end }}',
  )
  for (let number = 1; number <= count; number++) {
    writeFileSync(join(posts, `post-${number}.md`), benchPost(number))
  }
  return posts
}
