import type { CDPSession } from '@playwright/test'
import { test } from './page'

test('a trimmed field keeps its spaces, in a draft too', async ({ form }) => {
  await form.open()
  await form.retype('q', 'oak desk ')
  await form.control('q').toBe('oak desk ')
  await form.press('Tab')
  await form.control('q').toBe('oak desk')

  for (const [id, text] of Object.entries({ 'draft-q': 'a rug', 'draft-plain': 'a mug' })) {
    await form.retype(id, text)
    await form.control(id).toBe(text)
    await form.click('apply')
    await form.search.toBe(`?q=${text}`)
  }
})

test('text passes through invalid states to a valid one', async ({ form }) => {
  await form.open()
  await form.retype('name', 'an')
  await form.control('name', 'ariaInvalid').toBe('true')
  await form.type('n')
  await form.retype('email', 'a@b.co')
  await form.retype('age', '21')
  await form.search.toBe('?name=ann&email=a@b.co&age=21')
  await form.control('email').toBe('a@b.co')
})

test('a max passes below the min, and one that stays there is written when the min gives way', async ({
  form,
}) => {
  await form.open('?price.min=20')
  await form.retype('max', '15')
  await form.control('max-issue').toBe('Min is above max')
  await form.type('0')
  await form.search.toBe('?price.min=20&price.max=150')
  await form.press('Backspace')
  await form.retype('min', '9')
  await form.search.toBe('?price.min=9&price.max=15')
  await form.control('max-issue').toBe('')
})

test('a number with a default can be cleared', async ({ form }) => {
  await form.open()
  await form.retype('size')
  await form.control('size').toBe('')
  await form.type('50')
  await form.search.toBe('?size=50')
  await form.retype('size')
  await form.press('Tab')
  await form.control('size').toBe('20')
  await form.search.toBe('')
})

for (const id of ['size', 'size-text']) {
  test(`-, 1. and 0.50 lead to numbers in #${id}`, async ({ form }) => {
    await form.open()
    await form.retype(id, '-')
    await form.control(id, 'ariaInvalid').toBe('true')
    await form.type('1.')
    await form.type('5')
    await form.search.toBe('?size=-1.5')
    await form.retype(id, '0.50')
    await form.control(id).toBe('0.50')
    await form.search.toBe('?size=0.5')
    await form.press('Tab')
    await form.control(id).toBe('0.5')
  })
}

test('a lone - is not an empty input, until it is deleted or cleared', async ({ form }) => {
  await form.open('?age=30')
  await form.focus('age')
  await form.press('Control+a', '-')
  await form.control('age', 'ariaInvalid').toBe('true')
  await form.search.toBe('?age=30')
  await form.press('Backspace')
  await form.search.toBe('')
  await form.type('-')
  await form.click('clear')
  await form.control('age', 'validity.badInput').toBe(false)
  await form.control('age', 'ariaInvalid').toBe('false')
})

test('the caret stays in the middle of valid and of refused text', async ({ form }) => {
  await form.open()
  await form.retype('q', 'oak desk')
  await form.press('ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft')
  await form.type('top ')
  await form.control('q', 'selectionStart').toBe(8)
  await form.retype('name', 'd')
  await form.press('Home')
  await form.type('abc')
  await form.search.toBe('?q=oak top desk&name=abcd')
})

test('paste and undo', async ({ form, engine }) => {
  await form.open()
  await form.retype('notes', ' oak ')
  await form.press('Control+a', 'Control+x')
  await form.focus('q')
  await form.press('Control+v')
  await form.control('q').toBe(' oak ')
  await form.search.toBe('?q=oak')
  // WebKitGTK leaves this shortcut to the application, and its test browser has none.
  if (engine === 'webkit') await form.run('document.execCommand("undo")')
  else await form.press('Control+z')
  await form.control('q').toBe('')
  await form.search.toBe('')
})

test('Enter and blur send a debounced write', async ({ form }) => {
  await form.open()
  await form.retype('slow', 'a')
  await form.search.toBe('')
  await form.press('Enter')
  await form.search.toBe('?slow=a')
  await form.press('b', 'Tab')
  await form.search.toBe('?slow=ab')
})

test('an IME composes undisturbed, and its Enter sends nothing @chromium', async ({
  form,
  driven,
}) => {
  const devtools = driven.devtools as CDPSession
  const compose = (text: string): Promise<unknown> =>
    devtools.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    })
  await form.open()
  await form.focus('name')
  for (const text of ['t', 'と', 'とう', 'とうk', 'とうきょう']) await compose(text)
  await devtools.send('Input.insertText', { text: '東京都' })
  await form.control('name').toBe('東京都')
  await form.search.toBe('?name=東京都')

  await form.focus('slow')
  await compose('き')
  await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter' })
  await devtools.send('Input.insertText', { text: '木' })
  // A write that is sent later shows what the URL did not get before it.
  await form.run('document.getElementById("inStock").click()')
  await form.search.toBe('?name=東京都&inStock=true')
  await form.press('Enter')
  await form.search.toContain('slow=木')
})

test('boxes, radios, a select and dates', async ({ form }) => {
  await form.open('?at=2026-03-01')
  await form.control('at').toBe('2026-03-01T00:00')
  await form.click('clear')
  for (const id of ['inStock', 'sale', 'new', 'list']) await form.click(id)
  await form.focus('sort')
  await form.press('p')
  await form.search.toBe('?inStock=true&tags=new&tags=sale&view=list&sort=price')
  await form.click('clear')
  await form.control('grid', 'checked').toBe(true)
  await form.focus('from')
  await form.press('1', 'ArrowRight', '1', 'ArrowRight')
  await form.type('2026')
  await form.control('from').toBe('2026-01-01')
  await form.search.toContain('from=2026-01-01')
})

test('Back and Clear all drop refused text', async ({ form }) => {
  await form.open()
  await form.click('next')
  await form.search.toBe('?page=2')
  await form.retype('name', 'a')
  await form.run('history.back()')
  await form.control('name').toBe('')
  await form.type('b')
  await form.click('clear')
  await form.control('name').toBe('')
})

test('what is entered before hydration is kept, and nothing else is written', async ({ form }) => {
  await form.load('?notes=old')
  await form.retype('notes', 'new')
  await form.click('sale')
  await form.click('list')
  await form.retype('name', 'a')
  await form.retype('draft-q', 'rug')
  await form.retype('q', 'oak ')
  await form.hydrate()
  await form.type('desk')
  await form.search.toBe('?notes=new&q=oak desk&tags=sale&view=list')
  await form.control('name').toBe('a')
  await form.control('name', 'ariaInvalid').toBe('true')
  await form.control('draft-q').toBe('rug')
})

test('a form reset drops refused text, and leaves each control showing the state', async ({
  form,
}) => {
  await form.open()
  await form.retype('size', '7')
  await form.retype('name', 'a')
  for (const id of ['inStock', 'list']) await form.click(id)
  await form.focus('sort')
  await form.press('p')
  await form.click('reset')
  await form.control('name').toBe('')
  await form.control('size').toBe('7')
  await form.control('sort').toBe('price')
  await form.control('inStock', 'checked').toBe(true)
  await form.control('list', 'checked').toBe(true)
  await form.click('inStock')
  await form.search.toBe('?size=7&view=list&sort=price')
})

test('a settled link carries what was typed, by mouse and by key', async ({ form }) => {
  await form.open()
  await form.retype('slow-plain', 'oak')
  await form.control('link', 'search').toBe('?page=2')
  await form.click('link')
  await form.expect('lab.followed').toBe('/?slow=oak&page=2')
  await form.retype('slow-plain', 'elm')
  await form.focus('link')
  await form.press('Enter')
  await form.expect('lab.followed').toBe('/?slow=elm&page=2')
})

test('a suspended list keeps its content, and then animates, for a setter and for Back', async ({
  form,
}) => {
  async function answer(page: number): Promise<void> {
    await form.expect(`lab.requests.has(${page})`).toBe(true)
    await form.run(`lab.requests.get(${page})()`)
    await form.control('results', 'textContent').toBe(`Page ${page}`)
  }
  const isStale = 'document.querySelector("section").ariaBusy'

  // Page 1 is an entry that this document has never loaded.
  await form.load('?page=1')
  await form.run('history.pushState(null, "", "?page=2")')
  await form.hydrate()
  await answer(2)
  await form.run('lab.fallbacks = lab.transitions = 0')

  const moves = [
    [() => form.run('history.back()'), 2, 1],
    [() => form.run('history.forward()'), 1, 2],
    [() => form.click('next'), 2, 3],
  ] as const
  for (const [index, [move, from, to]] of moves.entries()) {
    await move()
    if (to !== 2) {
      await form.expect(`lab.requests.has(${to})`).toBe(true)
      await form.expect(isStale).toBe('true')
      await form.control('results', 'checkVisibility()').toBe(true)
      await form.control('results', 'textContent').toBe(`Page ${from}`)
    }
    await answer(to)
    await form.expect('lab.transitions').toBe(index + 1)
    await form.expect(isStale).toBe('false')
    await form.expect('document.getAnimations().length').toBe(0)
  }
  await form.expect('lab.fallbacks').toBe(0)
})
