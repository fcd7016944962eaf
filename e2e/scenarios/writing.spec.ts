import { expect, test } from '../harness/test'

test('1. two setters in one handler land in one entry', async ({ app }) => {
  await app.open('/a?n=1')
  const before = await app.countEntries()
  await app.inHandler((lab) => {
    lab.track(lab.set.n(2, { history: 'push' }))
    lab.track(lab.set.m(3, { history: 'push' }))
  })
  await app.expectSettled('/a?n=2&m=3')
  await app.expectResults('committed', 'committed')
  expect(await app.countEntries()).toBe(before + 1)
})

test('1. three updaters add up', async ({ app }) => {
  await app.open('/a')
  await app.inHandler((lab) => {
    for (let count = 0; count < 3; count++) lab.set.n((n) => n + 1)
  })
  await app.expectSettled('/a?n=3')
})

test('2. typing in the middle of an input leaves the caret in place', async ({ app, page }) => {
  await app.open('/a?text=ad')
  await page.click('#instant')
  for (const key of ['End', 'ArrowLeft', 'b']) await page.keyboard.press(key)
  await app.expectSettled('/a?text=abd')
  await page.keyboard.type('cc')
  await app.expectSettled('/a?text=abccd')
  const caret = page.locator('#instant').evaluate((input: HTMLInputElement) => input.selectionStart)
  expect(await caret).toBe(4)
})

test('3. a debounce does not bring back text that was cleared', async ({ app, page }) => {
  await app.open('/a?text=old')
  await page.fill('#debounced', 'new')
  await app.expectShown({ text: 'new', pending: true })
  await app.expectUrl('/a?text=old')
  await app.click('clear')
  await app.expectSettled('/a')
  await app.endDebounces()
  await app.expectSettled('/a')
  expect(await app.history('a', 'text')).toEqual(['old', 'new', ''])
})

test('5. a component that a write mounts sees it in its first render', async ({ app }) => {
  await app.open('/a?n=1')
  await app.inHandler((lab) => {
    lab.set.n(2)
    lab.set.m(7)
  })
  await app.expectSettled('/a?n=2&m=7')
  const renders = await app.run((lab) => lab.renders.filter((line) => line.includes('late')))
  expect(new Set(renders)).toEqual(new Set(['a late=2']))
})

test('6. a write in a transition never goes back', async ({ app }) => {
  await app.open('/a?n=1')
  await app.inHandler((lab) => lab.startTransition(() => void lab.set.n(2)))
  await app.expectSettled('/a?n=2')
  expect(await app.history('a', 'n')).toEqual(['1', '2'])
})

test('6. a write never goes back while a child suspends on it', async ({ app }) => {
  await app.open('/a?n=1')
  await app.inHandler((lab) => {
    lab.set.m(13)
    lab.set.n(2)
  })
  await app.expectShown({ fallback: '…' })
  await app.inHandler((lab) => lab.set.n(3))
  await app.expectUrl('/a?n=3&m=13')
  await app.run((lab) => lab.openGate())
  await app.expectShown({ resumed: 'Resumed' })
  await app.expectSettled('/a?n=3&m=13')
  expect(await app.history('a', 'n')).toEqual(['1', '2', '3'])
})

test('6. an async action can await its writes', async ({ app, host }) => {
  await app.open('/a?n=1')
  await app.inHandler((lab) =>
    lab.startTransition(async () => {
      lab.results.push((await lab.set.n(2)).status)
      lab.results.push((await lab.set.n(3, { shallow: false })).status)
    }),
  )
  await app.expectResults('committed', 'committed')
  await app.expectSettled('/a?n=3')
  if (!host.lacks.loaders) await app.expectShown({ data: 'a:3' })
  expect(await app.history('a', 'n')).toEqual(['1', '2', '3'])
})

for (const effect of ['effect', 'layout']) {
  test(`10. a write in a mount ${effect} lands on a new document`, async ({ app }) => {
    await app.open(`/a?n=1&boot=${effect}`)
    await app.expectSettled(`/a?n=1&boot=${effect}&text=${effect}`)
    // StrictMode runs the effect again, which may find its value in the URL already.
    const results = await app.run((lab) => lab.results.filter((status) => status !== 'unchanged'))
    expect(new Set(results)).toEqual(new Set(['committed']))
  })

  test(`10. a write in a mount ${effect} lands after a link`, async ({ app }) => {
    await app.open('/a?n=1')
    await app.click(`to-boot-${effect}`)
    await app.expectSettled(`/b?n=2&boot=${effect}&text=${effect}`)
    await app.back()
    await app.expectSettled('/a?n=1')
  })
}

test('14. a write renders its own key once, and no other', async ({ app, host }) => {
  await app.open('/a?n=1&tags=x')
  await app.clearLogs()
  await app.inHandler((lab) => lab.set.n(2))
  await app.expectSettled('/a?n=2&tags=x')
  await app.inHandler((lab) => lab.set.n(3, { history: 'push', shallow: false }))
  await app.expectSettled('/a?n=3&tags=x')
  const { renders, commits } = await app.run(({ renders, commits }) => ({ renders, commits }))
  const ofFields = (lines: string[]) => lines.filter((line) => / (n|m|text|tags)=/.test(line))
  // StrictMode calls each component twice.
  const calls = host.mode === 'development' ? 2 : 1
  expect(ofFields(commits)).toEqual(['a n=2', 'a n=3'])
  expect(ofFields(renders)).toHaveLength(2 * calls)
})

test('text that is not ours keeps its bytes, and ours is not rounded', async ({ app }) => {
  await app.open('/a?id=9007199254740993&tags=1&tags=2&text=%22q%22')
  await app.expectShown({ tags: '1,2', text: '"q"' })
  await app.inHandler((lab) => lab.set.text('9007199254740993'))
  await app.expectSettled('/a?id=9007199254740993&tags=1&tags=2&text=9007199254740993')
  await app.inHandler((lab) => lab.set.text('a+b &#é'))
  await app.expectSettled('/a?id=9007199254740993&tags=1&tags=2&text=a%2Bb%20%26%23%C3%A9')
  expect(await app.history('a', 'text')).toEqual(['"q"', '9007199254740993', 'a+b &#é'])
})
