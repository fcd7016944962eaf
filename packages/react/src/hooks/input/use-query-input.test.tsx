import { codec, defineQuery, json } from '@querent/core'
import * as f from '@querent/core/fields'
import { act, fireEvent, screen } from '@testing-library/react'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { emulateWindowEvent, failOnConsoleErrors, modes, renderAt } from '../../../test/render'
import { useQueryDraft, useQueryInput, useQueryParam, useQueryStore } from '../../index'

const bound = z.number().optional()
const filters = defineQuery(
  z.object({
    q: z.string().trim().default(''),
    name: z.string().min(3).optional(),
    size: z.int().min(10).default(20),
    price: z
      .object({ min: bound, max: bound })
      .refine(({ min = 0, max = Infinity }) => min <= max, 'Min is above max'),
    code: z.string().min(3).optional(),
    page: z.int().default(1),
  }),
  { fields: { page: { resetOn: ['q'] }, code: { resetOn: ['q'] } } },
)

const onIssue = vi.fn()
failOnConsoleErrors()
emulateWindowEvent()
beforeEach(() => {
  onIssue.mockClear()
  vi.spyOn(console, 'warn').mockImplementation(() => {})
})

/** Renders an input for each path. Its label is its path, and `inputs` has each hook's result. */
function open(url, paths, { definition = filters, isDraft, options, type, ...props } = {}) {
  const page = { inputs: {}, renders: {} }
  function Input({ path, draft }) {
    const input = useQueryInput(definition, path, { ...options, draft })
    page.inputs[path] = input
    page.renders[path] = (page.renders[path] ?? 0) + 1
    return <input aria-label={path} type={type} {...input.props} />
  }
  function Drafted() {
    page.draft = useQueryDraft(definition)
    return paths.map((path) => <Input key={path} path={path} draft={page.draft} />)
  }
  function Form() {
    page.store = useQueryStore()
    return isDraft ? <Drafted /> : paths.map((path) => <Input key={path} path={path} />)
  }
  return Object.assign(page, renderAt(url, <Form />, { onIssue, ...props }))
}

const control = (label) => screen.getByLabelText(label)
const change = (label, value) =>
  act(async () => fireEvent.change(control(label), { target: { value } }))
const blur = (label) => act(async () => fireEvent.blur(control(label)))
const click = (label) => act(async () => fireEvent.click(control(label)))

/** Adds each character to what the control shows, as a keyboard does. */
async function type(label, text) {
  for (const key of text) await change(label, control(label).value + key)
}

describe.each(modes)('text, %s', (_, Mode) => {
  test('shows what was typed until blur, and writes its value', async () => {
    const { history } = open('/?page=3', ['q'], { Mode })
    await type('q', 'oak desk ')
    expect([control('q').value, history.url]).toEqual(['oak desk ', '/?q=oak%20desk'])
    await blur('q')
    expect(control('q').value).toBe('oak desk')
  })

  test('invalid text stays, with its issue, and nobody is told', async () => {
    const { history, inputs } = open('/?size=50', ['size'], { Mode })
    await change('size', '5')
    await blur('size')
    expect([control('size').value, history.url]).toEqual(['5', '/?size=50'])
    expect(inputs.size).toMatchObject({
      issue: { code: 'invalid-value', path: ['size'], key: 'size', text: '5' },
      props: { name: 'size', 'aria-invalid': true },
    })
    await type('size', '5')
    expect([inputs.size.issue, history.url]).toEqual([undefined, '/?size=55'])
    expect([onIssue.mock.calls, console.warn.mock.calls]).toEqual([[], []])
  })

  test('empty text resets the field, and stays empty until blur', async () => {
    const { history } = open('/?size=50', ['size'], { Mode })
    await change('size', '')
    expect([control('size').value, history.url]).toEqual(['', '/'])
    await blur('size')
    expect(control('size').value).toBe('20')
  })

  test('text that a rule refused is written once its sibling gives way', async () => {
    const { history, inputs } = open('/?price.min=20', ['price.min', 'price.max'], { Mode })
    await type('price.max', '15')
    expect(inputs['price.max'].issue.reason).toBe('Min is above max')
    await change('price.min', '18')
    expect([control('price.max').value, history.url]).toEqual(['15', '/?price.min=18'])
    await change('price.min', '1')
    expect([inputs['price.max'].issue, history.url]).toEqual([
      undefined,
      '/?price.min=1&price.max=15',
    ])
  })
})

test.each([
  ['a rule', z.object({ from: bound, to: bound }).refine(({ from, to }) => !from === !to)],
  ['an optional object', z.object({ from: z.number(), to: z.number() }).optional()],
])('two texts that %s takes only together are written together', async (_, span) => {
  const { history } = open('/', ['span.from', 'span.to'], { definition: defineQuery({ span }) })
  await change('span.from', '1')
  expect(history.url).toBe('/')
  await change('span.to', '2')
  expect(history.url).toBe('/?span.from=1&span.to=2')
  await change('span.from', '')
  await change('span.to', '')
  expect(history.url).toBe('/')
})

test('the ends of a range in one key are two controls', async () => {
  const definition = defineQuery({ size: f.range(f.int()) })
  const { history, inputs } = open('/?size=20..', ['size.min', 'size.max'], { definition })
  await type('size.max', '15')
  expect([inputs['size.max'].issue.path, history.url]).toEqual([['size'], '/?size=20..'])
  await type('size.max', '0')
  await change('size.min', '')
  expect([control('size.max').name, history.url]).toEqual(['size.max', '/?size=..150'])
})

describe('refused text', () => {
  test.each([
    ['a reset that changes nothing', ({ store }) => store.reset(filters)],
    ['the defaults as a patch', ({ store }) => store.set(filters, filters.defaults)],
    ['a write through another definition', ({ store }) => store.reset(filters.pick('code'))],
    ['its resetOn', ({ store }) => store.set(filters, { q: 'a' })],
    ['a navigation', ({ history }) => history.push('?other=1')],
  ])('is dropped by %s', async (_, run) => {
    const page = open('/', ['code'])
    await type('code', 'ab')
    await act(async () => run(page))
    expect([control('code').value, page.inputs.code.issue]).toEqual(['', undefined])
  })

  test.each([
    [true, 'ab'],
    [false, ''],
  ])('when other keys are replaced, and it has the focus: %s', async (hasFocus, shown) => {
    const { history } = open('/?utm=a', ['code'])
    control('code').focus()
    await type('code', 'ab')
    if (!hasFocus) act(() => control('code').blur())
    act(() => history.replace('/'))
    expect(control('code').value).toBe(shown)
    act(() => history.push('?page=2'))
    expect(control('code').value).toBe('')
  })

  test('is not written by the reset that makes it valid', async () => {
    const { store, history } = open('/?price.min=20', ['price.max'])
    await type('price.max', '15')
    await act(() => store.reset(filters))
    expect([control('price.max').value, history.url]).toEqual(['', '/'])
  })

  test('outlasts writes to other fields, without a render', async () => {
    const { store, renders } = open('/?price.min=20', ['name', 'price.max', 'price.min', 'size'])
    await type('name', 'ab')
    await type('price.max', '1')
    const before = { ...renders }
    await act(() => store.set(filters, { page: 2 }))
    expect(renders).toEqual(before)
    await change('price.min', '30')
    expect(renders).toMatchObject({ name: before.name, size: before.size })
    expect([control('name').value, control('price.max').value]).toEqual(['ab', '1'])
  })

  test('is kept if the link has no room for it', async () => {
    const { inputs } = open('/', ['q'])
    await change('q', 'a'.repeat(2_000_000))
    await blur('q')
    expect([control('q').value.length, inputs.q.issue.code]).toEqual([2_000_000, 'too-large'])
  })
})

test('typed text does not come back when its value does', async () => {
  const { history } = open('/', ['q'])
  await type('q', 'oak ')
  act(() => history.push('?q=elm'))
  expect(control('q').value).toBe('elm')
  act(() => history.back())
  expect(control('q').value).toBe('oak')
})

test("blur and Enter send the field's own debounced write, and an IME's Enter does not", async () => {
  const { history } = open('/', ['name', 'price.max'], { options: { debounce: 60_000 } })
  const enter = (init) =>
    act(async () => fireEvent.keyDown(control('name'), { key: 'Enter', ...init }))
  await type('price.max', '5')
  await type('name', 'ann')
  await enter({ isComposing: true })
  await enter({ keyCode: 229 })
  expect(history.url).toBe('/')
  await enter()
  expect(history.url).toBe('/?name=ann')
  await blur('price.max')
  expect(history.url).toContain('price.max=5')
})

test('a switch to another window does not respell the text', async () => {
  open('/', ['q'])
  control('q').focus()
  await type('q', 'oak ')
  vi.spyOn(document, 'hasFocus').mockReturnValue(false)
  await blur('q')
  expect(control('q').value).toBe('oak ')
})

class Color {
  constructor(readonly hex) {}
}
const color = codec({
  decode: (text) => (/^[\da-f]{3}$/i.test(text) ? new Color(text.toLowerCase()) : undefined),
  encode: ({ hex }) => hex,
})

test.each([
  ['a plain default', 5, undefined, '07.50', 'x=7.5', '7.5'],
  ['a codec', color, undefined, 'F0A', 'x=f0a', 'f0a'],
  ['a bigint', z.bigint(), undefined, '+12', 'x=12', '12'],
  ['a nullable string', z.string().nullable(), undefined, 'null', 'x=~null', 'null'],
  ['a date', z.date(), 'date', '2026-03-01', 'x=2026-03-01T00:00:00.000Z', '2026-03-01'],
  ['a day', f.day(), 'date', '2026-03-01', 'x=2026-03-01', '2026-03-01'],
  ['a timestamp', f.timestamp({ unit: 's' }), 'date', '1970-01-02', 'x=86400', '1970-01-02'],
  ['a page index', f.pageIndex(), 'number', '03', 'x=3', '3'],
  ['a sort', f.sort(['name']), undefined, '-name', 'x=-name', '-name'],
  [
    'a list with a separator',
    f.list(f.int(), { separator: '|' }),
    undefined,
    '1|02',
    'x=1%7C2',
    '1|2',
  ],
  ['a list of keys', z.array(z.string()), undefined, 'a,b', 'x=a&x=b', 'a,b'],
  [
    'a list that has no commas',
    f.list(f.string(), { separator: '|' }),
    undefined,
    'a,b|c',
    'x=a,b%7Cc',
    'a,b|c',
  ],
  [
    'a list of places',
    f.list(f.oneOf(['a,b', 'c']), { separator: '|' }),
    undefined,
    'c|a,b',
    'x=c%7Ca,b',
    'c|a,b',
  ],
  [
    'a list of keys that hold commas',
    z.array(z.enum(['a,b', 'c'])),
    undefined,
    'a,b',
    'x=a,b',
    'a,b',
  ],
  ['an ISO date', z.iso.date(), 'date', '2026-03-01', 'x=2026-03-01', '2026-03-01'],
  ...['00:00', '09:30', '09:00:10'].flatMap((time) => {
    const text = `2026-03-01T${time}`
    const search = `x=${new Date(`${text}Z`).toJSON()}`
    return [
      [`a date at ${time}`, z.date(), 'datetime-local', text, search, text],
      [`an ISO string at ${time}`, z.iso.datetime(), 'datetime-local', text, search, text],
    ]
  }),
])('%s is read from text, and spelled again', async (_, x, type, text, search, spelled) => {
  const { store, inputs } = open('/', ['x'], { definition: defineQuery({ x }), type })
  await change('x', text)
  await blur('x')
  expect([store.search, `${inputs.x.props.value}`]).toEqual([search, spelled])
})

test.each([
  [50, 'size=50', '50'],
  ['50', 'size=50', '50'],
  [5, 'size=30', '5'],
  [null, '', ''],
  [Number.NaN, '', ''],
  [{ target: { value: 50 } }, 'size=50', '50'],
])('onChange takes %j from a component library', async (given, search, shown) => {
  const { store, inputs } = open('/?size=30', ['size'])
  await act(async () => inputs.size.props.onChange(given))
  expect([store.search, control('size').value]).toEqual([search, shown])
})

test('an inline schema keeps its text and its handlers, under the key of its link', async () => {
  const seen = new Set()
  function Search({ prefix }) {
    const { props } = useQueryInput({ [prefix]: { q: z.string().min(3) } }, `${prefix}.q`)
    seen.add(props.onChange)
    return <input aria-label="q" {...props} />
  }
  const { rerender } = renderAt('/', <Search prefix="a" />)
  await type('q', 'ab')
  rerender(<Search prefix="a" />)
  expect([control('q').name, control('q').value, seen.size]).toEqual(['a.q', 'ab', 1])
  rerender(<Search prefix="b" />)
  expect([control('q').name, control('q').value]).toEqual(['b.q', ''])
})

test('a path into JSON is refused aloud', () => {
  const definition = defineQuery({ x: json(z.object({ min: z.number() })) })
  expect(() => open('/', ['x.min'], { definition })).toThrow('"x.min" has no text of its own')
  console.error.mockClear()
})

describe('choices', () => {
  function openChoices(x, type, values, url = '/') {
    const definition = defineQuery({ x })
    function Choice({ options }) {
      const { props } = useQueryInput(definition, 'x', options)
      return <input aria-label={`${options?.value}`} type={type} {...props} />
    }
    const choices = values?.map((value) => <Choice key={`${value}`} options={{ value }} />)
    return renderAt(url, choices ?? <Choice />).history
  }

  test('a radio button of a list replaces its items', async () => {
    const history = openChoices(f.list(f.string()), 'radio', ['a', 'b', undefined])
    const checked = () => ['a', 'b', 'undefined'].filter((label) => control(label).checked)
    for (const [label, url] of [
      ['a', '/?x=a'],
      ['b', '/?x=b'],
      ['undefined', '/'],
    ]) {
      await click(label)
      expect([history.url, checked()]).toEqual([url, [label]])
    }
  })

  test("a library's radio group gives the value of the button that was clicked", async () => {
    function Group() {
      const { value, onChange } = useQueryInput({ x: z.enum(['a', 'b']).default('a') }, 'x').props
      return ['a', 'b'].map((each) => (
        <input
          key={each}
          type="radio"
          aria-label={each}
          value={each}
          checked={each === value}
          onChange={onChange}
        />
      ))
    }
    const { history } = renderAt('/', <Group />)
    await click('b')
    expect([history.url, control('b').checked]).toEqual(['/?x=b', true])
  })

  test('a select of a boolean follows the state', async () => {
    function Select() {
      return (
        <select aria-label="x" {...useQueryInput({ x: f.boolean() }, 'x').props}>
          {['', 'true', 'false'].map((value) => (
            <option key={value}>{value}</option>
          ))}
        </select>
      )
    }
    const { history } = renderAt('/?x=false', <Select />)
    expect(control('x').value).toBe('false')
    await change('x', 'true')
    expect(history.url).toBe('/?x=true')
    act(() => history.push('/'))
    expect(control('x').value).toBe('')
  })

  test.each([
    [false, '/?x=true'],
    [true, '/?x=false'],
    [z.boolean().optional(), '/?x=true'],
    [z.stringbool({ truthy: ['y'], falsy: ['n'] }).optional(), '/?x=y'],
  ])('boolean %# is a checkbox, and two clicks leave no trace', async (x, url) => {
    const history = openChoices(x, 'checkbox')
    await click('undefined')
    expect([history.url, control('undefined').checked]).toEqual([url, x !== true])
    await click('undefined')
    expect(history.url).toBe('/')
  })

  test.each([z.array(z.int()), z.set(z.int())])('a group writes in page order', async (x) => {
    const history = openChoices(x, 'checkbox', [1, 2, 3], '/?x=9')
    for (const label of '312') await click(label)
    expect(history.url).toBe('/?x=9&x=1&x=2&x=3')
    await click('2')
    expect([history.url, control('2').checked]).toEqual(['/?x=9&x=1&x=3', false])
  })

  test('a list with default items can be emptied', async () => {
    const history = openChoices(['a'], 'checkbox', ['a'])
    await click('a')
    expect([history.url, control('a').checked]).toEqual(['/?x=', false])
  })

  test('a box that the schema refuses stays unticked', async () => {
    const history = openChoices(z.array(z.string()).max(1), 'checkbox', ['a', 'b'], '/?x=a')
    await click('b')
    expect([history.url, control('b').checked]).toEqual(['/?x=a', false])
    expect(control('b').getAttribute('aria-invalid')).toBe('true')
    await click('a')
    expect([history.url, control('b').getAttribute('aria-invalid')]).toEqual(['/', 'false'])
  })

  test('radio buttons, one of which resets', async () => {
    const history = openChoices(z.boolean().optional(), 'radio', [undefined, true, false])
    expect(control('undefined').checked).toBe(true)
    await click('false')
    expect([history.url, control('false').checked]).toEqual(['/?x=false', true])
    await click('undefined')
    expect(history.url).toBe('/')
  })

  test('a sort is one choice of a select', async () => {
    const definition = defineQuery({ x: f.sort(['name', 'price']) })
    const Select = () => (
      <select aria-label="x" {...useQueryInput(definition, 'x').props}>
        <option value="">Any</option>
        <option>-price,name</option>
      </select>
    )
    const { history } = renderAt('/?x=-price,name', <Select />)
    expect(control('x').value).toBe('-price,name')
    await change('x', '')
    expect(history.url).toBe('/')
  })

  test('a multiple select', async () => {
    const definition = defineQuery({ x: z.array(z.string()) }, { arrayFormat: 'comma' })
    const Select = () => (
      <select aria-label="x" multiple {...useQueryInput(definition, 'x').props}>
        <option>a</option>
        <option>b,c</option>
      </select>
    )
    const { history } = renderAt('/?x=a', <Select />)
    control('x').options[1].selected = true
    await act(async () => fireEvent.change(control('x')))
    expect(definition.parse(history.url).x).toEqual(['a', 'b,c'])
    act(() => history.push('/'))
    expect([...control('x').options].filter((option) => option.selected)).toEqual([])
  })
})

describe('in a draft', () => {
  test('edits wait for apply', async () => {
    const page = open('/', ['q', 'price.min', 'price.max'], { isDraft: true })
    await type('q', 'oak desk')
    await type('price.min', '20')
    await type('price.max', '15')
    expect(page.inputs['price.max'].issue.reason).toBe('Min is above max')
    await type('price.max', '0')
    expect(page.history.url).toBe('/')
    await act(() => page.draft.apply())
    expect(page.history.url).toBe('/?q=oak%20desk&price.min=20&price.max=150')
  })

  test('text that cannot be read stops apply, until it is mended', async () => {
    const page = open('/', ['q', 'size'], { isDraft: true })
    await change('size', '5')
    expect(page.draft).toMatchObject({ isDirty: true, issues: [{ path: ['size'] }] })
    await type('q', 'a')
    expect((await act(() => page.draft.apply())).status).toBe('invalid')
    await type('size', '0')
    await act(() => page.draft.apply())
    expect(page.history.url).toBe('/?q=a&size=50')
  })

  test.each([
    ['discard', ({ draft }) => draft.discard(), '20'],
    ['set', ({ draft }) => draft.set({ size: 20 }), '20'],
    ['a link that changes the field', ({ history }) => history.push('?size=30'), '30'],
  ])('%s drops refused text', async (_, run, shown) => {
    const page = open('/', ['size'], { isDraft: true })
    await change('size', 'x')
    await act(async () => run(page))
    expect([control('size').value, page.draft.issues]).toEqual([shown, []])
  })
})

test.each([
  ['q', 'oak ', true],
  ['name', 'a', true],
  ['q', 'oak', false],
])('a plain setter of %s given %j points to useQueryInput: %s', async (field, text, warns) => {
  function Plain() {
    const [value = '', setValue] = useQueryParam(filters, field)
    return <input aria-label="x" value={value} onChange={(event) => setValue(event.target.value)} />
  }
  renderAt('/', <Plain />)
  await change('x', text)
  expect(console.warn.mock.calls.join().includes('useQueryInput')).toBe(warns)
})
