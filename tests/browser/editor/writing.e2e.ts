import { expectAccessible, heading, link } from '../support/test.ts'
import {
  append,
  begin,
  button,
  expect,
  field,
  PHOTO,
  preview,
  publish,
  save,
  test,
  workingText,
} from './desk.ts'

const paste = (page, html, text) =>
  field(page, 'Body').evaluate(
    (body, [html, text]) => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/html', html)
      clipboardData.setData('text/plain', text)
      body.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      )
    },
    [html, text],
  )

const hand = (page, type, name, bytes) =>
  field(page, 'Body').evaluate(
    (body, [type, name, bytes]) => {
      const data = new DataTransfer()
      data.items.add(new File([new Uint8Array(bytes)], name, { type: 'image/webp' }))
      const init = { clipboardData: data, dataTransfer: data, bubbles: true, cancelable: true }
      body.dispatchEvent(new (type === 'drop' ? DragEvent : ClipboardEvent)(type, init))
    },
    [type, name, [...bytes]],
  )

test('a post with a picture and a formula is written on a phone', { tag: '@phone' }, async ({
  page,
}) => {
  await begin(page, 'From a phone', 'The area is ')
  await button(page, 'Formula').tap()
  await page.keyboard.type('x^2')
  await field(page, 'Body').press('Control+End')
  const choosing = page.waitForEvent('filechooser')
  await button(page, 'Picture').tap()
  await (await choosing).setFiles({ name: 'Folds.webp', mimeType: 'image/webp', buffer: PHOTO })
  await expect(field(page, 'Body')).toContainText('![Folds](/media/')
  await expectAccessible(page, 'light')

  await button(page, 'Preview').tap()
  await expect(preview(page).locator('math')).toBeVisible()
  await expect(preview(page).getByAltText('Folds')).not.toHaveJSProperty('naturalWidth', 0)
  await button(page, 'Details').tap()
  await expectAccessible(page, 'dark')
  await publish(page)
  await link(page, '/posts/from-a-phone').tap()
  await expect(heading(page)).toHaveText('From a phone')
  await expect(page.getByAltText('Folds')).not.toHaveJSProperty('naturalWidth', 0)
})

test.describe('an author', { tag: '@desktop' }, () => {
  test('writes and publishes by keyboard alone', async ({ page, stored }) => {
    const { keyboard } = page
    await page.goto('/admin/posts/new')
    await expect(field(page, 'Title')).toBeFocused()
    await keyboard.type('By keys\nbold')
    await keyboard.press('Control+b')
    await keyboard.press('End')
    await keyboard.type('\n\none')
    await keyboard.press('Control+Shift+8')
    await keyboard.type('\ntwo')
    await keyboard.press('Control+Shift+ArrowLeft')
    for (const key of ['Shift+Tab', 'Shift+Tab', 'ArrowRight', 'Enter']) await keyboard.press(key)
    for (const key of ['Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Enter']) await keyboard.press(key)
    await expect(page.getByText('It is live at')).toBeVisible()
    expect((await stored('by-keys')).markdown).toMatch(/\n\*\*bold\*\*\n\n- one\n- \*two\*$/)
  })

  test('pastes rich text, code and pictures', async ({ page, site, faults }) => {
    faults.allow(/422/)
    await begin(page, 'Pasted', '')
    const rich = `<b style="font-weight:normal"><h2>Head</h2><p><span style="font-weight:700">Bold</span>,
      <a href="https://example.com/">a link</a>, &lt;b&gt; and $5</p><table><tr><td>a</td></tr><tr><td>1</td></tr></table></b>`
    await paste(page, rich, 'Head')
    await append(page, '\n\n')
    await paste(page, '<div><span style="color:red">a_b</span></div>', 'a_b')
    await hand(page, 'paste', 'last.webp', PHOTO)
    await expect(field(page, 'Body')).toContainText('![last]')
    await hand(page, 'drop', 'first.webp', PHOTO)
    await expect(field(page, 'Body')).toContainText('![first]')
    await hand(page, 'paste', 'false.webp', Buffer.from('Text'))
    await expect(page.getByRole('alert')).toContainText('false.webp was not added. It is damaged')
    await save(page)
    expect((await workingText(page, site)).split('---\n\n')[1].replace(/\/media\/\w+/g, '')).toBe(
      '![first](/first.webp)\n\n## Head\n\n**Bold**, [a link](https://example.com/), \\<b> and \\$5\n\n' +
        '| a |\n| --- |\n| 1 |\n\na_b\n\n![last](/last.webp)\n\n',
    )
  })

  test('sees the real page beside the text, in which no script can run', async ({
    page,
    faults,
  }) => {
    faults.allow(/violates .*script-src/)
    await begin(page, 'Beside', 'Some **words**. <img src="/favicon.svg" onload="top.ran = true">')
    await expect(preview(page).locator('article.post h1')).toHaveText('Beside')
    await expect(preview(page).locator('.prose')).toHaveCSS('font-family', /Newsreader/)
    await button(page, 'Details').click()
    await expectAccessible(page, 'light')
    // As if the sanitiser had let something through.
    await page.locator('iframe').evaluate(async ({ contentDocument: { body } }) => {
      const script = Object.assign(body.ownerDocument.createElement('script'), {
        src: document.querySelector('script[src]').src,
      })
      body.append(script)
      await new Promise((refused) => script.addEventListener('error', refused))
      body.insertAdjacentHTML('beforeend', '<img src="/favicon.svg" onload="top.ran = true">')
      await new Promise((done) => body.lastChild.addEventListener('load', done))
    })
    expect(await page.evaluate(() => globalThis.ran)).toBeUndefined()
  })

  test('restores a version, shares a link, and uses the bin', async ({ page, request }) => {
    const status = async (path) => (await request.get(path)).status()
    await begin(page, 'Remembered', 'The first text.')
    await publish(page)
    await field(page, 'Body').fill('The second text.')
    await publish(page)
    await button(page, 'Details').click()
    await button(page, 'History').click()
    await expect(page.getByRole('dialog').locator('del')).toHaveText('first')
    await expectAccessible(page, 'dark')
    await button(page, 'Restore this version').click()
    await expect(field(page, 'Body')).toHaveText('The first text.')

    await button(page, 'Make a secret link').click()
    const secret = await field(page, 'Secret link').inputValue()
    expect(await (await request.get(secret)).text()).toContain('The first text.')
    await button(page, 'Revoke the link').click()
    await expect.poll(() => status(secret)).toBe(404)

    await button(page, 'Move to the bin').click()
    await expect.poll(() => status('/posts/remembered')).toBe(404)
    await link(page, 'Posts').click()
    await link(page, 'Bin').click()
    await link(page, 'Remembered').click()
    await button(page, 'Restore').click()
    await publish(page)
    await expect.poll(() => status('/posts/remembered')).toBe(200)
  })

  test('adds an alias in the front matter, and comes back to the post', async ({
    page,
    request,
  }) => {
    await begin(page, 'Raw', 'Words.')
    await button(page, 'Details').click()
    await button(page, 'Front matter').click()
    await page
      .getByRole('dialog')
      .getByRole('textbox')
      .fill('---\ntitle: Cooked\naliases: [/raw]\n---\n')
    await button(page, 'Apply').click()
    await expect(field(page, 'Title')).toHaveValue('Cooked')
    await publish(page)
    await expect.poll(async () => (await request.get('/raw')).url()).toMatch(/\/posts\/cooked$/)

    await append(page, ' More.')
    await link(page, 'Posts').click()
    await expect(page.getByRole('listitem').filter({ hasText: 'Cooked' })).toContainText('Edited')
    await page.goBack()
    await expect(field(page, 'Body')).toHaveText('Words. More.')
  })
})

test('the list is searched', async ({ page, visit }) => {
  await visit('/admin')
  await expectAccessible(page, 'light')
  await page.getByRole('searchbox').fill('seen')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText([/^Seen.*From the folder/])
})
