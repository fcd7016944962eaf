import { memoryHistory } from '@querent/core'
import { QueryProvider } from '@querent/react'
import { fireEvent, render, screen, waitFor } from '@testing-library/react'
import { expect, test } from 'vitest'
import { toRequest } from './.samples/docs/guides/tables/load'
import { People } from './.samples/docs/guides/tables/table'

test('the guide’s table', async () => {
  const history = memoryHistory('/?sort=-age&age=30..51&page=2')
  const data = Array.from({ length: 60 }, (_, age) => ({ name: `Aged ${age}`, age }))
  const names = () => screen.getAllByRole('listitem').map((item) => item.textContent)
  render(
    <QueryProvider history={history}>
      <People data={data} />
    </QueryProvider>,
  )
  expect(names()).toEqual(['Aged 31', 'Aged 30'])
  fireEvent.change(screen.getByRole('textbox'), { target: { value: 'aged 5' } })
  expect(names()).toEqual(['Aged 51', 'Aged 50'])
  await waitFor(() => expect(history.url).toBe('/?sort=-age&age=30..51&q=aged%205'), {
    timeout: 30_000,
  })
})

test('the guide’s request', async () => {
  expect(
    await toRequest(Promise.resolve({ page: '3', size: '9999', sort: 'salary,-age' })),
  ).toEqual({
    offset: 40,
    limit: 20,
    sort: [{ id: 'age', desc: true }],
    q: '',
    age: {},
  })
})
