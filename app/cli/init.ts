import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { stringify } from 'yaml'
import { FolioError } from '#app/folio-error.ts'
import { misuse, parseArguments } from './arguments.ts'

export function initCommand(args: string[]): void {
  // A name with spaces arrives in pieces when it is typed without quotes.
  const folder = parseArguments(args, {}).positionals.join(' ')
  if (!folder) throw misuse('init takes a FOLDER')

  const files = {
    'site.yml': siteFile(titleFor(folder), Temporal.Now.timeZoneId()),
    'hello.md': firstPost(Temporal.Now.plainDateISO().toString()),
    'about.md': aboutPage,
  }
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, name)
    // A new `site.yml` would hide a `site.yaml`.
    const other = path.replace(/\.yml$/, '.yaml')
    if (existsSync(other)) console.log(`Kept ${other}`)
    else console.log(`${create(folder, path, text) ? 'Wrote' : 'Kept'} ${path}`)
  }
  const typed = /^[\w./-]+$/.test(folder) ? folder : `'${folder.replaceAll("'", "'\\''")}'`
  console.log(`\nTo publish it: folio seed ${typed}`)
}

/** False where something of that name is there already. */
function create(folder: string, path: string, text: string): boolean {
  try {
    mkdirSync(folder, { recursive: true })
    writeFileSync(path, text, { flag: 'wx' })
    return true
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException
    if (code === 'EEXIST' && syscall !== 'mkdir') return false
    const isFile = code === 'EEXIST' || code === 'ENOTDIR'
    throw new FolioError(
      `${folder} ${isFile ? 'is not a folder' : `cannot be written to (${code})`}.`,
    )
  }
}

function titleFor(folder: string): string {
  const name = basename(resolve(folder))
    .replace(/[-_\s]+/g, ' ')
    .trim()
  const saysNothing = /^(?:posts?|blog|content|site|)$/i.test(name)
  return saysNothing ? 'My blog' : name.replace(/^./u, (first) => first.toUpperCase())
}

const siteFile = (
  title: string,
  zone: string,
) => `# Every line is optional. Seed again after a change.
${stringify({ title })}# description: A line under the title.
# author: Your name

# The language of labels and dates, such as de, pt-BR or ja.
language: en
timezone: ${zone}

# The look. Files are named by their place in this folder.
# accent: "#1a6b54"
# font: sans
# logo: logo.svg
# icon: icon.png
# css: style.css

# The masthead. Without this: your pages, then Tags, Authors and Archive.
# menu:
#   - label: About
#     url: /about

# The footer.
# links:
#   - label: Email
#     url: mailto:you@example.com

# Your own words for any label.
# labels:
#   loadMore: Older posts

# Whether readers may comment, and who sees view counts: private, public or off.
# comments: true
# views: private
`

const firstPost = (date: string) => `---
title: Hello
date: ${date}
tags: [Notes]
---

This is your first post. Change it, or save another **Markdown** file beside it, and seed again.
`

const aboutPage = `---
title: About
type: page
---

Say who you are and what you write about. A page is in the menu, and in no list or feed.
`
