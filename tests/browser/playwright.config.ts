import { defineConfig } from '@playwright/test'

export default defineConfig({
  testMatch: '*.e2e.ts',
  globalSetup: './support/start-blog.ts',
  outputDir: '../../.cache/playwright',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: {
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH ?? Bun.which('chromium') ?? undefined,
      // Chromium would otherwise spend a second on an unseen address bar for each test.
      args: ['--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PaintHolding'],
    },
    // West of the site's zone, where a date formatted by the browser's would be a day early.
    timezoneId: 'America/Los_Angeles',
  },
  // A test runs at both widths unless it is tagged with one.
  projects: [
    {
      name: 'phone',
      grepInvert: /@desktop/,
      use: { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
    },
    { name: 'desktop', grepInvert: /@phone/, use: { viewport: { width: 1440, height: 900 } } },
  ],
})
