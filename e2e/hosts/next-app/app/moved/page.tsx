import { headers } from 'next/headers'
import { redirect } from 'next/navigation'
import { loadData } from '../../../../lab/data'

export default async function MovedPage(): Promise<never> {
  await loadData('moved', '', (await headers()).get('cookie') ?? '')
  redirect('/b?n=2')
}
