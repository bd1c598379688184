import { existsSync } from 'node:fs'
import { FolioError } from '#app/folio-error.ts'
import { readSettings } from '#app/settings.server.ts'

const onPath = () =>
  ['chromium', 'chromium-browser', 'google-chrome'].map((name) => Bun.which(name)).find(Boolean)

/** `CHROMIUM_PATH`, else the system's browser, else one that is installed now. */
export async function findChromium() {
  const { chromiumPath } = readSettings()
  if (chromiumPath && !existsSync(chromiumPath)) {
    throw new FolioError(`There is no browser at ${chromiumPath}. Correct or unset CHROMIUM_PATH.`)
  }
  const found = chromiumPath ?? onPath() ?? (await install())
  if (found) return found
  throw new FolioError('Could not install Chromium. Install it yourself, or set CHROMIUM_PATH.')
}

async function install() {
  if (process.getuid?.() === 0 && Bun.which('apt-get')) {
    await Bun.$`apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium`
      .env({ ...process.env, DEBIAN_FRONTEND: 'noninteractive' })
      .nothrow()
    return onPath()
  }
  await Bun.$`${process.execPath} x playwright install --no-shell chromium`.nothrow()
  const path = (await import('@playwright/test')).chromium.executablePath()
  return existsSync(path) ? path : undefined
}
