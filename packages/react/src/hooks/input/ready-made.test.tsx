import * as f from '@querent/core/fields'
import { defineQuery } from '@querent/core/mini'
import { act, fireEvent, screen } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { failOnConsoleErrors, renderAt } from '../../../test/render'
import { useQueryInput } from '../../mini'

failOnConsoleErrors()
afterEach(() => vi.unstubAllEnvs())

const filters = defineQuery({
  price: f.range(f.int({ min: 0 })),
  stay: f.range(f.day()),
  day: f.day(),
  at: f.timestamp({ unit: 's' }),
  page: f.pageIndex(),
})

function Input({ path, type }) {
  const { props, issue } = useQueryInput(filters, path)
  return <input aria-label={path} type={type} title={issue?.reason} {...props} />
}

function open(url, type, ...paths) {
  const inputs = paths.map((path) => <Input key={path} path={path} type={type} />)
  return renderAt(url, inputs).history
}

const control = (path) => screen.getByLabelText(path)
const change = (path, value) =>
  act(async () => fireEvent.change(control(path), { target: { value } }))

test("a range's max can be typed through values below its min", async () => {
  const history = open('/?price=20..30', 'number', 'price.min', 'price.max')
  await change('price.max', '15')
  expect(control('price.max')).toMatchObject({
    value: '15',
    title: 'expected min to be at most max',
  })
  expect(history.url).toBe('/?price=20..30')
  await change('price.max', '150')
  expect([control('price.max').title, history.url]).toEqual(['', '/?price=20..150'])
  await change('price.min', '')
  expect(history.url).toBe('/?price=..150')
  await change('price.max', '')
  expect(history.url).toBe('/')
})

test('a refused end is written once the other end allows it', async () => {
  const history = open('/?price=20..30', 'number', 'price.min', 'price.max')
  await change('price.max', '15')
  await change('price.min', '10')
  expect(history.url).toBe('/?price=10..15')
})

test('a GET form sends a range that reads back', () => {
  const { container } = renderAt(
    '/?price=20..',
    <form>
      <Input path="price.min" />
      <Input path="price.max" />
    </form>,
  )
  const sent = new URLSearchParams(new FormData(container.firstChild))
  expect([`${sent}`, filters.parse(sent).price]).toEqual(['price.min=20&price.max=', { min: 20 }])
})

test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
  'days suit date inputs in %s',
  async (zone) => {
    vi.stubEnv('TZ', zone)
    const history = open(
      '/?day=2026-03-01&stay=2026-03-02..',
      'date',
      'day',
      'stay.min',
      'stay.max',
    )
    expect([control('day').value, control('stay.min').value]).toEqual(['2026-03-01', '2026-03-02'])
    await change('day', '2026-12-31')
    await change('stay.max', '2026-03-09')
    expect(history.url).toBe('/?day=2026-12-31&stay=2026-03-02..2026-03-09')
  },
)

test('a timestamp suits a datetime-local input', async () => {
  const history = open('/?at=60', 'datetime-local', 'at')
  expect(control('at').value).toBe('1970-01-01T00:01')
  await change('at', '1970-01-01T00:02')
  expect(history.url).toBe('/?at=120')
})

test('a page index is typed from 1', async () => {
  const history = open('/', 'number', 'page')
  expect(control('page').value).toBe('1')
  await change('page', '3')
  expect(history.url).toBe('/?page=3')
})
